using AuditGen.Shared;
using AuditGen.Shared.Settings;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers;

internal static class TestProjects
{
    private static readonly string[] Frameworks =
    [
        "xunit.core",
        "xunit.v3.core",
        "nunit.framework",
        "MSTest.TestFramework",
        "Microsoft.VisualStudio.TestPlatform.TestFramework",
        "TUnit.Core",
    ];

    /// <summary>
    /// What the project's <c>IsTestProject</c> says; without one, whether it references a test framework.
    /// </summary>
    public static bool IsTestProject(this Compilation compilation, AnalyzerOptions options) =>
        compilation.IsTestProject(options.AnalyzerConfigOptionsProvider);

    public static bool IsTestProject(this Compilation compilation, AnalyzerConfigOptionsProvider options) =>
        options.Flag(BuildProperties.IsTestProject) ?? Frameworks.Any(compilation.HasReference);
}
