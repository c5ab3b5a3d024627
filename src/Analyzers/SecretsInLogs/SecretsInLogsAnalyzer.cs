using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Reporting;
using AuditGen.Analyzers.SecretsInLogs.Screens;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Shared;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.SecretsInLogs;

/// <summary>AUDIT001: follows secrets through each body, and reports the argument by which one reaches a log.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SecretsInLogsAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = new(
        DiagnosticIds.SecretInLog,
        "A secret reaches a log",
        "The secret '{0}' reaches {1}{2}. Leave it out or log a digest; if it is no secret, mark it [NotSensitive].",
        "Security",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "Logs are copied, shipped and kept where credentials should not be. Anyone who can read a logged password, token or key can use it.",
        helpLinkUri: HelpLinks.For(DiagnosticIds.SecretInLog)
    );

    private readonly bool _isScreened;

    /// <summary>The analyzer as the compiler makes it.</summary>
    public SecretsInLogsAnalyzer()
        : this(isScreened: true) { }

    /// <summary>Without its screens it reads every body, which shows whether they hide a finding.</summary>
    public SecretsInLogsAnalyzer(bool isScreened) => _isScreened = isScreened;

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rule];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(UserCode.AnalysisFlags);
        context.RegisterCompilationStartAction(start =>
        {
            if (!start.Compilation.IsTestProject(start.Options))
            {
                start.RegisterOperationBlockAction(new Run(start.Compilation, _isScreened).Analyze);
            }
        });
    }

    private sealed class Run(Compilation compilation, bool isScreened)
    {
        private readonly UserCode _userCode = new(compilation);
        private readonly ConcurrentDictionary<AnalyzerConfigOptions, Knowledge> _byOptions = new();
        private readonly ConcurrentDictionary<string, Knowledge> _bySettings = new(StringComparer.Ordinal);

        public void Analyze(OperationBlockAnalysisContext context)
        {
            IOperation? previous = null;
            foreach (var block in context.OperationBlocks)
            {
                // A constructor's initializer and its body are two blocks of one graph.
                var body = block;
                while (body.Parent is { } parent)
                {
                    body = parent;
                }

                if (
                    body != previous
                    && block.Kind != OperationKind.Attribute
                    && _userCode.Contains(body.Syntax.SyntaxTree, context.CancellationToken)
                )
                {
                    Analyze(context, body);
                }

                previous = body;
            }
        }

        private void Analyze(OperationBlockAnalysisContext context, IOperation body)
        {
            var knowledge = KnowledgeFor(
                context.Options.AnalyzerConfigOptionsProvider.GetOptions(body.Syntax.SyntaxTree)
            );
            if (
                (isScreened && !new BodyScreen(knowledge, context.CancellationToken).MayLeak(body))
                || (context.OwningSymbol is IMethodSymbol method && MessageMethods.Contains(method, knowledge.Code))
                || UserCode.IsMigration(context.OwningSymbol.ContainingType)
                || ProjectCode.GraphOf(body, context.CancellationToken) is not { } graph
            )
            {
                return;
            }

            var interpreter = new Interpreter(knowledge, Summaries.MaxDepth, context.CancellationToken);
            foreach (var leak in interpreter.Functions.FindLeaks(graph))
            {
                if (_userCode.Contains(leak.Argument.GetLocation(), context.CancellationToken))
                {
                    context.ReportDiagnostic(
                        LeakReport.Create(Rule, leak, interpreter.Leaks.TaintedSyntax, compilation)
                    );
                }
            }
        }

        private Knowledge KnowledgeFor(AnalyzerConfigOptions options)
        {
            return _byOptions.TryGetValue(options, out var knowledge)
                ? knowledge
                : _byOptions[options] = Share(options);

            Knowledge Share(AnalyzerConfigOptions options) =>
                _bySettings.GetOrAdd(
                    string.Join(";", LogSettings.All.Select(setting => string.Join(",", setting.Read(options)))),
                    _ => new Knowledge(compilation, options, isScreened)
                );
        }
    }
}
