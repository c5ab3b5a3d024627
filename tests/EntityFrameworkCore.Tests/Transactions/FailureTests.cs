using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace AuditGen.EntityFrameworkCore.Tests.Transactions;

/// <summary>Commits that throw, answers that are lost, and strategies that try again.</summary>
[Collection(nameof(PostgreSql))]
public sealed class FailureTests(PostgreSql server)
{
    private const string BothPromoted = "Role Changed 1: Reader > Admin; Role Changed 2: Reader > Admin";

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task ACommitThatThrowsLeavesTheOutcomeInDoubt(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var db = store.Open(options => options.AddInterceptors(new FirstCommitTimesOut()));
        using var audit = AuditCapture.Start();
        await using (var transaction = await db.Database.BeginTransactionAsync())
        {
            await new Staff(db).Promote();
            Assert.Throws<TimeoutException>(transaction.Commit);
        }

        Assert.Equal([Staff.PromotedInDoubt], audit.Lines());
    }

    [Fact]
    public void SoDoesTheCommitOfASavesOwnTransaction()
    {
        using var store = Staff.Open(Engine.Sqlite, server);
        using var db = store.Open(options => options.AddInterceptors(new FirstCommitTimesOut()));
        using var audit = AuditCapture.Start();
        Assert.Throws<TimeoutException>(() => new Staff(db).PromoteBoth());
        Assert.Equal([$"ROLE_CHANGED in doubt; {BothPromoted}"], audit.Lines());
    }

    [Fact]
    public async Task SoDoesASingleStatementWhoseAnswerIsLost()
    {
        using var store = Staff.Open(Engine.Sqlite, server);
        using var db = store.Open(options => options.AddInterceptors(new FirstWriteTimesOut()));
        using var audit = AuditCapture.Start();
        await Assert.ThrowsAsync<DbUpdateException>(() => new Staff(db).Promote());
        Assert.Equal([Staff.PromotedInDoubt], audit.Lines());
    }

    [Fact]
    public async Task ASaveThatWasCancelledBeforeItBeganChangedNothing()
    {
        using var store = Staff.Open(Engine.Sqlite, server);
        using var db = store.Open();
        using var audit = AuditCapture.Start();
        db.Find<Member>(1)!.Role = "Admin";
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            db.SaveChangesAsync(new CancellationToken(canceled: true))
        );
        Assert.Empty(audit.Records);
    }

    [Theory, On(Engine.PostgreSql)]
    public void ASaveThatIsTriedAgainAfterItsCommitIsRecordedOnce(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var db = store.Open(options =>
            store.Connect(options, retries: true).AddInterceptors(new FirstCommitTimesOut())
        );
        using var audit = AuditCapture.Start();
        new Staff(db).PromoteBoth();
        Assert.Equal([$"ROLE_CHANGED success; {BothPromoted}"], audit.Lines());
    }

    [Theory, On(Engine.PostgreSql)]
    public async Task ACallThatTriesItsTransactionAgainHasOnlyTheChangesThatWereKept(Engine engine)
    {
        using var store = Staff.Open(engine, server);
        using var db = store.Open(options => store.Connect(options, retries: true));
        using var audit = AuditCapture.Start();
        var attempts = 0;
        await Staff.Marked(() => db.Database.CreateExecutionStrategy().ExecuteAsync(Attempt));
        Assert.Equal([Staff.Promoted], audit.Lines());

        async Task Attempt()
        {
            db.ChangeTracker.Clear();
            await using var transaction = await db.Database.BeginTransactionAsync();
            (await db.FindAsync<Member>(1))!.Role = "Admin";
            await db.SaveChangesAsync();
            await (++attempts == 1 ? throw new TimeoutException() : transaction.CommitAsync());
        }
    }

    [Fact]
    public void AConflictThatTheApplicationWavesThroughIsNoChangeOfThatRow()
    {
        using var store = Staff.Open(Engine.Sqlite, server);
        using var db = store.Open(options => options.AddInterceptors(new ConflictsAreIgnored()));
        db.Set<Member>().ToList().ForEach(member => member.Role = "Admin");
        db.Set<Member>().Where(member => member.Id == 2).ExecuteDelete();
        using var audit = AuditCapture.Start();
        db.SaveChanges();
        Assert.Equal(["Role Changed 1: Reader > Admin"], audit.Changes());
    }

    [Fact]
    public void ASaveThatFailsIsRecordedOnlyWhenItIsMendedAndSavedAgain()
    {
        using var store = Staff.Open(Engine.Sqlite, server);
        using var db = store.Open();
        using var audit = AuditCapture.Start();
        var member = db.Find<Member>(2)!;
        (member.Nickname, member.Role) = ("ada", "Admin");
        Assert.Throws<DbUpdateException>(() => db.SaveChanges());
        (member.Nickname, member.Role) = ("eve", "Editor");
        db.SaveChanges();
        Assert.Equal(["Role Changed 2: Reader > Editor"], audit.Changes());
    }

    private sealed class FirstCommitTimesOut : DbTransactionInterceptor
    {
        private int _commits;

        public override void TransactionCommitted(DbTransaction transaction, TransactionEndEventData eventData)
        {
            if (++_commits == 1)
            {
                throw new TimeoutException();
            }
        }
    }

    private sealed class FirstWriteTimesOut : DbCommandInterceptor
    {
        public override ValueTask<DbDataReader> ReaderExecutedAsync(
            DbCommand command,
            CommandExecutedEventData eventData,
            DbDataReader result,
            CancellationToken cancellationToken = default
        ) => eventData.CommandSource == CommandSource.SaveChanges ? throw new TimeoutException() : new(result);
    }

    private sealed class ConflictsAreIgnored : SaveChangesInterceptor
    {
        public override InterceptionResult ThrowingConcurrencyException(
            ConcurrencyExceptionEventData eventData,
            InterceptionResult result
        ) => InterceptionResult.Suppress();
    }
}
