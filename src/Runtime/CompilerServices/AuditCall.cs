using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using AuditGen.Calls;
using AuditGen.Context;
using AuditGen.Destinations;

namespace AuditGen.CompilerServices;

/// <summary>Where generated code begins a call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerStepThrough]
public static class AuditCall
{
    /// <summary>Begins a call, without having to name the type of its fields.</summary>
    /// <typeparam name="TFields">The struct that holds the fields.</typeparam>
    /// <param name="definition">The event.</param>
    /// <param name="fields">The arguments, already read.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AuditCall<TFields> Begin<TFields>(AuditEventDefinition definition, in TFields fields)
        where TFields : struct, IAuditFields => new(definition, fields);

    /// <summary>Records a declared event.</summary>
    /// <typeparam name="TFields">The struct that holds the fields.</typeparam>
    /// <param name="definition">The event.</param>
    /// <param name="outcome">How it went.</param>
    /// <param name="fields">The arguments, already read.</param>
    public static void Write<TFields>(AuditEventDefinition definition, AuditOutcome outcome, in TFields fields)
        where TFields : struct, IAuditFields =>
        Begin(definition, fields)
            .Returned(outcome == AuditOutcome.Success ? AuditVerdict.Success : AuditVerdict.Failure());
}

/// <summary>One execution of a marked method: its fields and context as they were on entry, until it ends.</summary>
/// <typeparam name="TFields">The struct that holds the fields.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerStepThrough]
public partial struct AuditCall<TFields> : IDiscardableAuditCall
    where TFields : struct, IAuditFields
{
    private readonly TFields _fields;
    private readonly CallOrigin _origin;
    private readonly int _statusOnEntry;

    /// <summary>Null where nothing can report to the call.</summary>
    private readonly CallInProgress? _followed;

    /// <summary>Null once the call has ended or been handed on, so that it is never recorded twice.</summary>
    private AuditEventDefinition? _pending;

    /// <summary>Begins a call. Until it ends or returns its task, it is the innermost one of this flow.</summary>
    /// <param name="definition">The event.</param>
    /// <param name="fields">The arguments, already read.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public AuditCall(AuditEventDefinition definition, in TFields fields)
    {
        _pending = definition;
        _fields = fields;
        _origin = CallOrigin.Read();
        _statusOnEntry = _origin.Scope?.ResponseStatus ?? 0;
        _followed = CallInProgress.BeginIfNeeded(definition);
    }

    /// <summary>Writes the record of a call that returned.</summary>
    /// <param name="verdict">How it went, unless it gave the response a status that says otherwise.</param>
    public void Returned(AuditVerdict verdict) =>
        End(verdict.IsFailure ? verdict : OrResponse(verdict), hasThrown: false);

    void IAuditCall.Returned(AuditVerdict verdict) => End(verdict, hasThrown: false);

    /// <summary>Writes the record of a call whose result says how it went.</summary>
    /// <typeparam name="T">The result's type.</typeparam>
    /// <param name="result">What the method returned.</param>
    /// <param name="judge">
    /// Reads the outcome from the result and <paramref name="target"/>. With null, it is a success.
    /// </param>
    /// <param name="target">The controller or page whose model state counts.</param>
    /// <returns><paramref name="result"/>.</returns>
    public T Returned<T>(T result, Func<T, object?, AuditVerdict>? judge, object? target)
    {
        Returned(AuditVerdict.Of(result, judge, target));
        return result;
    }

    /// <inheritdoc/>
    public void Threw(Exception exception) => End(AuditVerdict.From(exception), hasThrown: true);

    /// <inheritdoc/>
    public void Discard()
    {
        if (_pending is not null)
        {
            _pending = null;
            _followed?.Leave();
            _followed?.Discard();
        }
    }

    /// <summary>
    /// Whether a marked call inside this one, which is a built-in event, has recorded the same thing.
    /// </summary>
    /// <param name="eventType">The inner record's <c>event_type</c>.</param>
    public readonly bool HasInnerRecord(string eventType) => _followed?.HasInnerRecord(eventType) ?? false;

    private readonly AuditVerdict OrResponse(AuditVerdict verdict)
    {
        var status = _origin.Scope?.ResponseStatus ?? 0;
        var isRefusedByThisCall = status >= 400 && status != _statusOnEntry;
        return isRefusedByThisCall ? AuditVerdict.FromStatusCode(status) : verdict;
    }

    private void End(AuditVerdict verdict, bool hasThrown)
    {
        if (_pending is not { } definition)
        {
            return;
        }

        _pending = null;
        var failure = _followed is null
            ? new RecordWriter(_origin).Write(definition, verdict, _fields)
            : FollowedCalls.Record(_followed, _fields, _origin, verdict, hasThrown);

        // The method's own exception is never replaced.
        if (failure is not null && !hasThrown)
        {
            throw failure;
        }
    }
}
