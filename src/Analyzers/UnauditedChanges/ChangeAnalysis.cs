using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Analyzers.UnauditedChanges.Helpers;
using AuditGen.Analyzers.UnauditedChanges.Kinds;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>
/// Lists the functions of a project that change an account, each with its coverage. The analyzer reports the missing
/// ones, the code fix marks them, and the report tool shows them all.
/// </summary>
internal sealed class ChangeAnalysis
{
    private readonly ProjectIndex _project;
    private readonly Detector _detector;
    private readonly CallGraph _graph;
    private readonly Covers _covers;
    private readonly Delegation _delegation;
    private readonly LibraryHelpers _library;
    private readonly Once<HelperMap> _helpers = new();

    public ChangeAnalysis(Compilation compilation, AnalyzerConfigOptionsProvider options, bool isGenerating = false)
    {
        _project = new(compilation, new(compilation), isGenerating);
        var targets = new CallTargets(compilation, _project.UserCode);
        _detector = new(_project, options, targets);
        _graph = new(targets, _project.ModelOf);
        _covers = new(_graph, _project.ModelOf, _detector.Of);
        _delegation = new(_graph, targets, EvidenceOf);
        _library = new(compilation, options);
        Observers = new(compilation);
    }

    public UserCode UserCode => _project.UserCode;

    public Observers Observers { get; }

    public HelperMap Helpers(CancellationToken cancellationToken) =>
        _helpers.Get(() => new HelperSearch(_project, _detector, _covers, _library, cancellationToken).Run());

    /// <summary>
    /// The mutators that the changes in a file lead to. A covered private method is represented by the callers that
    /// cover it, so one mutator can be named more than once, and by more than one file. A missing one is named once, by
    /// its own file.
    /// </summary>
    public IEnumerable<Mutator> MutatorsOf(SemanticModel model, CancellationToken cancellationToken) =>
        SuspectsIn(model, cancellationToken).SelectMany(function => MutatorsOf(function, cancellationToken));

    /// <summary>The same without those that an attribute covers, whose bodies are then never bound.</summary>
    public IEnumerable<Mutator> UnmarkedMutatorsOf(SemanticModel model, CancellationToken cancellationToken) =>
        SuspectsIn(model, cancellationToken)
            .Where(function => !_covers.IsByAttribute(function, cancellationToken))
            .SelectMany(function => MutatorsOf(function, cancellationToken));

    /// <summary>What the function itself amounts to, whatever its callers do. Null if it changes nothing.</summary>
    public Mutator? MutatorOf(SyntaxNode function, CancellationToken cancellationToken)
    {
        var (made, promised) = EvidenceOf(function, cancellationToken);
        if ((made.Count == 0 && promised is null) || Helpers(cancellationToken).IsLeftToCallers(function))
        {
            return null;
        }

        // A promised role or password stands even beside another change, unless a callee keeps the promise.
        var isPromiseOpen = promised is not null && IsOpen(promised, made);
        var isPromiseOwn = isPromiseOpen && !IsHandedOn(function, promised!.Kind, cancellationToken);
        var reasons = isPromiseOwn ? made.Prepend(promised!) : made;
        var named = NamedMethod.PromiseOf(function);
        ImmutableArray<Evidence> ordered =
        [
            .. reasons.OrderBy(change => !change.Kind.IsRoleOrPassword()).ThenBy(change => change.Kind != named),
        ];
        return ordered.IsEmpty ? null : Describe(function, ordered, cancellationToken);
    }

    /// <summary>
    /// Whether every call of this private function comes through one that is covered, or that is about to be marked.
    /// </summary>
    public bool WouldBeCovered(SyntaxNode function, ISet<SyntaxNode> marked, CancellationToken cancellationToken) =>
        _covers.CoveringCallers(function, marked, cancellationToken).Count > 0;

    /// <summary>The changes of the private methods that it calls, which its mark will answer for as well.</summary>
    public IEnumerable<Evidence> BelowOf(Mutator mutator, CancellationToken cancellationToken) =>
        _graph
            .PrivateCallees(mutator.Function, cancellationToken)
            .SelectMany(step => ChangesOf(step.Callee, step.Call, cancellationToken));

    private static bool IsOpen(Evidence promise, IReadOnlyList<Evidence> made) =>
        promise.Kind.IsRoleOrPassword() ? !made.Any(change => change.Kind.IsRoleOrPassword()) : made.Count == 0;

