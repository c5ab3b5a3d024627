using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>Does to the caller what the summary of its callee says.</summary>
internal sealed class SummaryApplier(Interpreter run)
{
    private Knowledge Knowledge => run.Knowledge;

    /// <summary>The result of the call, or null if there is no summary of its one body to go by.</summary>
    public Value? ResultOf(Call call, bool hasHint) =>
        run.Callees.SummaryOf(call, hasHint) is { } summary ? Apply(summary, call) : null;

    /// <summary>
    /// For a call with several implementations or a published summary. Whatever any of them logs counts. The result
    /// is null unless a library says that it holds an argument.
    /// </summary>
    public Value? ApplyCandidates(Call call)
    {
        Value? result = null;
        foreach (var summary in run.Callees.SummariesOf(call))
        {
            ApplyLeaks(summary, call);
            if (!Knowledge.Code.Declares(summary.Method) || summary.Method.IsAbstract)
            {
                result = new Substitution(run, summary, call).Of(summary.Returned);
            }
        }

        return result is { IsTainted: true } ? result : null;
    }

    public Value Apply(Summary summary, Call call, bool isDirect = true)
    {
        ApplyLeaks(summary, call, isDirect);
        foreach (var operand in call.Operands)
        {
            WriteBack(summary, call, operand);
        }

        ApplyThrown(summary, call);
        return new Substitution(run, summary, call).Of(summary.Result);
    }

    /// <summary>A wrapper that hands on its template and arguments destructures what the template says.</summary>
    private static Input AsTemplateSays(Input input, Call call, Operand operand)
    {
        var index = call.Arguments.TakeWhile(argument => !ReferenceEquals(argument, operand)).Count();
        var isDestructured = index < call.Arguments.Count && MessageTemplates.Destructures(null, call.Arguments, index);
        return isDestructured && input.RenderedAs != Rendering.Serialized
            ? input with
            {
                RenderedAs = Rendering.Destructured,
            }
            : input;
    }

    public void ApplyLeaks(Summary summary, Call call, bool isDirect = true)
    {
        run.Leaks.NoteSanitized(
            call.Arguments.Where(argument => summary.Masks(argument.Parameter?.Ordinal ?? Input.Receiver))
        );
        var isNoLog = Knowledge.Sinks.IsRemoved(call.Method);

        var substitution = new Substitution(run, summary, call);
        foreach (var leak in summary.Leaks.Where(leak => !isNoLog || leak.Sink.Kind != SinkKind.Log))
        {
            var input = leak.Taint.Input!;
            foreach (var operand in call.OperandsFor(input).Where(operand => Blame.IsAnyones(call, operand)))
            {
                var text = substitution.ViaCall(substitution.Resolve(AsTemplateSays(input, call, operand), operand));
                if (Blame.IsClients(call, operand))
                {
                    run.Leaks.AddToClient(text, leak);
                    continue;
                }

                var sink = isDirect && !IsOnlyLogged(summary, leak) ? leak.Sink with { NeedsValue = true } : leak.Sink;
                run.Leaks.Add(isDirect ? operand.Operation.Syntax : leak.Argument, text, sink);
            }
        }
    }

    /// <summary>Whether the function mentions the leaked parameter nowhere but in the logged argument.</summary>
    private bool IsOnlyLogged(Summary summary, Leak leak)
    {
        var parameter = summary.Parameters.ElementAtOrDefault(leak.Taint.Input!.Ordinal);
        if (parameter is null || Knowledge.Code.SyntaxOf(summary.Method, run.CancellationToken) is not { } function)
        {
            return false;
        }

        return function
            .DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == parameter.Name)
            .All(name => leak.Argument.Span.Contains(name.Span));
    }

    private void ApplyThrown(Summary summary, Call call)
    {
        if (call.Operands.Any(operand => operand.Value.IsTainted && !Blame.IsCallers(call, operand)))
        {
            return;
        }

        var substitution = new Substitution(run, summary, call);
        foreach (var (type, thrown) in summary.Exit.Thrown)
        {
            run.State = run.State.With(type, run.State[type].Plus(substitution.Of(thrown).Taints));
        }
    }

    /// <summary>
    /// Copies to the caller what the callee put into an object or a <c>ref</c> or <c>out</c> parameter.
    /// </summary>
    private void WriteBack(Summary summary, Call call, Operand operand)
    {
        var substitution = new Substitution(run, summary, call);
        var parameter = summary.Parameters.ElementAtOrDefault(operand.Parameter?.Ordinal ?? Input.Receiver);
        var exit = summary.Exit[(object?)parameter ?? FlowState.This];
        if (parameter?.RefKind is RefKind.Ref or RefKind.Out)
        {
            var written = run.Reader.Named(parameter, substitution.Of(exit), call.Operation);
            run.Writer.Write(operand.Operation, operand with { Value = written });
            return;
        }

        var isSharedObject =
            parameter is null or { IsParams: false, Type: { IsReferenceType: true, SpecialType: SpecialType.None } };
        var ordinal = parameter?.Ordinal ?? Input.Receiver;
        var added = Value.Of(exit.Taints.Where(taint => taint.Input?.Ordinal != ordinal));
        if (isSharedObject && substitution.Of(added) is { IsTainted: true } gained)
        {
            run.Writer.Change(operand.Operation, value => value.Plus(gained.Taints));
        }
    }
}
