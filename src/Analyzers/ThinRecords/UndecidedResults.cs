using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Results;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Finds result types that have cases, where it is not known which of them mean failure.</summary>
internal static class UndecidedResults
{
    public static IEnumerable<HiddenRefusal> Find(MarkedBody marked, ITypeSymbol type, ResultShape? shape)
    {
        if (CasesOf(shape).Distinct().ToList() is [_, ..] cases)
        {
            var cause = $"when its result is '{string.Join("' or '", cases)}', which may mean failure";
            return [new(marked.ResultTypeLocation, cause, $"Say what each means with {HiddenRefusal.Settings}")];
        }

        if (shape is null && IsOpaqueChoice(type))
        {
            var cause = $"whatever its '{type.Name}' holds, since that cannot be read";
            var remedy = $"{HiddenRefusal.CallFail}, or name the member that tells with {HiddenRefusal.Settings}";
            return [new(marked.ResultTypeLocation, cause, remedy)];
        }

        return [];
    }

    private static IEnumerable<string> CasesOf(ResultShape? shape) =>
        shape switch
        {
            ResultShape.Fixed { Meaning: Meaning.Undecided } @case => [@case.Reason ?? @case.Type.Name],
            ResultShape.Enumeration enumeration => MembersOf(enumeration),
            ResultShape.Members members => members.Parts.SelectMany(part => CasesOf(part.Shape)),
            ResultShape.Union union => union.Arms.SelectMany(arm => CasesOf(arm.Shape)),
            ResultShape.Subclasses parent => parent.Cases.Append(parent.Own).SelectMany(CasesOf),
            ResultShape.Items items => CasesOf(items.Item),
            ResultShape.Optional optional => CasesOf(optional.Value),
            _ => [],
        };

    private static IEnumerable<string> MembersOf(ResultShape.Enumeration enumeration) =>
        from @case in enumeration.Cases
        where @case.Meaning == Meaning.Undecided
        select $"{enumeration.Type.Name}.{@case.Member.Name}";

    /// <summary>Whether the type holds one thing or another, and shows which only to a callback.</summary>
    private static bool IsOpaqueChoice(ITypeSymbol type)
    {
        var members = type.SelfAndBaseTypes().OfType<INamedTypeSymbol>().SelectMany(owner => owner.MemberNames);
        var hasMatch = !type.IsFrameworkType() && members.Any(name => name is "Match" or "Switch" or "Fold");
        var isNamedSo = type is INamedTypeSymbol { Arity: > 0 } && ResultWords.Choices.Starts(Words.Split(type.Name));
        return hasMatch || isNamedSo;
    }
}
