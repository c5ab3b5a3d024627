using AuditGen.Analyzers;

namespace AuditGen.Cli.Reports.Analysis;

/// <summary>
/// Keeps on the rules whose findings a report lists, so that turning one off does not improve the report.
/// </summary>
/// <param name="configured">The project's own severities.</param>
internal sealed class ListedRules(SyntaxTreeOptionsProvider configured) : SyntaxTreeOptionsProvider
{
    private static readonly string[] Ids = [DiagnosticIds.SecretInLog, .. Gaps.Rules];

    public static bool Contains(string id) => Ids.Contains(id);

    public static Compilation TurnOn(Compilation compilation)
    {
        var options = compilation.Options;
        var warnings = Ids.Select(id => KeyValuePair.Create(id, ReportDiagnostic.Warn));
        return compilation.WithOptions(
            options
                .WithSpecificDiagnosticOptions(options.SpecificDiagnosticOptions.SetItems(warnings))
                .WithSyntaxTreeOptionsProvider(new ListedRules(options.SyntaxTreeOptionsProvider!))
        );
    }

    /// <summary>
    /// Whether a build with these options would not show the finding, because of a pragma, an attribute or a setting.
    /// </summary>
    public static bool IsSilenced(Diagnostic finding, CompilationOptions options) =>
        finding.IsSuppressed || SeverityOf(finding, options) is ReportDiagnostic.Suppress or ReportDiagnostic.Hidden;

    public override GeneratedKind IsGenerated(SyntaxTree tree, CancellationToken cancellationToken) =>
        configured.IsGenerated(tree, cancellationToken);

    public override bool TryGetDiagnosticValue(
        SyntaxTree tree,
        string diagnosticId,
        CancellationToken cancellationToken,
        out ReportDiagnostic severity
    ) =>
        configured.TryGetDiagnosticValue(tree, diagnosticId, cancellationToken, out severity)
        && !Contains(diagnosticId);

    public override bool TryGetGlobalDiagnosticValue(
        string diagnosticId,
        CancellationToken cancellationToken,
        out ReportDiagnostic severity
    ) =>
        configured.TryGetGlobalDiagnosticValue(diagnosticId, cancellationToken, out severity)
        && !Contains(diagnosticId);

    private static ReportDiagnostic SeverityOf(Diagnostic finding, CompilationOptions options)
    {
        // A value of Default only says that a warning is not to be an error.
        var ofProject = options.SpecificDiagnosticOptions.GetValueOrDefault(finding.Id);
        if (ofProject != ReportDiagnostic.Default)
        {
            return ofProject;
        }

        var files = options.SyntaxTreeOptionsProvider!;
        var tree = finding.Location.SourceTree;
        if (tree is not null && files.TryGetDiagnosticValue(tree, finding.Id, default, out var ofFile))
        {
            return ofFile;
        }

        return files.TryGetGlobalDiagnosticValue(finding.Id, default, out var global) ? global : ofProject;
    }
}
