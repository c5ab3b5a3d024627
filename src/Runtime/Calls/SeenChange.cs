using AuditGen.Transactions;

namespace AuditGen.Calls;

/// <summary>A change on its way into a record.</summary>
/// <param name="Change">What happened.</param>
/// <param name="Part">The part of a transaction whose fate it shares.</param>
/// <param name="IsConfirmed">Whether the store itself reported it. If not, the store's report may still follow.</param>
internal readonly record struct SeenChange(AuditChange Change, TransactionPart Part, bool IsConfirmed);
