using AuditGen.Stores;
using Microsoft.EntityFrameworkCore.Storage;

namespace AuditGen.EntityFrameworkCore.Transactions;

/// <summary>
/// The transactions that the current asynchronous flow has begun, innermost first.
/// It ties a marked call to one even when the call only changes a tracked entity, and its caller saves.
/// </summary>
internal sealed class TransactionFlow
{
    private static readonly AsyncLocal<TransactionFlow?> Innermost = new();
    private static readonly Func<AuditTransaction?> InProgress = FindOpen;

    private readonly Task<IDbContextTransaction?> _beginning;
    private readonly TransactionFlow? _outer;

    private TransactionFlow(Task<IDbContextTransaction?> beginning, TransactionFlow? outer) =>
        (_beginning, _outer) = (beginning, outer);

    private SharedTransaction? Open =>
        _beginning is { IsCompletedSuccessfully: true, Result: ObservedTransaction { Shared.HasEnded: false } observed }
            ? observed.Shared
            : null;

    public static void Observe() => AuditStore.Observe(InProgress);

    /// <summary>
    /// Must not be called from an <c>async</c> method of ours, whose changes to the flow end with it.
    /// </summary>
    public static void Enter(Task<IDbContextTransaction?> beginning)
    {
        var outer = Innermost.Value;
        while (outer is { _beginning.IsCompleted: true, Open: null })
        {
            outer = outer._outer;
        }

        Innermost.Value = new(beginning, outer);
    }

    private static AuditTransaction? FindOpen()
    {
        for (var flow = Innermost.Value; flow is not null; flow = flow._outer)
        {
            if (flow.Open is { } open)
            {
                return open.Audit;
            }
        }

        return null;
    }
}
