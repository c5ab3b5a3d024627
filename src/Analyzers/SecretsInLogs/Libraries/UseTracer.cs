using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>
/// Follows a parameter outwards from each place where its name stands, and on through local variables.
/// </summary>
internal sealed class UseTracer(MethodDeclarationSyntax method, DeclaredTypes names, string text)
{
    /// <summary>How many expressions are read for one parameter.</summary>
    public const int MaxSteps = 300;

    private int _steps;

    public List<Step> From(ParameterSyntax parameter) =>
        FromVariable(parameter.Identifier.ValueText, method.ParameterList.Span.End);

    /// <summary>The variable of <c>text.Append(a).Append(b)</c> or <c>all[key]</c>.</summary>
    private static IdentifierNameSyntax? VariableOf(ExpressionSyntax? target)
    {
        while (target is InvocationExpressionSyntax call)
        {
            target = CallLooks.ReceiverOf(call) is { } receiver && receiver.Span.End < call.Span.End ? receiver : null;
        }

        return ((target as ElementAccessExpressionSyntax)?.Expression ?? target) as IdentifierNameSyntax;
    }

    private List<Step> FromVariable(string name, int start) =>
        [.. new VariableUses(method, text).Of(name, start).TakeWhile(_ => _steps < MaxSteps).SelectMany(From)];

