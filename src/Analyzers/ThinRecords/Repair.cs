namespace AuditGen.Analyzers.ThinRecords;

/// <summary>
/// A call of <c>CurrentAudit</c> that is sure to mend a finding. It travels with the finding to the code fix.
/// </summary>
/// <param name="Place">
/// The statement to put it before, the block to put it first in, or the <c>if</c> whose <c>else</c> it is to be.
/// </param>
/// <param name="Call">The call without its class, as code.</param>
internal sealed record Repair(SyntaxNode Place, string Call)
{
    public static Repair? Fail(SyntaxNode? place, string reason) =>
        place is null ? null : new(place, $"Fail({reason})");

    /// <summary>Null where the branch may also be taken because there is nothing to do.</summary>
    public static Repair? Refuse(SyntaxNode? place, Branch branch)
    {
        var objection = branch.Objection ?? Objection.Refused;
        return objection.IsSure ? Fail(place, $"\"{objection.Reason}\"") : null;
    }

    public static string? CallOf(Diagnostic finding) =>
        finding.Properties.TryGetValue(nameof(Call), out var call) ? call : null;

    public static Diagnostic Report(
        DiagnosticDescriptor rule,
        Location location,
        Repair? repair,
        params object[] arguments
    )
    {
        if (repair is null)
        {
            return Diagnostic.Create(rule, location, arguments);
        }

        var properties = ImmutableDictionary<string, string?>.Empty.Add(nameof(Call), repair.Call);
        return Diagnostic.Create(rule, location, [repair.Place.GetLocation()], properties, arguments);
    }
}
