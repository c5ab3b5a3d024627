using AuditGen.Stores;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.Data.Sqlite;

namespace AuditGen.EntityFrameworkCore.Tests.Models;

/// <summary>Drives Identity's own store, so that the tables are written as its managers write them.</summary>
public sealed class IdentityTableTests : IDisposable
{
    private readonly SqliteConnection _connection = new("Data Source=:memory:");
    private readonly SiteDb _db;
    private readonly UserStore<JobSeeker> _users;
    private readonly JobSeeker _user = new()
    {
        Id = "u1",
        UserName = "ada",
        Email = "ada@example.com",
    };

    public IdentityTableTests()
    {
        _connection.Open();
        _db = new SiteDb(new DbContextOptionsBuilder<SiteDb>().UseAuditGen().UseSqlite(_connection).Options);
        _db.Database.EnsureCreated();
        _db.AddRange(_user, new IdentityRole("Admin") { Id = "r1", NormalizedName = "ADMIN" });
        _db.SaveChanges();
        _users = new UserStore<JobSeeker>(_db);
    }

    public void Dispose()
    {
        _users.Dispose();
        _db.Dispose();
        _connection.Dispose();
    }

    [Fact]
    public async Task Roles_go_by_their_stored_name()
    {
        Assert.Equal(["Role Added u1: Admin"], await Update(() => _users.AddToRoleAsync(_user, "ADMIN")));
        Assert.Equal(["Role Removed u1: Admin"], await Update(() => _users.RemoveFromRoleAsync(_user, "ADMIN")));
    }

    [Fact]
    public async Task A_claim_shows_its_type_and_value_unless_it_is_secret()
    {
        Assert.Equal(
            ["Permission Added u1", "Permission Added u1: scope=billing"],
            await Update(() =>
                _users.AddClaimsAsync(_user, [new("scope", "billing"), new("urn:github:access_token", "abc")])
            )
        );
        Assert.Equal(
            ["Permission Changed u1: scope=billing > scope=all"],
            await Update(() => _users.ReplaceClaimAsync(_user, new("scope", "billing"), new("scope", "all")))
        );
    }

    [Fact]
    public async Task A_roles_claim_is_the_roles()
    {
        var claim = new IdentityRoleClaim<string>
        {
            RoleId = "r1",
            ClaimType = "can",
            ClaimValue = "ban",
        };
        Assert.Equal(["Permission Added [Admin]: can=ban"], await Update(() => _db.AddAsync(claim).AsTask()));
    }

    [Fact]
    public async Task The_users_own_columns_are_seen()
    {
        Assert.Equal(["Password Added u1"], await Update(() => _users.SetPasswordHashAsync(_user, "hash")));
        Assert.Equal(["Mfa Added u1"], await Update(() => _users.SetTwoFactorEnabledAsync(_user, enabled: true)));
        Assert.Equal(["UserName Changed u1: ada > eve"], await Update(() => _users.SetUserNameAsync(_user, "eve")));
        Assert.Equal(["Email Removed u1: ada@example.com"], await Update(() => _users.SetEmailAsync(_user, null)));
        Assert.Equal(
            ["Lockout Added u1: 9999-12-31T23:59:59Z"],
            await Update(() => _users.SetLockoutEndDateAsync(_user, DateTimeOffset.MaxValue))
        );
    }

    [Fact]
    public async Task Logins_and_second_factors_are_seen_in_their_tables()
    {
        Assert.Equal(
            ["Login Added u1: GitHub"],
            await Update(() => _users.AddLoginAsync(_user, new("GitHub", "4711", null)))
        );
        Assert.Equal(["Mfa Added u1"], await Update(() => _users.SetAuthenticatorKeyAsync(_user, "one", default)));
        Assert.Equal(["Mfa Changed u1"], await Update(() => _users.SetAuthenticatorKeyAsync(_user, "two", default)));
        Assert.Equal(["Mfa Added u1"], await Update(() => _users.ReplaceCodesAsync(_user, ["a", "b"], default)));
    }

    [Fact]
    public async Task Under_a_manager_its_columns_of_a_detached_user_are_left_to_it()
    {
        _db.ChangeTracker.Clear();
        using var audit = AuditCapture.Start();
        using (AuditStore.BeginOperation())
        {
            _user.AccessLevel = "Full";
            await _users.UpdateAsync(_user);
        }

        Assert.Equal(["Role Changed u1: Full"], audit.Changes());
    }

    [Fact]
    public async Task Bookkeeping_is_no_change()
    {
        (_user.SecurityStamp, _user.AccessFailedCount, _user.LockoutEnabled) = ("stamp", 2, true);
        (_user.NormalizedEmail, _user.NormalizedUserName, _user.EmailConfirmed) = ("A", "A", true);
        Assert.Empty(await Update(() => _users.SetTokenAsync(_user, "GitHub", "access_token", "abc", default)));
    }

    [Fact]
    public async Task A_deleted_user_is_one_change()
    {
        await Update(() => _users.AddToRoleAsync(_user, "ADMIN"));
        using var audit = AuditCapture.Start();
        await _users.DeleteAsync(_user);
        Assert.Equal(["Account Removed u1: ada"], audit.Changes());
    }

    private async Task<string[]> Update(Func<Task> change)
    {
        using var audit = AuditCapture.Start();
        await change();
        Assert.True((await _users.UpdateAsync(_user)).Succeeded);
        return audit.Changes();
    }

    // By its own name it would belong to another domain.
    private sealed class JobSeeker : IdentityUser
    {
        public string? AccessLevel { get; set; }
    }

    private sealed class SiteDb(DbContextOptions<SiteDb> options) : IdentityDbContext<JobSeeker>(options);
}
