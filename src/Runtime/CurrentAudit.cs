using AuditGen.Calls;
using AuditGen.CompilerServices;
using AuditGen.Stores;
using AuditGen.Transactions;

namespace AuditGen;

/// <summary>
/// Adds to the record of the innermost marked call, from its body, its lambdas and its helpers.
/// Once that call has ended, its record stays as it was written.
/// </summary>
/// <example>
/// <code>
/// [AuditEvent("ROLE_CHANGED")]
/// public async Task Promote(string email)
/// {
///     if (await store.Find(email) is not { } user)
///     {
///         CurrentAudit.Fail("UnknownUser");
///         return;
///     }
///
///     CurrentAudit.Set("user_id", user.Id);
/// }
/// </code>
/// </example>
public static class CurrentAudit
{
    /// <summary>Adds a field. The last value for a name wins, also over a parameter's.</summary>
    /// <param name="name">A constant such as <c>user_id</c>: a letter, then letters, digits or underscores.</param>
    /// <param name="value">It is copied at once, by the rules for parameters.</param>
    public static void Set(string name, string? value) => CallInProgress.Innermost?.Set(name, AuditValue.Of(value));

    /// <inheritdoc cref="Set(string, string)"/>
    public static void Set<T>(string name, T value)
        where T : struct => CallInProgress.Innermost?.Set(name, AuditValue.OfAny(value));

    /// <inheritdoc cref="Set(string, string)"/>
    public static void Set<T>(string name, T? value)
        where T : struct =>
        CallInProgress.Innermost?.Set(name, value is { } present ? AuditValue.OfAny(present) : default);

    /// <inheritdoc cref="Set(string, string)"/>
    public static void Set<T>(string name, IEnumerable<T>? value) =>
        CallInProgress.Innermost?.Set(name, AuditValue.OfAnyItems(value));

    /// <inheritdoc cref="Set(string, string)"/>
    public static void Set(string name, object? value) => CallInProgress.Innermost?.Set(name, AuditValue.OfAny(value));

    /// <summary>Makes the outcome <c>failure</c>, whatever the method returns.</summary>
    /// <param name="reason">The <c>failure_reason</c>: a code such as <c>UnknownUser</c>, and not a message.</param>
    public static void Fail(string? reason = null) =>
        CallInProgress.Innermost?.Note(reason, static (ledger, reason) => ledger.Fail(reason));

    /// <summary>Adds an entry to <c>changes</c>, for a store that AuditGen does not observe.</summary>
    /// <param name="change">What the store has done. If the call has ended, it gets a record of its own.</param>
    public static void AddChange(AuditChange change)
    {
        if (change.KeepsItsValue)
        {
            return;
        }

        var part = TransactionPart.CurrentOf(AuditTransaction.Ambient);
        ChangeScope.Deliver(ChangeScope.Current, [new SeenChange(change, part, IsConfirmed: false)]);
    }
}
