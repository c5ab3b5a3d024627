using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>What a function does with its inputs.</summary>
/// <param name="Method">The function.</param>
/// <param name="Frame">The <see cref="Input.Frame"/> of its inputs.</param>
/// <param name="Returned">What it returns.</param>
/// <param name="Exit">Its variables when it returns, and what it throws.</param>
/// <param name="Leaks">The inputs that it logs.</param>
internal sealed record Summary(ISymbol Method, int Frame, Value Returned, FlowState Exit, ImmutableArray<Leak> Leaks)
{
    public ImmutableArray<IParameterSymbol> Parameters => (Method as IMethodSymbol)?.Parameters ?? [];

    /// <summary>The inputs that it gives to a sanitizer.</summary>
    public InputSet Sanitized { get; init; }

    /// <summary>Whether it sanitizes the parameter, and logs it in no other form.</summary>
    public bool Masks(int ordinal) =>
        Sanitized.Contains(ordinal)
        && !Leaks.Any(leak => leak.Sink.Kind == SinkKind.Log && leak.Taint.Input!.Ordinal == ordinal);

    /// <summary>What it returns. A masking helper that gives its input back has found nothing to mask.</summary>
    public Value Result =>
        Returned.Taints.Any(IsLeftUnmasked)
            ? Value.Of(Returned.Taints.Where(taint => !IsLeftUnmasked(taint)))
            : Returned;

    public bool IsOwnInput(Taint taint) => taint.Input?.Frame == Frame;

    private bool IsLeftUnmasked(Taint taint) =>
        taint is { Place: null, Input: { Frame: 0, Selector: "", RenderedAs: Rendering.None } input }
        && Method is IMethodSymbol { ReturnType.SpecialType: SpecialType.System_String }
        && Masks(input.Ordinal);
}

/// <summary>What a summary is asked for.</summary>
/// <param name="Member">A method, or a field or property for its initializer.</param>
/// <param name="Inputs">The inputs to follow.</param>
/// <param name="Depth">How many more calls may be followed.</param>
/// <param name="Switches">The constants that it is called with.</param>
internal readonly record struct SummaryKey(ISymbol Member, InputSet Inputs, int Depth, Switch? Switches = null);

/// <summary>
/// The summaries of the project's methods. The remaining depth is part of the key, which ends recursion and makes a
/// summary the same whichever caller, on whichever thread, asked first.
/// </summary>
internal sealed class Summaries(Knowledge knowledge)
{
    /// <summary>How many calls deep a secret is followed.</summary>
    public const int MaxDepth = 8;

    private readonly ConcurrentDictionary<SummaryKey, Summary?> _summaries = new();

    /// <summary>Null without a body, or at the bound.</summary>
    public Summary? Of(SummaryKey key, CancellationToken cancellationToken)
    {
        if (_summaries.TryGetValue(key, out var summary))
        {
            return summary;
        }

        if (key.Depth > 0 && knowledge.Code.GraphOf(key.Member, cancellationToken) is { } graph)
        {
            summary = new Interpreter(knowledge, key.Depth - 1, cancellationToken).Functions.Summarize(key, graph);
        }

        return _summaries[key] = summary;
    }

    /// <summary>
    /// The text that a hand-written <c>ToString</c> returns, or that a record's <c>PrintMembers</c> appends.
    /// </summary>
    public Value TextOf(IMethodSymbol printer, int depth, CancellationToken cancellationToken) =>
        Of(new(printer.OriginalDefinition, InputSet.None.With(Input.Receiver), depth), cancellationToken) switch
        {
            null => Value.Unknown,
            { Parameters: [var builder] } summary => summary.Exit[builder],
            var summary => summary.Returned,
        };

    /// <summary>The secrets that a field or property is given by its initializer or a constructor.</summary>
    public IEnumerable<Taint> InitialSecrets(ISymbol member, int depth, CancellationToken cancellationToken)
    {
        member = member.OriginalDefinition;
        return knowledge
            .Code.ConstructorAssignments(member, cancellationToken)
            .Select(assignment => assignment.Constructor)
            .Prepend(member)
            .Select(writer => Of(new(writer, InputSet.None, depth), cancellationToken)?.Exit ?? FlowState.Empty)
            .Select(exit => member.IsStatic ? exit[member] : exit[FlowState.This].Member(member.Name))
            .SelectMany(value => value.Taints)
            .Where(taint => taint.Secret is not null)
            .Select(taint => (taint with { Input = null }).Via(member.Name));
    }
}
