using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>Puts what one call passes in place of the inputs in its callee's summary.</summary>
internal sealed class Substitution(Interpreter run, Summary summary, Call call)
{
    /// <summary>
    /// What the callee is given, with the secrets of its type where the parameter no longer tells that.
    /// </summary>
    public static Value Passed(Interpreter run, Operand operand)
    {
        // A generic helper that is given a request's headers is looking one up, and which one is not known.
        var losesType = operand.Parameter is { } parameter && Operand.LosesType(parameter);
        return losesType && Dumps.CredentialAmong(operand.Type) is null ? run.Renderer.Whole(operand) : operand.Value;
    }

    /// <summary>
    /// A value of the callee as the caller sees it. A delegate belongs to the run that made it, and is dropped.
    /// </summary>
    public Value Of(Value value)
    {
        var taints = value.Taints.SelectMany(taint => summary.IsOwnInput(taint) ? Of(taint, taint.Input!) : [taint]);
        return ViaCall(value with { Taints = Value.Of(taints).Taints, Function = null });
    }

    /// <summary>The part of the operand that the input stands for.</summary>
    public Value Resolve(Input input, Operand operand)
    {
        var selected = input.Members.Aggregate(Unfiltered(Passed(run, operand)), (value, member) =>
            value.Member(AsCallerKnows(member))
        );
        return input.RenderedAs == Rendering.None ? selected : selected.Hiding(input.Hidden).Render(input.RenderedAs);
    }

    public Value ViaCall(Value value) =>
        call.Method.MethodKind == MethodKind.AnonymousFunction
            ? value
            : value.Via(call.Method.AssociatedSymbol?.Name ?? call.Name);

    /// <summary>The key that a helper reads by is fixed in a call such as <c>GetText(all, "name")</c>.</summary>
    private string AsCallerKnows(string member)
    {
        if (member != Place.UnknownKey || !SecretKeys.MayReadByKey(call.Method))
        {
            return member;
        }

        var key = call.Arguments.FirstOrDefault(argument => argument.Type?.SpecialType == SpecialType.System_String);
        return key?.Constant is string text ? Place.Element(text) : member;
    }

    /// <summary>A callee that may tell one entry from another is taken to leave the secret one out.</summary>
    private Value Unfiltered(Value passed)
    {
        if (!passed.Holds(SecretKind.Dump))
        {
            return passed;
        }

        var callee = run.Knowledge.Code.SyntaxOf(summary.Method, run.CancellationToken);
        var isLogger = callee is not null && NamedLoggers.Around(callee) is not null;
        return callee is not null && !isLogger && EntryFilters.AreIn(callee) ? passed.Without(SecretKind.Dump) : passed;
    }

    private static Value At(Place? place, Value inner) =>
        place is null ? inner : Value.Unknown.WithMember(place.Name, place.ShownBy, At(place.Inner, inner));

    private ImmutableArray<Taint> Of(Taint taint, Input input)
    {
        var parts = call.OperandsFor(input).Select(operand => Resolve(input, operand));
        var passed = Value.Join(parts.DefaultIfEmpty(Value.Unknown));
        if (taint.Secret is { } named && !passed.IsHarmless)
        {
            passed = passed.AsSecret(named);
        }

        return At(taint.Place, passed).Taints;
    }
}
