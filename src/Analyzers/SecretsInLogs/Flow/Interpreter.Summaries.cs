using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

// Applying a function's summary at a call.
internal sealed partial class Interpreter
{
    private static IEnumerable<Operand> OperandsFor(Input input, Call call) =>
        input.Ordinal == Input.Receiver
            ? call.Operands.Take(call.Receiver is null ? 0 : 1)
            : call.Arguments.Where(argument => argument.Parameter?.Ordinal == input.Ordinal);

    /// <summary>
    /// Whether the caller answers for what the callee logs of this operand. It does not for one of the project's objects handed to
    /// another class: a shared client that logs any request would be reported at every one of its callers.
    /// </summary>
    private static bool IsAnswerable(Call call, Operand operand) =>
        call.Method.MethodKind is MethodKind.LocalFunction or MethodKind.AnonymousFunction
        || call.Operation.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.ValueText
            == call.Method.ContainingType.Name
        || (
            operand.Parameter is { Type: var type } parameter
            && (type.HoldsText() || Operand.LosesType(parameter) || Carriers.IsCarrier(type))
        );

    private Summary? SummaryFor(Call call, bool hasHint)
    {
        if (!knowledge.Code.Declares(call.Method))
        {
            return null;
        }

        var returned = call.Method.ReturnType;
        var mayComeBack =
            call.Method.MethodKind == MethodKind.Constructor
            || returned.HoldsText()
            || Carriers.IsCarrier(returned.Content());
        var inputs = call
            .Operands.Where(operand =>
                Passed(operand).IsTainted
                && (
                    mayComeBack
                    || IsAnswerable(call, operand)
                    || SymbolEqualityComparer.Default.Equals(returned, operand.Type)
                )
            )
            .Aggregate(0UL, (bits, operand) => bits | Summaries.Bit(operand.Parameter?.Ordinal ?? Input.Receiver));
        return inputs == 0 && !hasHint
            ? null
            : knowledge.Summaries.Of(
                knowledge.Code.Implementation(call.Method, cancellationToken),
                inputs,
                depth,
                cancellationToken
            );
    }

    /// <summary>The result of a call to one of the project's methods, or null if there is no summary to go by.</summary>
    private Value? Summarized(Call call, bool hasHint) =>
        SummaryFor(call, hasHint) is { } summary ? Apply(summary, call) : null;

    // A generic helper that is given a request's headers is looking one up, and which one is not known.
    private Value Passed(Operand operand) =>
        operand.Parameter is { } parameter
        && Operand.LosesType(parameter)
        && operand.Type?.Name is not ("IHeaderDictionary" or "IRequestCookieCollection")
            ? Whole(operand)
            : operand.Value;

    private Value Apply(Summary summary, Call call, bool isDirect = true)
    {
        foreach (var leak in knowledge.Sinks.IsRemoved(call.Method) ? [] : summary.Leaks)
        {
            var input = leak.Taint.Input!;
            foreach (var operand in OperandsFor(input, call).Where(operand => IsAnswerable(call, operand)))
            {
                // A wrapper that hands on its template and arguments destructures what the template says.
                var index = call.Arguments.TakeWhile(argument => !ReferenceEquals(argument, operand)).Count();
                var isDestructured =
                    index < call.Arguments.Count
                    && MessageTemplates.RenderingOf(null, call.Arguments, index) == Rendering.Destructured;
                var text = Resolve(
                    isDestructured ? input with { RenderedAs = Rendering.Destructured } : input,
                    operand
                );
                var sink = isDirect && !IsOnlyLogged(summary, leak) ? leak.Sink with { NeedsValue = true } : leak.Sink;
                Leaked(isDirect ? operand.Operation.Syntax : leak.Argument, Via(text, call), sink);
            }
        }

        foreach (var operand in call.Operands)
        {
            WriteBack(summary, call, operand);
        }

        foreach (
            var (type, thrown) in call.Operands.Any(operand => operand.Value.IsTainted && !IsAnswerable(call, operand))
                ? []
                : summary.Exit.Thrown
        )
        {
            State = State.With(type, State[type].Plus(Substitute(thrown, summary, call).Taints));
        }

        return Substitute(summary.Returned, summary, call);
    }

    /// <summary>Whether the function mentions the leaked parameter nowhere but in the logged argument.</summary>
    private bool IsOnlyLogged(Summary summary, Leak leak) =>
        ParametersOf(summary.Method).ElementAtOrDefault(leak.Taint.Input!.Ordinal) is { } parameter
        && knowledge.Code.SyntaxOf(summary.Method, cancellationToken) is { } function
        && function
            .DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .All(name => name.Identifier.ValueText != parameter.Name || leak.Argument.Span.Contains(name.Span));

    /// <summary>Copies to the caller what the callee put into an object or a <c>ref</c> or <c>out</c> parameter.</summary>
    private void WriteBack(Summary summary, Call call, Operand operand)
    {
        var parameter = operand.Parameter is null
            ? null
            : ParametersOf(summary.Method).ElementAtOrDefault(operand.Parameter.Ordinal);
        var exit = summary.Exit[(object?)parameter ?? FlowState.This];
        if (parameter?.RefKind is RefKind.Ref or RefKind.Out)
        {
            Write(
                operand.Operation,
                operand with
                {
                    Value = Named(parameter, Substitute(exit, summary, call), call.Operation),
                }
            );
        }
        else if (
            parameter is null or { IsParams: false, Type: { IsReferenceType: true, SpecialType: SpecialType.None } }
        )
        {
            var ordinal = parameter?.Ordinal ?? Input.Receiver;
            if (
                Substitute(Value.Of(exit.Taints.Where(taint => taint.Input?.Ordinal != ordinal)), summary, call) is
                { IsTainted: true } added
            )
            {
                Change(operand.Operation, value => value.Plus(added.Taints));
            }
        }
    }

    /// <summary>A value of the callee, with what the caller passed in place of its inputs.</summary>
    private Value Substitute(Value value, Summary summary, Call call)
    {
        var taints = value.Taints.SelectMany(taint =>
            taint.Input is { } input && input.Frame == summary.Frame ? Substitute(taint, input, call) : [taint]
        );

        // A delegate belongs to the run that made it.
        return Via(value with { Taints = Value.Of(taints).Taints, Function = null }, call);
    }

    private ImmutableArray<Taint> Substitute(Taint taint, Input input, Call call)
    {
        var operands = OperandsFor(input, call).ToList();
        var passed =
            operands.Count == 0 ? Value.Unknown : Value.Join(operands.Select(operand => Resolve(input, operand)));
        if (taint.Secret is { } named && !passed.IsHarmless)
        {
            passed = Source(named.Name, named.Source, passed);
        }

        return Wrap(passed, taint.Place).Taints;

        static Value Wrap(Value inner, Place? place) =>
            place is null ? inner : Value.Unknown.WithMember(place.Name, place.ShownBy, Wrap(inner, place.Inner));
    }

    private Value Resolve(Input input, Operand operand)
    {
        var selected = input.Members.Aggregate(Passed(operand), (value, member) => value.Member(member));
        return input.RenderedAs == Rendering.None ? selected : selected.Render(input.RenderedAs);
    }

    private static Value Via(Value value, Call call) =>
        call.Method.MethodKind == MethodKind.AnonymousFunction
            ? value
            : value.Via(call.Method.AssociatedSymbol?.Name ?? call.Name);
}