    public IEnumerable<Step> From(SyntaxNode value)
    {
        if (++_steps > MaxSteps)
        {
            return [];
        }

        value = value.WithWrappers();
        return value.Parent switch
        {
            InterpolationSyntax { Parent: { } whole } => Rendered(Rendering.Text, whole),
            BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => Rendered(Rendering.Text, sum),
            BinaryExpressionSyntax either when either.IsKind(SyntaxKind.CoalesceExpression) => From(either),
            ConditionalExpressionSyntax choice when choice.Condition != value => From(choice),
            SwitchExpressionArmSyntax { Parent: { } choice } => From(choice),
            AnonymousObjectMemberDeclaratorSyntax or ExpressionElementSyntax or SpreadElementSyntax => From(
                value.Parent.Parent!
            ),
            InitializerExpressionSyntax list => From(list.Parent is ExpressionSyntax created ? created : list),
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax local } => FromVariable(
                local.Identifier.ValueText,
                local.Span.End
            ),
            ForEachStatementSyntax loop => FromVariable(loop.Identifier.ValueText, loop.CloseParenToken.SpanStart),
            AssignmentExpressionSyntax assignment when assignment.Right == value => FromAssignment(assignment),
            ReturnStatementSyntax or ArrowExpressionClauseSyntax or YieldStatementSyntax => IsOfMethod(value)
                ? [new Step.Return()]
                : [],
            ArgumentSyntax { NameColon: null, Parent: ArgumentListSyntax list } argument => FromArgument(
                list,
                list.Arguments.IndexOf(argument)
            ),
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => FromCall(call, position: null),
            MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax call } => FromReceiver(call, call),
            ConditionalAccessExpressionSyntax { WhenNotNull: InvocationExpressionSyntax call } access
                when access.Expression == value => FromReceiver(call, access),
            MemberAccessExpressionSyntax read when Envelopes.HoldsText(read.Name) => From(read)
                .Select(next => new Step.Read(read.Name.Identifier.ValueText, next)),
            ParenthesizedLambdaExpressionSyntax { ParameterList.Parameters: [] } lazy => From(lazy).OfType<Step.Log>(),
            _ => [],
        };
    }

    private bool IsOfMethod(SyntaxNode result) =>
        result
            .Ancestors()
            .First(node =>
                node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or MethodDeclarationSyntax
            ) == method;

    private IEnumerable<Step> Rendered(Rendering rendering, SyntaxNode result) =>
        From(result)
            .Select(next =>
                next is Step.Render again ? again with { Rendering = rendering } : new Step.Render(rendering, next)
            );

    private IEnumerable<Step> FromAssignment(AssignmentExpressionSyntax assignment) =>
        assignment switch
        {
            { Left: ImplicitElementAccessSyntax } => From(assignment),
            { Parent: InitializerExpressionSyntax { Parent: { } creation }, Left: SimpleNameSyntax member } => Stored(
                member,
                creation
            ),
            { Parent: InitializerExpressionSyntax } => [],
            { Left: MemberAccessExpressionSyntax { Name: var member } target } when Envelopes.HoldsText(member) =>
                FromStore(target.Expression, assignment)
                    .Select(next => new Step.Store(member.Identifier.ValueText, next)),
            { Left: IdentifierNameSyntax or ElementAccessExpressionSyntax } => FromStore(assignment.Left, assignment),
            _ => [],
        };

    private IEnumerable<Step> Stored(SimpleNameSyntax member, SyntaxNode creation) =>
        Envelopes.HoldsText(member)
            ? From(creation).Select(next => new Step.Store(member.Identifier.ValueText, next))
            : [];

    private List<Step> FromStore(ExpressionSyntax? target, SyntaxNode store) =>
        VariableOf(target) is { } variable ? FromVariable(variable.Identifier.ValueText, store.Span.End) : [];

    private IEnumerable<Step> FromArgument(ArgumentListSyntax list, int position) =>
        list.Parent switch
        {
            InvocationExpressionSyntax call => FromCall(call, position),
            ObjectCreationExpressionSyntax creation when CallLooks.IsCarrier(creation) => From(creation),
            ObjectCreationExpressionSyntax creation when Envelopes.IsType(DeclaredTypes.NameOf(creation.Type)) => From(
                    creation
                )
                .Select(next => new Step.Store(null, next)),
            _ => [],
        };

    private IEnumerable<Step> FromCall(InvocationExpressionSyntax call, int? position)
    {
        var look = new CallLooks(call, names.Of(CallLooks.ReceiverOf(call), method));
        if (look.Sink is { } sink)
        {
            Step log = new Step.Log(sink, look.RenderingAt(position));
            return position is { } known && !look.IsOfLibraryLogger
                ? [log, new Step.Pass(look.Key, known, null)]
                : [log];
        }

        if (look.IsSanitizer)
        {
            return [];
        }

        if (look.IsSerializer)
        {
            return Serialized(call);
        }

        if (look.IsConverter)
        {
            return Rendered(Rendering.Text, call);
        }

        IEnumerable<Step> stored = look.IsStore
            ? [.. FromStore(CallLooks.ReceiverOf(call), call), .. FromChain(call)]
            : [];
        return position is { } index ? stored.Concat(Passed(look.Key, index, call)) : stored;
    }

    /// <summary>A builder's method returns the builder, and a collection's nothing worth following.</summary>
    private IEnumerable<Step> FromChain(InvocationExpressionSyntax call) =>
        call.MethodName().StartsWith("Append", StringComparison.Ordinal) ? From(call) : [];

    private IEnumerable<Step> FromReceiver(InvocationExpressionSyntax call, SyntaxNode result)
    {
        var look = new CallLooks(call, MethodKey.Extension);
        if (look.IsSanitizer)
        {
            return [];
        }

        if (look.IsSerializer)
        {
            return Serialized(result);
        }

        if (look.KeepsReceiver)
        {
            return Rendered(Rendering.Text, result);
        }

        return look.IsQuery ? [] : Passed(look.Key, -1, result);
    }

    private IEnumerable<Step> Serialized(SyntaxNode result)
    {
        var steps = Rendered(Rendering.Serialized, result);
        return NamedLoggers.Around(result) is { } logger
            ? steps.Append(new Step.Log(logger.Name, Rendering.Serialized))
            : steps;
    }

    private IEnumerable<Step> Passed(MethodKey callee, int position, SyntaxNode result) =>
        From(result).DefaultIfEmpty().Select(next => new Step.Pass(callee, position, next));
}
