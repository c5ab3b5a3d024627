using Microsoft.EntityFrameworkCore.Storage;

namespace AuditGen.EntityFrameworkCore.Tests.Transactions;

[Collection(nameof(PostgreSql))]
public sealed class CommitTests(PostgreSql server)
{
    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task A_success_waits_for_the_commit(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var db = store.Open();
        using var audit = AuditCapture.Start();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await new Staff(db).Promote();
        Assert.Empty(audit.Records);

        await transaction.CommitAsync();
        Assert.Equal([Staff.Promoted], audit.Lines());
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task Every_way_of_not_committing_is_a_rollback(Engine engine)
    {
        Func<DbContext, IDbContextTransaction, Task>[] endings =
        [
            (_, transaction) => transaction.RollbackAsync(),
            (_, transaction) => transaction.DisposeAsync().AsTask(),
            (db, _) => db.DisposeAsync().AsTask(),
            (db, _) => Task.Run(db.Database.RollbackTransaction),
            (_, transaction) => Task.Run(transaction.Dispose),
        ];
        using var store = Staff.Open(engine, server);
        foreach (var end in endings)
        {
            using var db = store.Open();
            using var audit = AuditCapture.Start();
            var transaction = db.Database.BeginTransaction();
            await new Staff(db).Promote();
            await end(db, transaction);
            Assert.Equal([Staff.RolledBack], audit.Lines());
        }
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task Any_work_ties_a_call_to_a_transaction_that_a_helper_began(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var db = store.Open();
        using var audit = AuditCapture.Start();
        await using (await BeginOutOfSight(db))
        {
            await Staff.Marked(() => db.Set<Member>().CountAsync());
            await Staff.Marked(() =>
                db.Set<Member>().ExecuteUpdateAsync(set => set.SetProperty(member => member.Role, "Admin"))
            );
            await Staff.Marked(() => db.Database.ExecuteSqlRawAsync("DELETE FROM \"Member\""));
            db.Add(new Member { Id = 3 }).Entity.Role = "";
            await Staff.Marked(() => db.SaveChangesAsync());
        }

        Assert.Equal(Enumerable.Repeat(Staff.RolledBack, 4), audit.Lines());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_call_that_only_changes_a_tracked_entity_waits_too(bool isAsync)
    {
        using var store = Staff.Open(Engine.Sqlite, server);
        using var db = store.Open();
        var member = db.Find<Member>(1)!;
        using var audit = AuditCapture.Start();
        using (isAsync ? await db.Database.BeginTransactionAsync() : db.Database.BeginTransaction())
        {
            member.Promote();
            await db.SaveChangesAsync();
        }

        member.Promote();
        Assert.Equal([Staff.RolledBack, "ROLE_CHANGED success"], audit.Lines());
    }

    [Fact]
    public async Task A_call_that_rolls_back_its_own_write_fails_and_one_that_only_read_does_not()
    {
        using var store = Staff.Open(Engine.Sqlite, server);
        using var db = store.Open();
        using var audit = AuditCapture.Start();
        await InAbandonedTransaction(() => db.Set<Member>().ExecuteDeleteAsync());
        await InAbandonedTransaction(() => db.Set<Member>().CountAsync());
        Assert.Equal([Staff.RolledBack, "ROLE_CHANGED success"], audit.Lines());

        Task InAbandonedTransaction(Func<Task> work) =>
            Staff.Marked(async () =>
            {
                await using var transaction = await db.Database.BeginTransactionAsync();
                await work();
            });
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task Going_back_to_an_outer_savepoint_undoes_all_after_it(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var db = store.Open();
        using var audit = AuditCapture.Start();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await new Staff(db).Promote(1);
        await transaction.CreateSavepointAsync("outer");
        await new Staff(db).Promote(2);
        await transaction.CreateSavepointAsync("inner");
        await transaction.RollbackToSavepointAsync("outer");
        await transaction.CommitAsync();
        Assert.Equal([Staff.RolledBack, Staff.Promoted], audit.Lines());
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task A_save_that_fails_leaves_the_rest_of_the_transaction_standing(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var db = store.Open();
        using var audit = AuditCapture.Start();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await new Staff(db).Promote(1);
        db.Find<Member>(2)!.Nickname = "ada";
        await Assert.ThrowsAsync<DbUpdateException>(() => new Staff(db).Promote(2));
        await transaction.CommitAsync();
        Assert.Equal(["ROLE_CHANGED DbUpdateException", Staff.Promoted], audit.Lines());
    }

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task A_commit_after_a_failed_statement_is_recorded_as_the_database_took_it(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var db = store.Open();
        using var audit = AuditCapture.Start();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await new Staff(db).Promote();
        Assert.NotNull(Record.Exception(() => db.Database.ExecuteSqlRaw("DELETE FROM missing")));
        await transaction.CommitAsync();

        var wasKept = db.Set<Member>().Any(member => member.Role == "Admin");
        Assert.Equal(engine == Engine.Sqlite, wasKept);
        Assert.Equal([wasKept ? Staff.Promoted : Staff.RolledBack], audit.Lines());
    }

    [Fact]
    public void A_change_that_no_call_claims_is_written_only_if_it_is_kept()
    {
        using var store = Staff.Open(Engine.Sqlite, server);
        using var db = store.Open();
        using var audit = AuditCapture.Start();
        foreach (var id in (int[])[1, 2])
        {
            db.Database.BeginTransaction();
            db.Find<Member>(id)!.Role = "Admin";
            db.SaveChanges();
            (id == 1 ? db.Database.RollbackTransaction : (Action)db.Database.CommitTransaction)();
        }

        Assert.Equal(["ACCOUNT_CHANGED success; Role Changed 2: Reader > Admin"], audit.Lines());
    }

    private static async Task<IDbContextTransaction> BeginOutOfSight(DbContext db) =>
        await db.Database.BeginTransactionAsync();
}
