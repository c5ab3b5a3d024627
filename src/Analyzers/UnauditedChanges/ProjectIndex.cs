using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using AuditGen.Analyzers.UnauditedChanges.Screens;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>A project's files, with their models and the names that they use.</summary>
internal sealed class ProjectIndex(Compilation compilation, UserCode userCode)
{
    private static readonly ConditionalWeakTable<SyntaxTree, int[]> NamesByTree = new();

    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();
    private readonly ConcurrentDictionary<SyntaxTree, ILookup<int, int>> _positions = new();
    private readonly Once<ILookup<int, SyntaxTree>> _treesByName = new();

    public UserCode UserCode => userCode;

    public IEnumerable<SyntaxTree> Trees(CancellationToken cancellationToken) =>
        compilation.SyntaxTrees.Where(tree => userCode.Contains(tree, cancellationToken));

    /// <summary>The driver's model has often bound a file's bodies already, for other analyzers.</summary>
    public void Prefer(SemanticModel model) => _models.TryAdd(model.SyntaxTree, model);

#pragma warning disable RS1030 // A caller or callee may be in any file. Only the files around a suspected change get a model, and each gets one.
    public SemanticModel ModelOf(SyntaxTree tree) => _models.GetOrAdd(tree, _ => compilation.GetSemanticModel(tree));
#pragma warning restore RS1030

    /// <summary>
    /// Each call of a method of that name, and each other expression that ends in the name. Nothing is bound.
    /// </summary>
    public IEnumerable<ExpressionSyntax> UsesOf(string name, CancellationToken cancellationToken) =>
        UsesIn(_treesByName.Get(() => IndexTrees(cancellationToken))[TextScan.HashOf(name)], name, cancellationToken);

    /// <summary>The same by a search of each file's text, which is cheaper than the index for a single name.</summary>
    public IEnumerable<ExpressionSyntax> SearchUsesOf(string name, CancellationToken cancellationToken)
    {
        var trees = Trees(cancellationToken).Where(tree => tree.GetText(cancellationToken).ToString().Contains(name));
        return UsesIn(trees, name, cancellationToken);
    }

    private static ExpressionSyntax WholeUse(SimpleNameSyntax name)
    {
        var isLastName =
            name.Parent is MemberBindingExpressionSyntax || (name.Parent as MemberAccessExpressionSyntax)?.Name == name;
        var member = isLastName ? (ExpressionSyntax)name.Parent! : name;
        return member.Parent as InvocationExpressionSyntax ?? member;
    }

    private static List<(int Position, int Hash)> Identifiers(SyntaxTree tree, CancellationToken cancellationToken) =>
        TextScan.Identifiers(tree.GetText(cancellationToken).ToString());

    private static int[] NamesOf(SyntaxTree tree, CancellationToken cancellationToken) =>
        NamesByTree.GetValue(tree, _ => [.. Identifiers(tree, cancellationToken).Select(name => name.Hash).Distinct()]);

    private IEnumerable<ExpressionSyntax> UsesIn(
        IEnumerable<SyntaxTree> trees,
        string name,
        CancellationToken cancellationToken
    ) =>
        trees
            .SelectMany(tree => NamesIn(tree, TextScan.HashOf(name), cancellationToken))
            .Where(use => use.Identifier.ValueText == name && !use.IsInNameOf())
            .Select(WholeUse);

    private ILookup<int, SyntaxTree> IndexTrees(CancellationToken cancellationToken) =>
        Trees(cancellationToken)
            .SelectMany(tree => NamesOf(tree, cancellationToken), (tree, hash) => (tree, hash))
            .ToLookup(entry => entry.hash, entry => entry.tree);

    private IEnumerable<SimpleNameSyntax> NamesIn(SyntaxTree tree, int hash, CancellationToken cancellationToken)
    {
        var root = tree.GetRoot(cancellationToken);
        return _positions
            .GetOrAdd(tree, _ =>
                Identifiers(tree, cancellationToken).ToLookup(name => name.Hash, name => name.Position)
            )[hash]
            .Select(position => root.FindToken(position).Parent)
            .OfType<SimpleNameSyntax>()
            .Distinct();
    }
}
