using System.Transactions;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Storage;

namespace AuditGen.EntityFrameworkCore.Tests.Transactions;

/// <summary>Transactions that are not the context's alone.</summary>
[Collection(nameof(PostgreSql))]
public sealed class SharedTransactionTests(PostgreSql server)
{
    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task A_borrowed_transaction_ends_with_its_owner_even_if_the_borrower_is_gone(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var owner = store.Open();
        using var audit = AuditCapture.Start();
        foreach (var commits in (bool[])[false, true])
        {
            await using var transaction = await owner.Database.BeginTransactionAsync();
            using (var borrower = store.Open())
            {
                borrower.Database.SetDbConnection(owner.Database.GetDbConnection());
                await borrower.Database.UseTransactionAsync(transaction.GetDbTransaction());
                await new Staff(borrower).Promote();
            }

            await (commits ? transaction.CommitAsync() : Task.CompletedTask);
        }

        Assert.Equal([Staff.RolledBack, Staff.Promoted], audit.Lines());
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task A_transaction_that_ends_outside_EF_is_in_doubt(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var audit = AuditCapture.Start();
        using (var db = store.Open())
        {
            await db.Database.OpenConnectionAsync();
            await using var transaction = await db.Database.GetDbConnection().BeginTransactionAsync();
            await db.Database.UseTransactionAsync(transaction);
            await new Staff(db).Promote();
            await transaction.CommitAsync();
            await db.Database.UseTransactionAsync(null);
        }

        Assert.Equal([Staff.PromotedInDoubt], audit.Lines());
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task A_commit_behind_EFs_back_is_not_taken_for_a_rollback(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var db = store.Open();
        using var audit = AuditCapture.Start();
        await using (var transaction = await db.Database.BeginTransactionAsync())
        {
            await new Staff(db).Promote();
            await transaction.GetDbTransaction().CommitAsync();
        }

        Assert.Equal([Staff.PromotedInDoubt], audit.Lines());
    }

    [Theory, On(Engine.PostgreSql)]
    public async Task A_scope_around_the_call_or_inside_it_decides_the_outcome(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var audit = AuditCapture.Start();
        await InScope(completes: false, db => new Staff(db).Promote());
        await Staff.Marked(() => InScope(completes: false, db => db.Set<Member>().ExecuteDeleteAsync()));
        await InScope(completes: true, db => new Staff(db).Promote());
        Assert.Equal([Staff.RolledBack, Staff.RolledBack, Staff.Promoted], audit.Lines());

        async Task InScope(bool completes, Func<DbContext, Task> work)
        {
            using var scope = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled);
            using var db = store.Open();
            await work(db);
            if (completes)
            {
                scope.Complete();
            }
        }
    }

    [Theory, On(Engine.PostgreSql)]
    public async Task A_scope_that_is_completed_after_a_failed_save_is_recorded_as_the_database_took_it(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var db = store.Open();
        using var audit = AuditCapture.Start();
        using (var scope = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled))
        {
            await new Staff(db).Promote();
            db.Find<Member>(2)!.Nickname = "ada";
            await Assert.ThrowsAsync<DbUpdateException>(() => db.SaveChangesAsync());
            scope.Complete();
        }

        Assert.False(db.Set<Member>().Any(member => member.Role == "Admin"));
        Assert.Equal([Staff.RolledBack], audit.Lines());
    }

    [Theory, On(Engine.PostgreSql)]
    public async Task An_enlisted_transaction_decides_the_outcome(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var audit = AuditCapture.Start();
        foreach (var commits in (bool[])[false, true])
        {
            using var db = store.Open();
            using var transaction = new CommittableTransaction();
            await db.Database.OpenConnectionAsync();
            db.Database.EnlistTransaction(transaction);
            await new Staff(db).Promote();
            (commits ? transaction.Commit : (Action)transaction.Rollback)();
        }

        Assert.Equal([Staff.RolledBack, Staff.Promoted], audit.Lines());
    }

    [Fact]
    public async Task SQLite_keeps_a_change_whatever_the_scope_does_and_so_does_the_record()
    {
        using var store = Staff.Open(Engine.Sqlite, server);
        using var db = store.Open(options =>
            options.ConfigureWarnings(warnings => warnings.Ignore(RelationalEventId.AmbientTransactionWarning))
        );
        using var audit = AuditCapture.Start();
        using (new TransactionScope(TransactionScopeAsyncFlowOption.Enabled))
        {
            await new Staff(db).Promote();
        }

        Assert.True(db.Set<Member>().Any(member => member.Role == "Admin"));
        Assert.Equal([Staff.Promoted], audit.Lines());
    }
}
