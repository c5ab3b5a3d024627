using Autofac.Extensions.DependencyInjection;
using Microsoft.AspNetCore.Identity;

#pragma warning disable CA1852 // Whether a manager is sealed is what these tests are about.

namespace AuditGen.AspNetCore.Tests;

public sealed class OwnManagerTests : IdentityTest
{
    private static readonly string[] ThreeLogins =
    [
        "AUTH_LOGIN_FAILURE nobody@example.com UnknownUser",
        $"AUTH_LOGIN_FAILURE {Alice} BadCredentials",
        "AUTH_LOGIN_SUCCESS",
        "SESSION_CREATED",
    ];

    [Theory]
    [InlineData("first")]
    [InlineData("last")]
    [InlineData("twice")]
    [InlineData("first, with Autofac")]
    public async Task The_applications_managers_keep_working_wherever_the_line_stands(string position)
    {
        Builder.Host.UseDefaultServiceProvider(options => options.ValidateOnBuild = options.ValidateScopes = true);
        _ = position.EndsWith("Autofac", StringComparison.Ordinal)
            ? Builder.Host.UseServiceProviderFactory(new AutofacServiceProviderFactory())
            : null;
        _ = position == "last" ? null : Builder.AddAuditGen();
        Services.AddKeyedSingleton("banned", "mallory");
        AddIdentityApi().AddSignInManager<Banning<IdentityUser>>().AddUserManager<OwnUsers>();
        _ = position is "last" or "twice" ? Builder.AddAuditGen() : null;
        App.MapGet("/own", (Banning<IdentityUser> own, SignInManager<IdentityUser> stock, OwnUsers users) =>
            own == stock && own.UserManager == users ? own.Greeting : null
        );
        var client = await StartIdentityApiAsync();

        Assert.Equal("hello", await client.GetStringAsync("/own"));
        await LoginAsync(client, Right, "mallory");

        Assert.Equal(ThreeLogins.Prepend("AUTH_LOGIN_FAILURE mallory NotAllowed"), await LogInThreeTimesAsync(client));
        Assert.Empty(Log.Complaints);
    }

    [Fact]
    public async Task A_refusal_after_the_right_password_is_not_called_bad_credentials_and_a_crash_is_recorded()
    {
        Builder.AddAuditGen();
        AddIdentityApi().AddSignInManager<Grudging>().AddUserManager<AspNetUserManager<IdentityUser>>();
        var client = await StartIdentityApiAsync();

        await LoginAsync(client, Right);
        await LoginAsync(client, Wrong);

        Assert.Equal(
            ["AUTH_LOGIN_FAILURE alice NotAllowed", "AUTH_LOGIN_FAILURE alice OperationCanceledException"],
            await TrailAsync("user_id", "failure_reason")
        );
    }

    [Theory]
    [InlineData(true, "Remove 'sealed'")]
    [InlineData(false, "not with a factory")]
    public async Task Start_up_names_a_manager_that_cannot_be_hooked_and_its_plain_failures_are_still_recorded(
        bool isSealed,
        string remedy
    )
    {
        Builder.AddAuditGen();
        AddIdentityApi();
        Services.AddHealthChecks();
        _ = isSealed
            ? Services.AddScoped<SignInManager<IdentityUser>, SealedSignIn>()
            : Services.AddScoped<SignInManager<IdentityUser>>(services => new OwnSignIn<IdentityUser>(services));
        App.MapHealthChecks("/health");
        var client = await StartIdentityApiAsync();

        Assert.Equal("Degraded", await client.GetStringAsync("/health"));
        Assert.Equal(ThreeLogins, await LogInThreeTimesAsync(client));
        Assert.Contains(remedy, Assert.Single(Log.Complaints), StringComparison.Ordinal);
        Assert.Equal(
            Log.Complaints[0],
            Scratch.Records.Single(record => record.Type == "AUDIT_STARTED")["missing_hooks"]
        );
    }

    private async Task<string[]> LogInThreeTimesAsync(HttpClient client)
    {
        await LoginAsync(client, Wrong, "nobody@example.com");
        await LoginAsync(client, Wrong);
        await LoginAsync(client, Right);
        return await TrailAsync("attempted_user", "failure_reason");
    }

    private class Banning<TUser>(
        IServiceProvider services,
        [FromKeyedServices("banned")] string banned,
        string greeting = "hello",
        decimal price = 2.5m,
        DayOfWeek? day = DayOfWeek.Monday,
        Guid id = default
    ) : OwnSignIn<TUser>(services)
        where TUser : class
    {
        public string Greeting =>
            price == 2.5m && day == DayOfWeek.Monday && id == Guid.Empty ? greeting : "lost defaults";

        public override Task<SignInResult> PasswordSignInAsync(
            string userName,
            string password,
            bool isPersistent,
            bool lockoutOnFailure
        ) =>
            userName == banned
                ? Task.FromResult(SignInResult.NotAllowed)
                : base.PasswordSignInAsync(userName, password, isPersistent, lockoutOnFailure);

        public new Task<bool> CanSignInAsync(TUser user) =>
            throw new InvalidOperationException($"This hides the name, and is not for Identity to call with {user}.");
    }

    private class Grudging(IServiceProvider services) : OwnSignIn<IdentityUser>(services)
    {
        public override async Task<SignInResult> CheckPasswordSignInAsync(
            IdentityUser user,
            string password,
            bool lockoutOnFailure
        ) =>
            (await base.CheckPasswordSignInAsync(user, password, lockoutOnFailure)).Succeeded
                ? SignInResult.Failed
                : throw new OperationCanceledException();
    }

    private sealed class SealedSignIn(IServiceProvider services) : OwnSignIn<IdentityUser>(services);
}
