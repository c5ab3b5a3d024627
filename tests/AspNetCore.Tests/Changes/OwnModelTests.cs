using System.Transactions;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace AuditGen.AspNetCore.Tests.Changes;

/// <summary>A user with a generated integer key, in a model that ignores one of Identity's columns.</summary>
public sealed class OwnModelTests : WebTest, IDisposable
{
    private readonly SqliteConnection _sqlite = new("Data Source=:memory:");

    public OwnModelTests()
    {
        _sqlite.Open();
        Builder.AddAuditGen();
        Services.AddDbContext<Db>(options =>
            options
                .UseSqlite(_sqlite)
                .ConfigureWarnings(warnings => warnings.Ignore(RelationalEventId.AmbientTransactionWarning))
        );
        Services.AddIdentityCore<Member>().AddEntityFrameworkStores<Db>();
    }

    private IEnumerable<string> Changes => Scratch.Records.SelectMany(record => record.Changes);

    public void Dispose() => _sqlite.Dispose();

    [Fact]
    public async Task An_object_that_is_not_tracked_can_still_be_saved_and_deleted()
    {
        await InScopeAsync(users => users.CreateAsync(new() { UserName = "ada" }));

        await InScopeAsync(async users =>
        {
            var ada = await users.Users.AsNoTracking().SingleAsync();
            ada.UserName = "ida";
            return await users.UpdateAsync(ada);
        });
        await InScopeAsync(async users => await users.DeleteAsync(await users.Users.AsNoTracking().SingleAsync()));

        Assert.Equal(["account ADDED 1 ada", "user_name CHANGED 1 ada ida", "account REMOVED 1 ida"], Changes);
    }

    [Fact]
    public async Task A_change_in_a_transaction_scope_is_recorded_only_if_that_completes()
    {
        await InScopeAsync(users => CreateInTransactionAsync(users, "dropped", completes: false));
        await InScopeAsync(users => CreateInTransactionAsync(users, "kept", completes: true));

        Assert.EndsWith(" kept", Assert.Single(Changes), StringComparison.Ordinal);
    }

    private static async Task<IdentityResult> CreateInTransactionAsync(
        UserManager<Member> users,
        string name,
        bool completes
    )
    {
        using var transaction = new TransactionScope(TransactionScopeAsyncFlowOption.Enabled);
        var result = await users.CreateAsync(new() { UserName = name });
        if (completes)
        {
            transaction.Complete();
        }

        return result;
    }

    private async Task InScopeAsync(Func<UserManager<Member>, Task<IdentityResult>> work)
    {
        await using var scope = App.Services.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<Db>().Database.EnsureCreatedAsync();
        Assert.True((await work(scope.ServiceProvider.GetRequiredService<UserManager<Member>>())).Succeeded);
    }

    public sealed class Member : IdentityUser<int>;

    public sealed class Db(DbContextOptions<Db> options) : IdentityUserContext<Member, int>(options)
    {
        protected override void OnModelCreating(ModelBuilder builder)
        {
            base.OnModelCreating(builder);
            builder.Entity<Member>().Ignore(member => member.PhoneNumber);
        }
    }
}