    private static Location? HeadOf(SyntaxNode function) =>
        function switch
        {
            LambdaExpressionSyntax lambda => Location.Create(
                function.SyntaxTree,
                TextSpan.FromBounds(lambda.SpanStart, lambda.ArrowToken.Span.End)
            ),
            AnonymousMethodExpressionSyntax method => method.DelegateKeyword.GetLocation(),
            _ => FunctionSyntax.Identifier(function) is { RawKind: not 0 } name ? name.GetLocation() : null,
        };

    private static bool IsMigration(IMethodSymbol? method) =>
        UserCode.IsMigration(method?.ContainingType)
        || method is { Parameters: [{ Type.Name: "MigrationBuilder" }, ..] };

    private IEnumerable<SyntaxNode> SuspectsIn(SemanticModel model, CancellationToken cancellationToken)
    {
        var tree = model.SyntaxTree;
        if (!UserCode.Contains(tree, cancellationToken))
        {
            return [];
        }

        _project.Prefer(model);
        return _detector
            .ScreenOf(tree, cancellationToken)
            .Functions(tree.GetRoot(cancellationToken))
            .Union(Helpers(cancellationToken).CallersIn(tree))
            .OrderBy(function => function.SpanStart);
    }

    private IEnumerable<Mutator> MutatorsOf(SyntaxNode function, CancellationToken cancellationToken)
    {
        if (MutatorOf(function, cancellationToken) is not { } mutator)
        {
            return [];
        }

        var callers =
            mutator.Coverage.Status == CoverageStatus.Missing
                ? _covers.CoveringCallers(function, ImmutableHashSet<SyntaxNode>.Empty, cancellationToken)
                : [];
        if (callers.Count == 0)
        {
            return [mutator];
        }

        var inherited = mutator.Evidence[0] with { Text = $"calls {mutator.Name}, which {mutator.Evidence[0].Text}" };
        return callers.Select(caller => Describe(caller, [inherited], cancellationToken)).OfType<Mutator>();
    }

    private IEnumerable<Evidence> ChangesOf(
        SyntaxNode callee,
        InvocationExpressionSyntax call,
        CancellationToken cancellationToken
    )
    {
        if (MutatorOf(callee, cancellationToken) is not { Coverage.Status: CoverageStatus.Missing } below)
        {
            return [];
        }

        return below.Evidence.Select(change =>
            change with
            {
                Text = $"calls {below.Name}, which {change.Text}",
                Node = call,
                IsConditionalWithin = change.IsConditional,
            }
        );
    }

    private bool IsHandedOn(SyntaxNode function, ChangeKind kind, CancellationToken cancellationToken) =>
        _covers.Own(function, cancellationToken).Status == CoverageStatus.Missing
        && _delegation.Delegates(function, kind, cancellationToken);

    private FunctionEvidence EvidenceOf(SyntaxNode function, CancellationToken cancellationToken)
    {
        var own = _detector.Of(function, cancellationToken);
        var inherited = Helpers(cancellationToken).InheritedBy(function);
        return inherited.Any()
            ? own with
            {
                InBody = [.. own.InBody.Concat(inherited).OrderBy(change => change.Node.SpanStart)],
            }
            : own;
    }

    private Mutator? Describe(
        SyntaxNode function,
        ImmutableArray<Evidence> reasons,
        CancellationToken cancellationToken
    )
    {
        var method = FunctionSyntax.Symbol(function, _project.ModelOf(function.SyntaxTree), cancellationToken);
        var isExcluded = method is not null && _detector.SettingsOf(function.SyntaxTree).Denies(method);
        if (isExcluded || IsMigration(method))
        {
            return null;
        }

        var head = HeadOf(function);
        var isWritten = head is not null && UserCode.Contains(head, cancellationToken);
        if (!isWritten && !UserCode.Contains(reasons[0].Location, cancellationToken))
        {
            return null;
        }

        var isMarkup = head is not null && !isWritten;
        var name = isMarkup
            ? $"The markup of {method?.ContainingType.Name}"
            : FunctionSyntax.DisplayName(function, method);
        var coverage = _covers.Own(function, cancellationToken);
        return new(name, function, isWritten ? head! : reasons[0].Location, reasons, coverage);
    }
}
