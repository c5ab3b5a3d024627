using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.SecretsInLogs;

/// <summary>
/// AUDIT006 for what is given to <c>CurrentAudit</c>. A record is stricter than a log: what only may be a secret, such
/// as a password's hash, counts too, and so do test projects.
/// </summary>
/// <param name="isScreened">False to read every body, which shows whether the screens hide a finding.</param>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SecretsInRecordsAnalyzer(bool isScreened) : DiagnosticAnalyzer
{
    private static readonly Dictionary<SinkKind, DiagnosticDescriptor> Rules = new()
    {
        [SinkKind.AuditValue] = Misuse.FieldDiagnostics.SecretAsField,
    };

    private static readonly NameSearch Screen = new([AuditValues.CurrentAudit, AuditValues.AuditChange]);

    /// <summary>The analyzer as the compiler makes it.</summary>
    public SecretsInRecordsAnalyzer()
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
            if (!isScreened || start.Compilation.SyntaxTrees.Any(tree => Screen.MayBeIn(tree, start.CancellationToken)))
            {
                var search = new LeakSearch(start.Compilation, Rules, new(Secrecy.Possible, isScreened));
                start.RegisterOperationBlockAction(search.Analyze);
            }
        });
    }
}
