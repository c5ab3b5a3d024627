using AuditGen.Shared.Routes;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Results;

/// <summary>Reads an enum in its own words.</summary>
internal static class EnumShapes
{
    /// <param name="type">The enum.</param>
    /// <param name="family">
    /// What its members are the cases of: its own name, or that of the member that holds it.
    /// </param>
    /// <param name="reader">The reading that this is part of.</param>
    public static ResultShape? Read(ITypeSymbol type, string family, ShapeReader reader)
    {
        var members = type.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue).ToList();
        var names = new CaseNames(
            family,
            [.. members.Select(member => new NamedCase(member.Name, reader.Settings.Fails(type, member.Name)))],
            reader.Verb
        );
        if (!names.AreOutcomes)
        {
            return null;
        }

        // Of two names for one value, a success counts, and then the one that is still in use.
        ImmutableArray<EnumCase> cases =
        [
            .. members
                .Select((member, index) => new EnumCase(member, names[index]))
                .GroupBy(@case => @case.Member.ConstantValue)
                .Select(same =>
                    same.OrderBy(@case => @case.Meaning).ThenBy(@case => @case.Member.IsObsoleteAsError()).First()
                ),
        ];
        var canFail = cases.Any(@case => @case.Meaning != Meaning.Success) || ResultWords.NamesError(family);
        return canFail ? new ResultShape.Enumeration(type, cases, names.OthersFail) : null;
    }
}
