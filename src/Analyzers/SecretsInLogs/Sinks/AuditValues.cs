using AuditGen.Shared;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>What a marked method's body adds to its record: a field, a reason or a change.</summary>
internal static class AuditValues
{
    public const string CurrentAudit = "CurrentAudit";
    public const string AuditChange = "AuditChange";

    public static Sink? Of(IMethodSymbol method)
    {
        var owner = method.ContainingType;
        var makesChange = method.MethodKind == MethodKind.Constructor && owner.Is("AuditGen", AuditChange);
        return makesChange || owner.Is("AuditGen", CurrentAudit)
            ? Sink.For(method) with
            {
                Kind = SinkKind.AuditValue,
            }
            : null;
    }
}
