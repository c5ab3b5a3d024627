using AuditGen.Analyzers.SecretsInLogs.Reporting;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.SecretsInLogs;

/// <summary>
/// AUDIT001, and AUDIT022 for exceptions: reports the argument by which a secret reaches a log or leaves in a message.
/// </summary>
/// <param name="isScreened">False to read every body, which shows whether the screens hide a finding.</param>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SecretsInLogsAnalyzer(bool isScreened) : DiagnosticAnalyzer
{
    private static readonly Dictionary<SinkKind, DiagnosticDescriptor> Rules = new()
    {
        [SinkKind.Log] = SecretRules.InLog,
        [SinkKind.Exception] = SecretRules.InException,
    };

    /// <summary>The analyzer as the compiler makes it.</summary>
    public SecretsInLogsAnalyzer()
        : this(isScreened: true) { }

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [.. Rules.Values];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(UserCode.AnalysisFlags);
        context.RegisterCompilationStartAction(start =>
        {
            if (!start.Compilation.IsTestProject(start.Options))
            {
                var search = new LeakSearch(start.Compilation, Rules, new(Secrecy.Likely, isScreened));
                start.RegisterOperationBlockAction(search.Analyze);
            }
        });
    }
}
