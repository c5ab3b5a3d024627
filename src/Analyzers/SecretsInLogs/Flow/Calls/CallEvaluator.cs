using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>Decides what a call is: a sink, a source, a sanitizer, the project's own code or a library's.</summary>
internal sealed class CallEvaluator(Interpreter run)
{
    private Knowledge Knowledge => run.Knowledge;

    public Value Invoke(Call call)
    {
        if (run.Leaks.TryLog(call))
        {
            return Value.Unknown;
        }

        if (call.Method.MethodKind == MethodKind.DelegateInvoke)
        {
            return InvokeDelegate(call);
        }

        var key = Knowledge.Keys.ReadBy(call.Operation, run.Temporaries.AsWritten);
        WriteOutputs(call, key);

        var result = ResultOf(call);
        if (Knowledge.Sanitizers.Contains(call.Method) || Excerpts.IsAskedFor(call))
        {
            run.Leaks.NoteSanitized(call.Operands);
            return Value.Harmless;
        }

        if (!Carriers.CanHoldSecret(call.Method.ReturnType))
        {
            return run.Reader.Named(call.Method, result.IsTainted ? Value.Unknown : result, call.Operation);
        }

        var value = key is null ? AsSource(call, result) : ReadByKey(call, key, result);
        return run.State.HasRequestFailed ? value.Without(SecretKind.Reply) : value;
    }

    /// <summary>The result, with the secret that the method's name or the kind of call says it is.</summary>
    private Value AsSource(Call call, Value result)
    {
        if (call.Operation is not IInvocationOperation invocation)
        {
            return run.Reader.Named(call.Method, result, call.Operation);
        }

        if (MaskSwitches.ShowSecret(invocation, run.Temporaries.AsWritten) == false)
        {
            var hasBodyToRead = Knowledge.Code.Declares(call.Method) && result.IsTainted;
            return hasBodyToRead ? result : Value.Harmless;
        }

        var named = run.Reader.Named(call.Method, result, call.Operation);
        if (named.HoldsSecret || Knowledge.Symbols.Of(call.Method) == Standing.Harmless)
        {
            return named;
        }

        return Knowledge.CallSources.ReadBy(invocation, run.Temporaries.AsWritten) is { } taint
            ? named.Plus([taint])
            : named;
    }

    private static Value ReadByKey(Call call, string key, Value result)
    {
        // A section gives its secret through Value, and its children through keys of their own.
        var secret = result.AsSecret(key, call.Operation);
        return call.Method.ReturnType.Name == "IConfigurationSection"
            ? Value.Unknown.WithMember("Value", Rendering.None, secret)
            : secret;
    }

    private static bool PrintsItsReceiver(Call call) =>
        call.Method.Name == nameof(ToString)
        && (call.Method.Parameters.IsEmpty || Carriers.IsDocument(call.Method.ContainingType))
        && call.Receiver is { Operation.Syntax: not BaseExpressionSyntax };

    private Value InvokeDelegate(Call call)
    {
        if (call.Receiver?.Value.Function is { } function)
        {
            return function(call.Arguments, isDirect: true);
        }

        return Knowledge.Suppliers.CalledBy(call.Operation, run.Temporaries.AsWritten) is { } supplier
            ? Value.Unknown.AsSecret(supplier.Name + "()", call.Operation)
            : Value.Unknown;
    }

    private void WriteOutputs(Call call, string? key)
    {
        foreach (var output in call.Arguments.Where(argument => argument.Parameter?.RefKind == RefKind.Out))
        {
            var isLookup = Carriers.IsCollection(call.Subject?.Type) && !Knowledge.Code.Declares(call.Method);
            var found = isLookup ? ObjectCall.Lookup(call) : Value.Unknown;
            var value = key is null
                ? run.Reader.Named(output.Parameter!, found, call.Operation)
                : found.AsSecret(key, call.Operation);
            run.Writer.Write(output.Operation, output with { Value = value });
        }
    }

    private Value ResultOf(Call call)
    {
        if (call.Method.MethodKind == MethodKind.LocalFunction)
        {
            return run.Functions.CallLocalFunction(call);
        }

        if (PrintsItsReceiver(call))
        {
            return run.Renderer.Print(call.Receiver!);
        }

        var hasHint = Knowledge.Hints.MayYieldSecret(call.Method, run.CancellationToken) || IsCopy(call);
        var result = run.Summaries.ResultOf(call, hasHint)
            ?? run.Summaries.ApplyCandidates(call)
            ?? new LibraryCall(run, call).Evaluate();
        return Carriers.RendersTemplate(call.Method) && !result.IsHarmless ? result.Plus(ModelOf(call)) : result;
    }

    /// <summary>
    /// What was put into a template's model is there to be shown, unlike what only its type may hold.
    /// </summary>
    private IEnumerable<Taint> ModelOf(Call call) =>
        call
            .Rest.SelectMany(argument => argument.Value.Taints.Except(run.Renderer.HeldByType(argument)))
            .Where(taint => taint.Place is not null)
            .Select(taint => taint.Rendered(Rendering.Serialized).Via(call.Name));

    /// <summary>
    /// Whether the call makes one holder of secrets from another, as a method that blanks them out does.
    /// </summary>
    private bool IsCopy(Call call) =>
        call.Operands.Any(call.Returns)
        && !Knowledge.Objects.SecretsIn(call.Method.ReturnType, run.Depth, run.CancellationToken).IsEmpty;
}
