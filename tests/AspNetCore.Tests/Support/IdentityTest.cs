using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace AuditGen.AspNetCore.Tests.Support;

/// <summary>
/// A test with Identity on an in-memory SQLite database that holds one user, whose id is <c>alice</c>.
/// </summary>
public abstract class IdentityTest : WebTest, IDisposable
{
    protected const string Alice = "alice@example.com";
    protected const string Right = "Right-horse-1";
    protected const string Wrong = "Wrong-horse-2";
    protected const string Other = "Other-horse-3";

    private readonly SqliteConnection _sqlite = new("Data Source=:memory:");

    protected IdentityTest()
    {
        _sqlite.Open();
        Services.AddDbContext<IdentityDbContext>(options => options.UseSqlite(_sqlite));
        Services.Configure<PasswordHasherOptions>(options => options.IterationCount = 1);
        Services.AddAuthorization();
    }

    public void Dispose()
    {
        _sqlite.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static Task<HttpResponseMessage> LoginAsync(
        HttpClient client,
        string password,
        string email = Alice,
        bool useCookies = true,
        string? twoFactorCode = null,
        string? twoFactorRecoveryCode = null
    ) =>
        client.PostAsJsonAsync(
            $"/login?useCookies={useCookies}",
            new
            {
                email,
                password,
                twoFactorCode,
                twoFactorRecoveryCode,
            }
        );

    /// <summary>RFC 6238 for the key of zeros that <see cref="EnableTwoFactorAsync"/> sets.</summary>
    protected static string AuthenticatorCode()
    {
        var step = new byte[8];
        BinaryPrimitives.WriteInt64BigEndian(step, DateTimeOffset.UtcNow.ToUnixTimeSeconds() / 30);
#pragma warning disable CA5350 // The standard fixes the algorithm.
        var hash = HMACSHA1.HashData(new byte[20], step);
#pragma warning restore CA5350
        return ((BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(hash[^1] & 15)) & int.MaxValue) % 1_000_000).ToString(
            "D6",
            CultureInfo.InvariantCulture
        );
    }

    protected IdentityBuilder AddIdentityApi() =>
        Services.AddIdentityApiEndpoints<IdentityUser>().AddEntityFrameworkStores<IdentityDbContext>();

    protected async Task<HttpClient> StartIdentityApiAsync()
    {
        App.MapIdentityApi<IdentityUser>();
        return await StartWithAliceAsync();
    }

    protected async Task<HttpClient> StartWithAliceAsync()
    {
        await CreateAliceAsync();
        return await StartAsync();
    }

    protected async Task CreateAliceAsync()
    {
        await using var scope = App.Services.CreateAsyncScope();
        using var context = AuditContext.Begin(actorId: SetUp);
        await scope.ServiceProvider.GetRequiredService<IdentityDbContext>().Database.EnsureCreatedAsync();
        var users = scope.ServiceProvider.GetRequiredService<UserManager<IdentityUser>>();
        Assert.True(
            (
                await users.CreateAsync(
                    new IdentityUser(Alice)
                    {
                        Id = "alice",
                        Email = Alice,
                        EmailConfirmed = true,
                    },
                    Right
                )
            ).Succeeded
        );
    }

    protected async Task<T> WithAliceAsync<T>(Func<UserManager<IdentityUser>, IdentityUser, Task<T>> action)
    {
        await using var scope = App.Services.CreateAsyncScope();
        using var context = AuditContext.Begin(actorId: SetUp);
        var users = scope.ServiceProvider.GetRequiredService<UserManager<IdentityUser>>();
        return await action(users, (await users.FindByIdAsync("alice"))!);
    }

    /// <summary>Returns a recovery code.</summary>
    protected Task<string> EnableTwoFactorAsync() =>
        WithAliceAsync(
            async (users, alice) =>
            {
                await users.SetAuthenticationTokenAsync(
                    alice,
                    "[AspNetUserStore]",
                    "AuthenticatorKey",
                    new string('A', 32)
                );
                await users.SetTwoFactorEnabledAsync(alice, true);
                return (await users.GenerateNewTwoFactorRecoveryCodesAsync(alice, 1))!.Single();
            }
        );
}
