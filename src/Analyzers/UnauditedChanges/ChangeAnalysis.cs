using System.Collections.Concurrent;
using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Analyzers.UnauditedChanges.Screens;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>
/// Lists a project's role and password mutators, each with its coverage. The analyzer reports the missing ones
/// and the report tool shows them all. A file's answer needs no pass over the whole project, so it is there while typing.
/// </summary>
internal sealed class ChangeAnalysis
{
    private readonly Compilation _compilation;
    private readonly AnalyzerConfigOptionsProvider _options;
    private readonly CallTargets _targets;
    private readonly Covers _covers;
    private readonly Delegation _delegation;
    private readonly ConcurrentDictionary<SyntaxTree, SemanticModel> _models = new();
    private readonly ConcurrentDictionary<SyntaxTree, FileEvidence> _evidence = new();

    public ChangeAnalysis(Compilation compilation, AnalyzerConfigOptionsProvider options)
    {
        _compilation = compilation;
        _options = options;
        UserCode = new(_compilation);
        _targets = new(_compilation, UserCode);
        var graph = new CallGraph(_targets, ModelOf);
        _covers = new(graph, ModelOf, EvidenceAround);
        _delegation = new(graph, _targets, EvidenceAround);
    }

    public UserCode UserCode { get; }

    /// <summary>
    /// The mutators that the changes in a file lead to. A covered private helper is represented by the callers that cover it,
    /// so one mutator can be named more than once, and by more than one file. A missing one is named once, by its own file.
    /// </summary>
    public IEnumerable<Mutator> MutatorsOf(SemanticModel model, CancellationToken cancellationToken)
    {
        var found = EvidenceOf(model.SyntaxTree, () => model, cancellationToken);
        foreach (var function in found.Suspects.OrderBy(function => function.SpanStart))
        {
            // The driver's model has often bound these bodies already, for other analyzers.
            _models.TryAdd(model.SyntaxTree, model);
            var (made, promised) = (found.InBodyOf(function), found.InNameOf(function));
            ImmutableArray<Evidence> reasons =
                made.Count > 0 ? [.. made.OrderBy(change => change.Kind != promised?.Kind)] : [promised!];
            if (Describe(function, reasons, cancellationToken) is not { } mutator)
            {
                continue;
            }

            if (mutator.Coverage.Status != CoverageStatus.Missing)
            {
                yield return mutator;
            }
            else if (made.Count > 0 || !_delegation.Delegates(function, reasons[0].Kind, cancellationToken))
            {
                var callers = _covers.CoveringCallers(function, cancellationToken);
                ImmutableArray<Evidence> inherited =
                [
                    reasons[0] with
                    {
                        Text = $"calls {mutator.Name}, which {reasons[0].Text}",
                    },
                ];
                foreach (
                    var answering in callers.Count == 0
                        ? [mutator]
                        : callers.Select(caller => Describe(caller, inherited, cancellationToken)).OfType<Mutator>()
                )
                {
                    yield return answering;
                }
            }
        }
    }

    private static Location? HeadOf(SyntaxNode function) =>
        function switch
        {
            LambdaExpressionSyntax lambda => Location.Create(
                function.SyntaxTree,
                new(lambda.SpanStart, lambda.ArrowToken.Span.End - lambda.SpanStart)
            ),
            AnonymousMethodExpressionSyntax method => method.DelegateKeyword.GetLocation(),
            _ => FunctionSyntax.Identifier(function) is { RawKind: not 0 } name ? name.GetLocation() : null,
        };

    private Mutator? Describe(
        SyntaxNode function,
        ImmutableArray<Evidence> reasons,
        CancellationToken cancellationToken
    )
    {
        var method = FunctionSyntax.Symbol(function, ModelOf(function.SyntaxTree), cancellationToken);
        var head = HeadOf(function);
        var isWritten = head is not null && UserCode.Contains(head, cancellationToken);
        if (
            UserCode.IsMigration(method?.ContainingType)
            || method is { Parameters: [{ Type.Name: "MigrationBuilder" }, ..] }
            || (!isWritten && !UserCode.Contains(reasons[0].Location, cancellationToken))
            || (method is not null && new ConfiguredMembers(_options.GetOptions(function.SyntaxTree)).Denies(method))
        )
        {
            return null;
        }

        var name =
            isWritten || head is null
                ? FunctionSyntax.DisplayName(function, method)
                : $"The markup of {method?.ContainingType.Name}";
        return new(
            name,
            function,
            isWritten ? head! : reasons[0].Location,
            reasons,
            _covers.Own(function, cancellationToken)
        );
    }

    private FileEvidence EvidenceAround(SyntaxNode function, CancellationToken cancellationToken) =>
        EvidenceOf(function.SyntaxTree, () => ModelOf(function.SyntaxTree), cancellationToken);

    private FileEvidence EvidenceOf(SyntaxTree tree, Func<SemanticModel> model, CancellationToken cancellationToken) =>
        _evidence.GetOrAdd(tree, _ =>
            UserCode.Contains(tree, cancellationToken) ? Collect(model(), cancellationToken) : FileEvidence.None
        );

    private FileEvidence Collect(SemanticModel model, CancellationToken cancellationToken)
    {
        var configured = new ConfiguredMembers(_options.GetOptions(model.SyntaxTree));
        var screen = new Screen(
            Mentions.Of(model.SyntaxTree, cancellationToken),
            configured.IsEmpty ? Topics.None : Topics.Listed
        );
        return FileEvidence.Collect(new(model, configured, _targets, cancellationToken), screen);
    }

#pragma warning disable RS1030 // A caller or callee may be in any file. Only the files around a suspected change get a model, and each gets one.
    private SemanticModel ModelOf(SyntaxTree tree) => _models.GetOrAdd(tree, _ => _compilation.GetSemanticModel(tree));
#pragma warning restore RS1030
}
