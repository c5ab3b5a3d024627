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

    private static bool MayUse(SyntaxNode node, ISymbol member, HashSet<string> names) =>
        member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => node
                is BaseObjectCreationExpressionSyntax
                    or ConstructorInitializerSyntax,
            IPropertySymbol { IsIndexer: true } => node is ElementAccessExpressionSyntax,
            _ => node is SimpleNameSyntax name && names.Contains(name.Identifier.ValueText),
        };

    private ISymbol[] UsersOf(ISymbol member, CancellationToken cancellationToken)
    {
        var ways = WaysInto(member);
        HashSet<string> names = [.. ways.Select(way => way.Name)];
        var search = new NameSearch(names);
        var isUsedByName =
            member is not (IMethodSymbol { MethodKind: MethodKind.Constructor } or IPropertySymbol { IsIndexer: true });
        var users =
            from tree in compilation.SyntaxTrees
            where !tree.IsGeneratedByAuditGen()
            where !isUsedByName || search.MayBeIn(tree, cancellationToken)
            let model = compilation.GetSemanticModel(tree)
            from node in tree.GetRoot(cancellationToken).DescendantNodes()
            where MayUse(node, member, names) && Binds(model.GetSymbolInfo(node, cancellationToken), ways)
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
