using AuditGen.Analyzers.SecretsInLogs.Reporting;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.SecretsInLogs.LogSwitches;

/// <summary>AUDIT022 for switches: reports the setting that makes a library write secrets to the log.</summary>
/// <param name="isScreened">False to read every file, which shows whether the screen hides a finding.</param>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LogSwitchAnalyzer(bool isScreened) : DiagnosticAnalyzer
{
    /// <summary>
    /// The diagnostic's property that holds the text which, put in place of the reported text, turns the switch off.
    /// </summary>
    internal const string OffProperty = "Off";

    private static readonly NameSearch Screen = new(LogSwitchNames.Mentions);

    /// <summary>The analyzer as the compiler makes it.</summary>
    public LogSwitchAnalyzer()
        : this(isScreened: true) { }

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [SecretRules.BySwitch];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (!start.Compilation.IsTestProject(start.Options))
            {
                start.RegisterSemanticModelAction(Analyze);
            }
        });
    }

    private void Analyze(SemanticModelAnalysisContext context)
    {
        var tree = context.SemanticModel.SyntaxTree;
        if (isScreened && !Screen.MayBeIn(tree, context.CancellationToken))
        {
            return;
        }

        var names = SecretClassifier.For(context.Options.AnalyzerConfigOptionsProvider.GetOptions(tree)).Names;
        var reader = new LogSwitchReader(context.SemanticModel, new SecretKeys(names), context.CancellationToken);
        foreach (var name in tree.GetRoot(context.CancellationToken).DescendantNodes().OfType<IdentifierNameSyntax>())
        {
            foreach (var found in reader.TurnedOnAt(name).Where(_ => !Guards.Surround(name)))
            {
                var properties = ImmutableDictionary<string, string?>.Empty.Add(OffProperty, found.Off);
                var location = Location.Create(tree, found.Span);
                context.ReportDiagnostic(
                    Diagnostic.Create(SecretRules.BySwitch, location, properties, found.Name, found.Lets)
                );
            }
        }
    }
}
