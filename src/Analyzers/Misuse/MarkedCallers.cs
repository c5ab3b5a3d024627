using System.Collections.Concurrent;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.Misuse;

/// <summary>Walks from a place back through the members that use it, until it meets a marked function.</summary>
internal sealed class MarkedCallers(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, ISymbol[]> _users = new(SymbolEqualityComparer.Default);

    /// <summary>Whether a marked call of this project can be in progress at the node.</summary>
    public bool Reach(SyntaxNode node, SemanticModel model, CancellationToken cancellationToken)
    {
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var pending = new Queue<ISymbol>(OwnerOf(node, model, cancellationToken));
        while (pending.Count > 0)
        {
            var member = pending.Dequeue();
            if (IsMarked(member))
            {
                return true;
            }

            foreach (var user in _users.GetOrAdd(member, used => UsersOf(used, cancellationToken)).Where(seen.Add))
            {
                pending.Enqueue(user);
            }
        }

        return false;
    }

    private static bool IsMarked(ISymbol symbol) => symbol is IMethodSymbol function && function.IsWrapped();

    /// <summary>The marked lambda or local function around the node, or else the member that it stands in.</summary>
    private static IEnumerable<ISymbol> OwnerOf(
        SyntaxNode node,
        SemanticModel model,
        CancellationToken cancellationToken
    )
    {
        var owner = model.GetEnclosingSymbol(node.SpanStart, cancellationToken);
        while (owner is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } && !IsMarked(owner))
        {
            owner = owner.ContainingSymbol;
        }

        return owner is null or ITypeSymbol or INamespaceSymbol ? [] : [Declared(owner)];
    }

    /// <summary>The symbol that code names: a property for its accessor, and none with type arguments.</summary>
    private static ISymbol Declared(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol { AssociatedSymbol: { } property } when !IsMarked(symbol) => property.OriginalDefinition,
            IFieldSymbol { AssociatedSymbol: { } property } => property.OriginalDefinition,
            IMethodSymbol method => method.Definition(),
            _ => symbol.OriginalDefinition,
        };

    /// <summary>The member, and those that a caller can name to get it: what it overrides or implements.</summary>
    private static List<ISymbol> WaysInto(ISymbol member)
    {
        List<ISymbol> ways = [];
        for (var way = member; way is not null; way = Overridden(way))
        {
            ways.Add(Declared(way));
        }

        var type = member.ContainingType;
        var implemented =
            from contract in type?.AllInterfaces ?? []
            from declared in contract.GetMembers()
            where
                type!.FindImplementationForInterfaceMember(declared) is { } found
                && ways.Contains(Declared(found), SymbolEqualityComparer.Default)
            select Declared(declared);
        return [.. ways, .. implemented];
    }

    private static ISymbol? Overridden(ISymbol member) =>
        (ISymbol?)(member as IMethodSymbol)?.OverriddenMethod ?? (member as IPropertySymbol)?.OverriddenProperty;

    /// <summary>A constructor and an indexer are used without their names, so only a walk finds those uses.</summary>
    private static IEnumerable<SyntaxNode> PossibleUses(
        SyntaxTree tree,
        ISymbol member,
        NameSearch names,
        CancellationToken cancellationToken
    )
    {
        return member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => AllNodes().Where(IsConstruction),
            IPropertySymbol { IsIndexer: true } => AllNodes().OfType<ElementAccessExpressionSyntax>(),
            _ => names.TokensIn(tree, cancellationToken).Select(name => name.Parent).OfType<SimpleNameSyntax>(),
        };

        IEnumerable<SyntaxNode> AllNodes() => tree.GetRoot(cancellationToken).DescendantNodes();
    }

    private static bool IsConstruction(SyntaxNode node) =>
        node is BaseObjectCreationExpressionSyntax or ConstructorInitializerSyntax;

    private ISymbol[] UsersOf(ISymbol member, CancellationToken cancellationToken)
    {
        var ways = WaysInto(member);
        var names = new NameSearch(ways.Select(way => way.Name));
        var users =
            from tree in compilation.SyntaxTrees
            where !tree.IsGeneratedByAuditGen()
            let nodes = PossibleUses(tree, member, names, cancellationToken).ToList()
            where nodes.Count > 0
            let model = compilation.GetSemanticModel(tree)
            from node in nodes
            where Binds(model.GetSymbolInfo(node, cancellationToken), ways)
            from user in OwnerOf(node, model, cancellationToken)
            select user;
        return [.. users.Distinct(SymbolEqualityComparer.Default)];
    }

    /// <summary>A call that does not compile yet counts, so that a typing error brings no second error here.</summary>
    private static bool Binds(SymbolInfo info, List<ISymbol> ways) =>
        info
            .CandidateSymbols.Append(info.Symbol)
            .OfType<ISymbol>()
            .Any(symbol => ways.Contains(Declared(symbol), SymbolEqualityComparer.Default));
}
