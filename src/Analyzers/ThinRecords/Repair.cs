namespace AuditGen.Analyzers.ThinRecords;

/// <summary>
/// A call of <c>CurrentAudit</c> that is sure to mend a finding. It travels with the finding to the code fix.
/// </summary>
/// <param name="Place">The statement to put it before, or the block to put it first in.</param>
/// <param name="Call">The call without its class, as code.</param>
internal sealed record Repair(SyntaxNode Place, string Call)
{
    public static Repair? Fail(SyntaxNode? place, string reason) =>
        place is null ? null : new(place, $"Fail({reason})");

    public static string? CallOf(Diagnostic finding) =>
        finding.Properties.TryGetValue(nameof(Call), out var call) ? call : null;

    public static Diagnostic Report(
        DiagnosticDescriptor rule,
        Location location,
        Repair? repair,
        params object[] arguments
    ) =>
        repair is null
            ? Diagnostic.Create(rule, location, arguments)
            : Diagnostic.Create(
                rule,
                location,
                [repair.Place.GetLocation()],
                ImmutableDictionary<string, string?>.Empty.Add(nameof(Call), repair.Call),
                arguments
            );
}
