using AuditGen.Shared.Secrets;
using AuditGen.Shared.Settings;

namespace AuditGen.Analyzers.SecretsInLogs;

/// <summary>The <c>.editorconfig</c> keys of AUDIT001.</summary>
internal static class LogSettings
{
    public static ListSetting Sinks { get; } = Methods("auditgen.sinks");

    public static ListSetting NotSinks { get; } = Methods("auditgen.not_sinks");

    public static ListSetting Sanitizers { get; } = Methods("auditgen.sanitizers");

    public static ListSetting NotSanitizers { get; } = Methods("auditgen.not_sanitizers");

    public static ImmutableArray<ListSetting> All { get; } =
    [SecretSettings.Words, SecretSettings.ExcludedWords, Sinks, NotSinks, Sanitizers, NotSanitizers];

    private static ListSetting Methods(string key) =>
        new(key, "a method's name such as Send, Telemetry.Send or Acme.Telemetry.Track*", MemberPattern.IsValid);
}
