using AuditGen.Shared.Settings;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>
/// A library's own lists of sinks and sanitizers. Without symbols, an entry is matched by its method's name alone.
/// </summary>
internal sealed record FlowSettings(string Sinks, string NotSinks, string Sanitizers)
{
    public static FlowSettings Of(AnalyzerConfigOptions options) =>
        new(
            Read(LogSettings.Sinks, options),
            Read(LogSettings.NotSinks, options),
            Read(LogSettings.Sanitizers, options)
        );

    public bool IsSink(string method) => Lists(Sinks, method);

    public bool IsNoSink(string method) => Lists(NotSinks, method);

    public bool IsSanitizer(string method) => Lists(Sanitizers, method);

    private static string Read(ListSetting setting, AnalyzerConfigOptions options) =>
        string.Join(",", setting.Read(options));

    private static bool Lists(string entries, string method) =>
        entries.Length > 0
        && entries
            .Split(',')
            .Any(entry => new MemberPattern(entry).MatchesName(method.Substring(method.LastIndexOf('.') + 1)));
}
