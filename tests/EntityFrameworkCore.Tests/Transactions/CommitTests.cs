using Microsoft.EntityFrameworkCore.Storage;

namespace AuditGen.EntityFrameworkCore.Tests.Transactions;

[Collection(nameof(PostgreSql))]
public sealed class CommitTests(PostgreSql server)
{
    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task ASuccessWaitsForTheCommit(Engine engine)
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
    public async Task EveryWayOfNotCommittingIsARollback(Engine engine)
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
    public async Task AnyWorkTiesACallToATransactionThatAHelperBegan(Engine engine)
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
    public async Task ACallThatOnlyChangesATrackedEntityWaitsToo(bool isAsync)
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
    public async Task ACallThatRollsBackItsOwnWriteFailsAndOneThatOnlyReadDoesNot()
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
    public async Task GoingBackToAnOuterSavepointUndoesAllAfterIt(Engine engine)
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
    public async Task ASaveThatFailsLeavesTheRestOfTheTransactionStanding(Engine engine)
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
    public async Task ACommitAfterAFailedStatementIsRecordedAsTheDatabaseTookIt(Engine engine)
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
    public void AChangeThatNoCallClaimsIsWrittenOnlyIfItIsKept()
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
