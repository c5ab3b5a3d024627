using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Reporting;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.SecretsInLogs;

/// <summary>
/// Searches the bodies of one compilation for secrets that reach a sink, and reports those that it has a rule for.
/// </summary>
/// <param name="compilation">The project.</param>
/// <param name="rules">The rule for each kind of sink.</param>
/// <param name="mode">How to search.</param>
internal sealed class LeakSearch(
    Compilation compilation,
    IReadOnlyDictionary<SinkKind, DiagnosticDescriptor> rules,
    SearchMode mode
)
{
    private readonly UserCode _userCode = new(compilation);
    private readonly Handlers _handlers = new(compilation);
    private readonly ConcurrentDictionary<AnalyzerConfigOptions, Knowledge> _byOptions = new();
    private readonly ConcurrentDictionary<string, Knowledge> _bySettings = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<SyntaxNode, bool> _shared = new();

    public void Analyze(OperationBlockAnalysisContext context)
    {
        IOperation? previous = null;
        foreach (var block in context.OperationBlocks)
        {
            // A constructor's initializer and its body are two blocks of one graph.
            var body = RootOf(block);
            var isNewBody = body != previous && block.Kind != OperationKind.Attribute;
            if (isNewBody && _userCode.Contains(body.Syntax.SyntaxTree, context.CancellationToken))
            {
                Analyze(context, body);
            }

            previous = body;
        }
    }

    private static IOperation RootOf(IOperation operation)
    {
        while (operation.Parent is { } parent)
        {
            operation = parent;
        }

        return operation;
    }

    /// <summary>"No session with that id" is the usual message, and then the id lets nobody in.</summary>
    private static bool IsSessionId(Secret secret) => Words.Split(secret.Name) is [.., "session", "id"];

    /// <summary>A message method's findings are its callers', and a migration is not edited.</summary>
    private static bool IsLeftOut(ISymbol owner, ProjectCode code) =>
        (owner is IMethodSymbol method && MessageMethods.Contains(method, code))
        || UserCode.IsMigration(owner.ContainingType);

    private void Analyze(OperationBlockAnalysisContext context, IOperation body)
    {
        var cancellationToken = context.CancellationToken;
        var knowledge = KnowledgeFor(context.Options.AnalyzerConfigOptionsProvider.GetOptions(body.Syntax.SyntaxTree));
        var entry = knowledge.UnseenCallers.EntryOf(context.OwningSymbol, cancellationToken);
        if (mode.IsScreened && entry is null && !knowledge.Screen.MayLeak(body, cancellationToken))
        {
            return;
        }

        if (
            IsLeftOut(context.OwningSymbol, knowledge.Code)
            || ProjectCode.GraphOf(body, cancellationToken) is not { } graph
        )
        {
            return;
        }

        var run = new Interpreter(knowledge, Summaries.MaxDepth, cancellationToken)
        {
            State = entry ?? FlowState.Empty,
        };
        foreach (var leak in run.Functions.FindLeaks(graph))
        {
            if (rules.TryGetValue(leak.Sink.Kind, out var rule) && IsReported(leak, cancellationToken))
            {
                context.ReportDiagnostic(LeakReport.Create(rule, leak, run.Leaks.TaintedSyntax, compilation));
            }
        }
    }

    private bool IsReported(Leak leak, CancellationToken cancellationToken)
    {
        if (
            leak.Sink.Thrown is { } thrown
            && (IsSessionId(leak.Taint.Secret!) || _handlers.CatchInCallers(leak.Argument, thrown, cancellationToken))
        )
        {
            return false;
        }

        var isNew = !leak.IsShared || _shared.TryAdd(leak.Argument, true);
        return isNew && _userCode.Contains(leak.Argument.GetLocation(), cancellationToken);
    }

    private Knowledge KnowledgeFor(AnalyzerConfigOptions options) =>
        _byOptions.TryGetValue(options, out var knowledge)
            ? knowledge
            : _byOptions[options] = SharedKnowledgeFor(options);

    private Knowledge SharedKnowledgeFor(AnalyzerConfigOptions options)
    {
        var settings = string.Join(";", LogSettings.All.Select(setting => string.Join(",", setting.Read(options))));
        return _bySettings.GetOrAdd(settings, _ => new Knowledge(compilation, options, mode));
    }
}

/// <param name="Threshold">How sure it must be that something is a secret.</param>
/// <param name="IsScreened">False to read every body, which shows whether the screens hide a finding.</param>
internal sealed record SearchMode(Secrecy Threshold, bool IsScreened);
