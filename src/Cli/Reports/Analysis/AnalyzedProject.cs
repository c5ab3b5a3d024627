using System.Collections.Immutable;
using System.Globalization;
using AuditGen.Analyzers;
using AuditGen.Cli.Reports.Loading;
using AuditGen.Cli.Shell;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Cli.Reports.Analysis;

/// <summary>One project for one target framework, known to compile, with what the analyzers say about it.</summary>
internal sealed record AnalyzedProject(Project Project, Compilation Compilation, ImmutableArray<Diagnostic> Findings)
{
    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
    [
        .. typeof(UserCode)
            .Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    /// <summary>The project's name without its target framework.</summary>
    public string Name => Path.GetFileNameWithoutExtension(Project.FilePath!);

    public static async Task<AnalyzedProject> OfAsync(
        Project project,
        Target target,
        CancellationToken cancellationToken
    )
    {
        var name = target.Relative(project.FilePath!);
        var compilation = ListedRules.TurnOn((await project.GetCompilationAsync(cancellationToken))!);
        await VerifyRazorAsync(project, name, cancellationToken);

        // Findings that a #pragma or an attribute silences are wanted too.
        var options = new CompilationWithAnalyzersOptions(
            project.AnalyzerOptions,
            onAnalyzerException: null,
            concurrentAnalysis: true,
            logAnalyzerExecutionTime: false,
            reportSuppressedDiagnostics: true
        );
        var diagnostics = await compilation.WithAnalyzers(Analyzers, options).GetAllDiagnosticsAsync(cancellationToken);

        // Code that does not compile hides changes, and a mark that is malformed records nothing.
        List<string> errors =
        [
            .. diagnostics
                .Where(BreaksReport)
                .Select(error => Describe(error, target))
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
        if (errors.Count > 0)
        {
            throw ReportErrors.WithDetails(
                $"{name} does not build",
                errors,
                "Make 'dotnet build' succeed, which also builds the solution's own source generators, then try again."
            );
        }

        return new(project, compilation, diagnostics);
    }

    public bool IsSilenced(Diagnostic finding) => ListedRules.IsSilenced(finding, Project.CompilationOptions!);

    private static bool BreaksReport(Diagnostic diagnostic)
    {
        var isCrash = diagnostic.Id == "AD0001";
        var isError =
            diagnostic is
            { DefaultSeverity: DiagnosticSeverity.Error, Severity: DiagnosticSeverity.Error, IsSuppressed: false };
        return isCrash || (isError && !ListedRules.Contains(diagnostic.Id));
    }

    private static string Describe(Diagnostic error, Target target)
    {
        var place = error.Location.IsInSource ? $"{target.PlaceOf(error.Location)}: " : "";
        return $"{place}{error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}";
    }

    // Without its generator a project of Razor pages still compiles, and the changes in them would go unseen.
    private static async Task VerifyRazorAsync(Project project, string name, CancellationToken cancellationToken)
    {
        var hasPages = project.AdditionalDocuments.Any(page => Path.GetExtension(page.Name) is ".razor" or ".cshtml");
        var hasGenerator = project.AnalyzerReferences.Any(reference =>
            reference.FullPath?.Contains("Razor", StringComparison.Ordinal) == true
        );
        if (!hasPages || !hasGenerator)
        {
            return;
        }

        var generated = await project.GetSourceGeneratedDocumentsAsync(cancellationToken);
        if (!generated.Any(document => IsFromRazor(document.HintName)))
        {
            throw new UsageException(
                $"The Razor files of {name} could not be compiled: the .NET SDK is probably newer than this tool.",
                "Run 'dotnet tool update AuditGen.Cli', or choose an older SDK in global.json."
            );
        }
    }

    private static bool IsFromRazor(string hintName) =>
        hintName.Contains("razor.g", StringComparison.Ordinal)
        || hintName.Contains("cshtml.g", StringComparison.Ordinal);
}
