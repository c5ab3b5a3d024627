using System.Transactions;
using AuditGen.Stores;
using static AuditGen.Runtime.Tests.Work;

namespace AuditGen.Runtime.Tests;

public sealed class TransactionTests : IDisposable
{
    private readonly AuditCapture _audit = AuditCapture.Start();
    private readonly AuditTransaction _transaction = new();

    public TransactionTests() => AuditStore.Observe();

    public void Dispose() => _audit.Dispose();

    [Fact]
    public async Task A_success_waits_for_the_commit_with_the_time_and_context_of_its_call()
    {
        var now = DateTimeOffset.UnixEpoch;
        using var trail = new AuditTrail(new MemorySink()) { Clock = () => now }.BeginScope();
        using (var scope = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled))
        {
            using (AuditContext.Begin(actorId: "admin"))
            {
                await RunAsync(async () => await Task.Yield());
            }

            now = now.AddHours(1);
            scope.Complete();
            Assert.Empty(_audit.Records);
        }

        var record = Assert.Single(_audit.Records);
        Assert.Equal(
            (AuditOutcome.Success, "admin", DateTime.UnixEpoch),
            (record.Outcome, record["actor_id"], record["timestamp"])
        );
    }

    [Fact]
    public void A_rollback_fails_the_successes_in_it_and_drops_what_nobody_claimed()
    {
        using (new TransactionScope())
        {
            Run(() => Save("Admin", AuditTransaction.Ambient));
            Save("Unclaimed", AuditTransaction.Ambient);
            Ask(() => false);
            using (new TransactionScope(TransactionScopeOption.Suppress))
            {
                RunInner(() => { });
            }
        }

        Assert.Equal(["OUTER failure", "INNER success", "OUTER failure RolledBack u1"], _audit.Told());
    }

    [Fact]
    public void A_call_after_the_scope_is_completed_or_aborted_does_not_throw()
    {
        using (var scope = new TransactionScope())
        {
            scope.Complete();
            Run(() => { });
        }

        using (new TransactionScope())
        {
            Transaction.Current!.Rollback();
            Run(() => { });
        }

        Assert.Equal(["OUTER success", "OUTER failure RolledBack"], _audit.Told());
    }

    [Fact]
    public async Task A_transaction_that_ends_on_another_thread_writes_to_the_destinations_of_the_call()
    {
        using var transaction = new CommittableTransaction();
        using (var scope = new TransactionScope(transaction))
        {
            Run(() => { });
            scope.Complete();
        }

        Task rollback;
        using (ExecutionContext.SuppressFlow())
        {
            rollback = Task.Run(transaction.Rollback);
        }

        await rollback;
        Assert.Equal(["OUTER failure RolledBack"], _audit.Told());
    }

    [Fact]
    public void A_failure_with_changes_waits_and_lists_those_that_were_kept()
    {
        Ask(() =>
        {
            Save("Kept");
            Save("Undone", _transaction);
            return false;
        });
        Assert.Empty(_audit.Records);
        _transaction.RollBack();

        Assert.Equal(["OUTER failure u1 [Kept]"], _audit.Told());
    }

    [Fact]
    public void A_change_that_was_kept_is_listed_although_the_rest_was_rolled_back()
    {
        Run(() =>
        {
            Save("Kept");
            Save("Undone", _transaction);
        });
        _transaction.RollBack();

        Assert.Equal(["OUTER failure RolledBack u1 [Kept]"], _audit.Told());
    }

    [Fact]
    public void A_scope_decides_unless_the_calls_changes_were_kept_outside_it()
    {
        using (new TransactionScope())
        {
            Run(() => Save("Kept"));
            RunInner(() => AuditStore.Report([], transaction: null));
        }

        Assert.Equal(["OUTER success u1 [Kept]", "INNER failure RolledBack"], _audit.Told());
    }

    [Fact]
    public void A_call_that_undoes_its_own_work_fails_unless_a_retry_is_kept()
    {
        Run(() => Attempt("First", commits: false));
        Run(() =>
        {
            Attempt("First", commits: false);
            Attempt("Second", commits: true);
        });
        Run(() => RunInner(() => Attempt("Inner", commits: false)));

        Assert.Equal(
            [
                "OUTER failure RolledBack u1",
                "OUTER success u1 [Second]",
                "INNER failure RolledBack u1",
                "OUTER failure RolledBack",
            ],
            _audit.Told()
        );

        static void Attempt(string role, bool commits)
        {
            var transaction = new AuditTransaction();
            Save(role, transaction);
            (commits ? (Action)transaction.Commit : transaction.RollBack)();
        }
    }

    [Fact]
    public void A_transaction_that_a_call_only_read_in_counts_if_it_outlives_the_call()
    {
        Run(() =>
        {
            var own = new AuditTransaction();
            AuditStore.Join(own);
            own.RollBack();
        });
        Run(() =>
        {
            AuditStore.Join(_transaction);
            RunInner(() => { });
        });
        _transaction.RollBack();

        Assert.Equal(["OUTER success", "INNER failure RolledBack", "OUTER failure RolledBack"], _audit.Told());
    }

    [Fact]
    public void A_savepoint_undoes_only_the_calls_after_it_and_can_be_used_again()
    {
        Run(() => Save("Before", _transaction));
        _transaction.CreateSavepoint("a");
        Run(() => Save("First", _transaction));
        _transaction.CreateSavepoint("b");
        Run(() => Save("Nested", _transaction));
        _transaction.ReleaseSavepoint("b");
        _transaction.RollBackToSavepoint("a");
        Run(() => Save("Second", _transaction));
        _transaction.RollBackToSavepoint("a");
        Run(() => Save("After", _transaction));
        _transaction.RollBackToSavepoint("b");
        _transaction.Commit();
        _transaction.RollBack();

        Assert.Equal(
            [
                .. Enumerable.Repeat("OUTER failure RolledBack u1", 3),
                "OUTER success u1 [Before]",
                "OUTER success u1 [After]",
            ],
            _audit.Told()
        );
    }

    [Fact]
    public void A_result_in_doubt_is_named_as_unread()
    {
        Run(() => Save("Admin", _transaction));
        Save("Unclaimed", _transaction);
        Ask(() =>
        {
            Save("Partial", _transaction);
            return false;
        });
        _transaction.EndInDoubt();

        Assert.Equal(
            [
                "OUTER success u1 [Admin] ?outcome",
                "ACCOUNT_CHANGED success u1 [Unclaimed] ?outcome",
                "OUTER failure u1 [Partial] ?changes",
            ],
            _audit.Told()
        );
    }
}
