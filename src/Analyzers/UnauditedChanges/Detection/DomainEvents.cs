using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Reads the events by which an aggregate changes.</summary>
internal static class DomainEvents
{
    /// <summary>The change that an event of this type stands for, by its name or by what it carries.</summary>
    public static ChangeKind? KindOf(ITypeSymbol happening, string aggregate)
    {
        var members = TypeKinds.PublicMembers(happening).OfType<IPropertySymbol>().ToList();
        List<string> context = [aggregate, .. members.Select(member => member.Name)];
        var deeds = EventNames.AsDeeds(happening.Name).ToList();
        return deeds
            .Select(deed => MethodNames.SubjectOf(deed, context)?.Kind())
            .FirstOrDefault(kind => kind is not null)
            ?? CarriedBy(happening)
            ?? UndoneBy(happening)
            ?? deeds.Select(deed => AccountDeeds.KindOf(deed, [aggregate])).FirstOrDefault(kind => kind is not null);
    }

    /// <summary>
    /// Whether the function applies such an event to its aggregate. That also happens at each load, so the change is
    /// where the event is raised.
    /// </summary>
    public static bool AreReplayedBy(SyntaxNode function, SourceFile file)
    {
        var isNamedSo = CodeWords.EventAppliers.Contains(FunctionSyntax.Identifier(function).ValueText);
        if (!isNamedSo || file.SymbolOfFunction(function) is not { Parameters: [var happening] } method)
        {
            return false;
        }

        var aggregate = method.ContainingType;
        return IsEventSourced(aggregate)
            && (IsAnyEvent(happening.Type) || KindOf(happening.Type, aggregate.Name) is not null);
    }

    private static bool IsEventSourced(INamedTypeSymbol type) =>
        type.SelfAndBaseTypes().Any(candidate => Stems.Aggregates.AreIn(candidate.Name)) || TypeKinds.IsEntity(type);

    private static bool IsAnyEvent(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Object || Words.Split(type.Name) is [.., "event"] && type.IsAbstract;

    private static ChangeKind? CarriedBy(ITypeSymbol happening)
    {
        var members = TypeKinds.PublicMembers(happening).OfType<IPropertySymbol>();
        if (
            EventNames.AdmitsClient(happening.Name)
            && members.Any(member => Words.Split(member.Name).Contains("secret"))
        )
        {
            return ChangeKind.ApiKey;
        }

        return EventNames.Appoints(happening.Name)
            ? members
                .Select(member => Members.SubjectOf(member.Name, member.Type)?.Kind())
                .FirstOrDefault(kind => kind is not null)
            : null;
    }

    // MemberRemoved carries no role, but takes away the one that MemberAdded gave.
    private static ChangeKind? UndoneBy(ITypeSymbol happening) =>
        EventNames
            .UndoneBy(happening.Name)
            .Select(happening.Neighbour)
            .OfType<ITypeSymbol>()
            .Select(CarriedBy)
            .FirstOrDefault(kind => kind is ChangeKind.Role or ChangeKind.ApiKey);
}
