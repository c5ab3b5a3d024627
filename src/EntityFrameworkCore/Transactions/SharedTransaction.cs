using System.Data.Common;
using System.Runtime.CompilerServices;
using AuditGen.Stores;

namespace AuditGen.EntityFrameworkCore.Transactions;

/// <summary>One transaction of the database, which several contexts may use.</summary>
internal sealed class SharedTransaction
{
    private static readonly ConditionalWeakTable<DbTransaction, SharedTransaction> Latest = [];

    private int _users;
    private bool _isAborted;

    public AuditTransaction Audit { get; } = new();

    public bool HasEnded { get; private set; }

    public bool IsInDoubt { get; private set; }

    /// <param name="transaction">Npgsql hands out the same object again for a connection's next transaction.</param>
    /// <param name="isNew">Whether the context has just begun it.</param>
    public static SharedTransaction Use(DbTransaction transaction, bool isNew)
    {
        if (!Latest.TryGetValue(transaction, out var shared) || isNew || shared.HasEnded)
        {
            shared?.EndInDoubt();
            shared = new();
            Latest.AddOrUpdate(transaction, shared);
        }

        shared._users++;
        return shared;
    }

    /// <summary>Notes that a context has let go. When none is left, nobody will see how the transaction ends.</summary>
    public void Release()
    {
        if (--_users == 0)
        {
            EndInDoubt();
        }
    }

    /// <summary>Notes that the database will answer a commit by rolling back, without an error.</summary>
    public void Abort() => _isAborted = true;

    /// <summary>Notes that a command has worked, which it does not in an aborted transaction.</summary>
    public void Resume() => _isAborted = false;

    public void Commit() => End(_isAborted ? Audit.RollBack : Audit.Commit);

    public void RollBack() => End(Audit.RollBack);

    public void EndInDoubt()
    {
        IsInDoubt |= !HasEnded;
        End(Audit.EndInDoubt);
    }

    private void End(Action report)
    {
        if (!HasEnded)
        {
            HasEnded = true;
            report();
        }
    }
}
