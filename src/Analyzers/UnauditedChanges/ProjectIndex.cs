using System.Collections.Concurrent;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>A project's files, with their models and the names that they use.</summary>
internal sealed class ProjectIndex(Compilation compilation, UserCode userCode)
{
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();

    public UserCode UserCode => userCode;

    public IEnumerable<SyntaxTree> Trees(CancellationToken cancellationToken) =>
        compilation.SyntaxTrees.Where(tree => userCode.Contains(tree, cancellationToken));

    /// <summary>The driver's model has often bound a file's bodies already, for other analyzers.</summary>
    public void Prefer(SemanticModel model) => _models.TryAdd(model.SyntaxTree, model);

#pragma warning disable RS1030 // A caller or callee may be in any file. Only the files around a suspected change get a model, and each gets one.
    public SemanticModel ModelOf(SyntaxTree tree) => _models.GetOrAdd(tree, _ => compilation.GetSemanticModel(tree));
#pragma warning restore RS1030

    /// <summary>
    /// For each name, the calls of a method of that name and the other expressions that end in it. Nothing is bound.
    /// It reads the text of the whole project, so ask for many names at once.
    /// </summary>
    public ILookup<string, ExpressionSyntax> UsesOf(IEnumerable<string> names, CancellationToken cancellationToken)
    {
        var search = new NameSearch(names);
        return Trees(cancellationToken)
            .SelectMany(tree => search.TokensIn(tree, cancellationToken))
            .Select(token => token.Parent)
            .OfType<SimpleNameSyntax>()
            .Where(name => !name.IsInNameOf())
            .ToLookup(name => name.Identifier.ValueText, name => name.WholeUse());
    }
}
