using AuditGen.EntityFrameworkCore.Tests.Transactions;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;
using Microsoft.Extensions.DependencyInjection;

namespace AuditGen.EntityFrameworkCore.Tests;

public sealed class SetupTests : IDisposable
{
    private const string Promotion = "Role Changed 1: Reader > Admin";

    private readonly Store _store = new(Staff.Describe);

    public SetupTests() => _store.Add(new Member());

    public void Dispose() => _store.Dispose();

    [Fact]
    public void Contexts_share_EFs_services_whatever_their_rules()
    {
        using var first = _store.Open();
        using var second = _store.Open(options => options.UseAuditGen(rules => rules.Ignore<Member>()));
        Assert.Same(first.GetService<IModelSource>(), second.GetService<IModelSource>());
    }

    [Fact]
    public async Task A_second_call_records_nothing_twice()
    {
        using var db = _store.Open(options => options.UseAuditGen());
        using var audit = AuditCapture.Start();
        await new Staff(db).Promote();
        Assert.Equal([Staff.Promoted], audit.Lines());
    }

    [Fact]
    public async Task A_pooled_context_carries_nothing_into_its_next_use()
    {
        await using var services = new ServiceCollection()
            .AddPooledDbContextFactory<StaffDb>(options => _store.Connect(options.UseAuditGen()), poolSize: 1)
            .BuildServiceProvider();
        var pool = services.GetRequiredService<IDbContextFactory<StaffDb>>();
        using var audit = AuditCapture.Start();

        var first = pool.CreateDbContext();
        first.Database.BeginTransaction();
        await new Staff(first).Promote();
        first.Dispose();

        using var second = pool.CreateDbContext();
        Assert.Same(first, second);
        Assert.Equal(1, second.Set<Member>().Count());
        second.Update(new Member { Id = 1, Role = "Admin" });
        await Staff.Marked(() => second.SaveChangesAsync());
        Assert.Equal([Staff.RolledBack, "ROLE_CHANGED success; Role Changed 1: Admin"], audit.Lines());
    }

    [Fact]
    public async Task A_provider_that_is_not_relational_is_watched_too()
    {
        var options = new DbContextOptionsBuilder<StaffDb>()
            .UseAuditGen()
            .UseInMemoryDatabase(nameof(SetupTests))
            .Options;
        using var audit = AuditCapture.Start();
        using (var db = new StaffDb(options))
        {
            db.Add(new Member());
            db.SaveChanges();
        }

        using (var db = new StaffDb(options))
        {
            await new Staff(db).Promote();
        }

        Assert.Equal(["Account Added 1", "Role Added 1: Reader", Promotion], audit.Changes());
    }

    [Fact]
    public void What_the_applications_interceptors_do_to_a_save_is_seen_even_if_they_throw_after_it()
    {
        using var db = _store.Open(options => options.AddInterceptors(new PromotesAndThrows()));
        using var audit = AuditCapture.Start();
        db.The<Member>().Nickname = "ada";
        Assert.Throws<NotSupportedException>(() => db.SaveChanges());
        Assert.Equal([Promotion], audit.Changes());
    }

    [Fact]
    public void A_save_that_keeps_its_changes_pending_is_recorded()
    {
        using var db = _store.Open();
        using var audit = AuditCapture.Start();
        db.The<Member>().Role = "Admin";
        db.SaveChanges(acceptAllChangesOnSuccess: false);
        Assert.Equal([Promotion], audit.Changes());
    }

    [Fact]
    public void The_commands_of_a_save_are_still_logged()
    {
        List<string> log = [];
        using var db = _store.Open(options => options.LogTo(log.Add, [RelationalEventId.CommandExecuted]));
        db.The<Member>().Role = "Admin";
        db.SaveChanges();
        Assert.Contains(log, line => line.Contains("UPDATE", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Commands_are_followed_in_a_context_that_began_with_a_save()
    {
        using var db = new StaffDb(_store.Connect(new DbContextOptionsBuilder<StaffDb>()).UseAuditGen().Options);
        db.Add(new Member { Nickname = "ben" });
        db.SaveChanges();
        using var audit = AuditCapture.Start();
        await Staff.Marked(async () =>
        {
            await using var transaction = await db.Database.BeginTransactionAsync();
            await db.Set<Member>().ExecuteDeleteAsync();
        });
        Assert.Equal([Staff.RolledBack], audit.Lines());
    }

    [Fact]
    public void The_transaction_manager_is_still_the_connection()
    {
        using var db = _store.Open();
        Assert.Same(db.GetService<IRelationalConnection>(), db.GetService<IDbContextTransactionManager>());
    }

    [Fact]
    public void Options_that_would_hide_saves_are_refused()
    {
        using var services = new ServiceCollection().AddEntityFrameworkSqlite().BuildServiceProvider();
        var own = new DbContextOptionsBuilder<StaffDb>().UseSqlite().UseAuditGen().UseInternalServiceProvider(services);
        Assert.Contains(
            "UseInternalServiceProvider",
            Assert.Throws<InvalidOperationException>(() => new StaffDb(own.Options).Model).Message
        );

        var replaced = new DbContextOptionsBuilder<StaffDb>()
            .UseSqlite()
            .UseAuditGen()
            .ReplaceService<IBatchExecutor, IBatchExecutor>();
        Assert.Contains(
            "IBatchExecutor, which",
            Assert.Throws<InvalidOperationException>(() => new StaffDb(replaced.Options).Model).Message
        );
    }

    private sealed class StaffDb(DbContextOptions<StaffDb> options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) => Staff.Describe(modelBuilder);
    }

    private sealed class PromotesAndThrows : SaveChangesInterceptor
    {
        public override InterceptionResult<int> SavingChanges(
            DbContextEventData eventData,
            InterceptionResult<int> result
        )
        {
            eventData.Context!.Find<Member>(1)!.Role = "Admin";
            return result;
        }

        public override int SavedChanges(SaveChangesCompletedEventData eventData, int result) =>
            throw new NotSupportedException();
    }
}
