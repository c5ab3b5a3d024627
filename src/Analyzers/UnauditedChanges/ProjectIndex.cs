using System.Collections.Concurrent;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>A project's files, with their models and the names that they use.</summary>
/// <param name="compilation">The project.</param>
/// <param name="userCode">Tells which files to read.</param>
/// <param name="isGenerating">A generator's compilation has bound nothing yet, and shares no model.</param>
internal sealed class ProjectIndex(Compilation compilation, UserCode userCode, bool isGenerating)
{
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();

    public UserCode UserCode => userCode;

    public IEnumerable<SyntaxTree> Trees(CancellationToken cancellationToken) =>
        compilation.SyntaxTrees.Where(tree => userCode.Contains(tree, cancellationToken));

    /// <summary>The driver's model has often bound a file's bodies already, for other analyzers.</summary>
    public void Prefer(SemanticModel model) => _models.TryAdd(model.SyntaxTree, model);

    /// <summary>A caller or callee may be in any file. Only those around a suspected change get a model.</summary>
    public SemanticModel ModelOf(SyntaxTree tree) => _models.GetOrAdd(tree, NewModel);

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

#pragma warning disable RS1030
    private SemanticModel NewModel(SyntaxTree tree) =>
        isGenerating ? compilation.GetQuickModel(tree) : compilation.GetSemanticModel(tree);
#pragma warning restore RS1030
}
