using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace AuditGen.EntityFrameworkCore.Tests.Transactions;

/// <summary>Commits that throw, answers that are lost, and strategies that try again.</summary>
[Collection(nameof(PostgreSql))]
public sealed class FailureTests(PostgreSql server)
{
    private const string BothPromoted = "Role Changed 1: Reader > Admin; Role Changed 2: Reader > Admin";

    [Theory, On(Engine.Sqlite), On(Engine.PostgreSql)]
    public async Task A_commit_that_throws_leaves_the_outcome_in_doubt(Engine engine)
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
    public void A_save_whose_own_commit_throws_is_in_doubt()
    {
        using var store = Staff.Open(Engine.Sqlite, server);
        using var db = store.Open(options => options.AddInterceptors(new FirstCommitTimesOut()));
        using var audit = AuditCapture.Start();
        Assert.Throws<TimeoutException>(() => new Staff(db).PromoteBoth());
        Assert.Equal([$"ROLE_CHANGED in doubt; {BothPromoted}"], audit.Lines());
    }

    [Fact]
    public async Task A_single_statement_whose_answer_is_lost_is_in_doubt()
    {
        using var store = Staff.Open(Engine.Sqlite, server);
        using var db = store.Open(options => options.AddInterceptors(new FirstWriteTimesOut()));
        using var audit = AuditCapture.Start();
        await Assert.ThrowsAsync<DbUpdateException>(() => new Staff(db).Promote());
        Assert.Equal([Staff.PromotedInDoubt], audit.Lines());
    }

    [Fact]
    public async Task A_save_that_was_cancelled_before_it_began_changed_nothing()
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
    public void A_save_that_is_tried_again_after_its_commit_is_recorded_once(Engine engine)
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
    public async Task A_call_that_tries_its_transaction_again_has_only_the_changes_that_were_kept(Engine engine)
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
    public void A_conflict_that_the_application_waves_through_is_no_change_of_that_row()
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
    public void A_save_that_fails_is_recorded_only_when_it_is_mended_and_saved_again()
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
