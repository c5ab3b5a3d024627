using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Shared.Settings;

/// <summary>The MSBuild properties that AuditGen.targets shows to the compiler.</summary>
internal static class BuildProperties
{
    public const string IsTestProject = "IsTestProject";
    public const string HiddenFromCallers = "_AuditGenHiddenFromCallers";
    public const string AnalyzersSkipped = "_AuditGenAnalyzersSkipped";

    /// <summary>The property as a flag, or null where it is not set.</summary>
    public static bool? Flag(this AnalyzerConfigOptionsProvider options, string property) =>
        options.GlobalOptions.TryGetValue("build_property." + property, out var value)
        && bool.TryParse(value, out var flag)
            ? flag
            : null;
}
