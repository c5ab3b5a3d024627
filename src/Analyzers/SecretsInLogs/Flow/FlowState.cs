using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>
/// The values at one point of a body. A key is a local, a parameter, a static member, a temporary of the graph,
/// <see cref="This"/>, or the type of an exception in flight. What is absent is unknown.
/// </summary>
internal sealed class FlowState
{
    // Harmless while every path here has seen a request fail, as joining it with any other path forgets it.
    private static readonly object FailedRequest = new();

    private readonly ImmutableDictionary<object, Value> _values;

    private FlowState(ImmutableDictionary<object, Value> values) => _values = values;

    public static object This { get; } = new();

    public static FlowState Empty { get; } = new(ImmutableDictionary<object, Value>.Empty);

    public IEnumerable<KeyValuePair<object, Value>> Entries => _values;

    public IEnumerable<(ITypeSymbol Type, Value Value)> Thrown =>
        _values.Where(entry => entry.Key is ITypeSymbol).Select(entry => ((ITypeSymbol)entry.Key, entry.Value));

    public bool HasRequestFailed => this[FailedRequest].IsHarmless;

    public bool HasReply => _values.Values.Any(value => value.Holds(SecretKind.Reply));

    public Value this[object key] => _values.TryGetValue(key, out var value) ? value : Value.Unknown;

    /// <summary>The key of what the operation refers to, if it is a variable.</summary>
    public static object? KeyOf(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => This,
            IMemberReferenceOperation { Member.IsStatic: true } member => member.Member.OriginalDefinition,
            _ => null,
        };

    public bool Contains(object key) => _values.ContainsKey(key);

    /// <summary>The state once a reply is known to be an error, which has no token in it.</summary>
    public FlowState AfterFailedRequest() =>
        Without(secret => secret.Kind == SecretKind.Reply).With(FailedRequest, Value.Harmless);

    /// <summary>The state in which no value holds those secrets.</summary>
    public FlowState Without(Func<Secret, bool> isGone) =>
        Entries.Aggregate(this, (state, entry) => state.With(entry.Key, entry.Value.Without(isGone)));

    /// <summary>The exception that a handler for the type gets.</summary>
    public Value CaughtAs(ITypeSymbol? handled)
    {
        var caught = Thrown.Where(thrown =>
            thrown.Type.SelfAndBaseTypes().Contains(handled, SymbolEqualityComparer.Default)
        );
        return Value.Of(caught.SelectMany(thrown => thrown.Value.Taints));
    }

    /// <summary>The state after code that may or may not have run, and would have left the other.</summary>
    public FlowState PlusTaintsOf(FlowState other) =>
        other.Entries.Aggregate(this, (state, entry) =>
            state.With(entry.Key, state[entry.Key].Plus(entry.Value.Taints))
        );

    public FlowState With(object key, Value value)
    {
        if (ReferenceEquals(this[key], value))
        {
            return this;
        }

        return value.IsUnknown ? Forget(key) : new(_values.SetItem(key, value));
    }

    public FlowState Forget(object key) => _values.ContainsKey(key) ? new(_values.Remove(key)) : this;

    /// <summary>The state where two paths meet. Returns this very instance if the other adds nothing.</summary>
    public FlowState Join(FlowState other)
    {
        var joined = this;
        if (other != this)
        {
            foreach (var key in _values.Keys.Concat(other._values.Keys.Where(key => !_values.ContainsKey(key))))
            {
                joined = joined.With(key, this[key].Join(other[key]));
            }
        }

        return joined;
    }
}
