using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>A taint that reaches a sink through an argument.</summary>
internal sealed record Leak(SyntaxNode Argument, Taint Taint, Sink Sink);

/// <summary>What a function does with its inputs.</summary>
/// <param name="Method">The function.</param>
/// <param name="Frame">The <see cref="Input.Frame"/> of its inputs.</param>
/// <param name="Returned">What it returns.</param>
/// <param name="Exit">Its variables when it returns, and what it throws.</param>
/// <param name="Leaks">The inputs that it logs.</param>
internal sealed record Summary(ISymbol Method, int Frame, Value Returned, FlowState Exit, ImmutableArray<Leak> Leaks);

/// <summary>
/// The summaries of the project's methods. The remaining depth is part of the key, which ends recursion and makes a summary
/// the same whichever caller, on whichever thread, asked first.
/// </summary>
internal sealed class Summaries(Knowledge knowledge)
{
    /// <summary>How many calls deep a secret is followed.</summary>
    public const int MaxDepth = 8;

    private readonly ConcurrentDictionary<(ISymbol Member, int Depth, ulong Inputs), Summary?> _summaries = new();

    /// <summary>The bit that stands for an <see cref="Input.Ordinal"/>. Those past the last bit share it.</summary>
    public static ulong Bit(int ordinal) => 1UL << Math.Min(ordinal + 1, 63);

    /// <summary>The summary of a method or initializer, following only these inputs. Null without a body, or at the bound.</summary>
    public Summary? Of(ISymbol member, ulong inputs, int depth, CancellationToken cancellationToken)
    {
        if (depth == 0)
        {
            return null;
        }

        var key = (member, depth, inputs);
        return _summaries.TryGetValue(key, out var summary)
            ? summary
            : _summaries[key] = knowledge.Code.GraphOf(member, cancellationToken) is { } graph
                ? new Interpreter(knowledge, depth - 1, cancellationToken).Summarize(member, graph, inputs)
                : null;
    }

    /// <summary>The text that a hand-written <c>ToString</c> returns, or that a record's <c>PrintMembers</c> appends.</summary>
    public Value TextOf(IMethodSymbol printer, int depth, CancellationToken cancellationToken) =>
        Of(printer.OriginalDefinition, Bit(Input.Receiver), depth, cancellationToken) is not { } summary ? Value.Unknown
        : printer.OriginalDefinition.Parameters is [var builder] ? summary.Exit[builder]
        : summary.Returned;

    /// <summary>The secrets that a field or property is given by its initializer or a constructor.</summary>
    public IEnumerable<Taint> InitialSecrets(ISymbol member, int depth, CancellationToken cancellationToken)
    {
        member = member.OriginalDefinition;
        return knowledge
            .Code.ConstructorAssignments(member, cancellationToken)
            .Select(assignment => assignment.Constructor)
            .Prepend(member)
            .Select(writer => Of(writer, 0, depth, cancellationToken)?.Exit)
            .SelectMany(exit =>
                exit is null ? [] : (member.IsStatic ? exit[member] : exit[FlowState.This].Member(member.Name)).Taints
            )
            .Where(taint => taint.Secret is not null)
            .Select(taint => (taint with { Input = null }).Via(member.Name));
    }
}
