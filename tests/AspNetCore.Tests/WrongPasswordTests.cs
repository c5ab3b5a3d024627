using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;

namespace AuditGen.AspNetCore.Tests;

public sealed class WrongPasswordTests : IdentityTest
{
    private const string Guess = $"AUTH_LOGIN_FAILURE {Alice} BadCredentials";

    private static readonly string[] Shown = ["attempted_user", "failure_reason"];

    public WrongPasswordTests()
    {
        Builder.AddAuditGen();
        AddIdentityApi();
        Services.AddSignalR();
    }

    [Fact]
    public async Task Several_guesses_in_one_request_are_a_record_each_also_if_the_last_is_right()
    {
        MapCheck();

        await (await StartIdentityApiAsync()).VisitAsync($"/check?name={Alice}&guess=a&guess=a&guess=b&guess={Right}");

        Assert.Equal([Guess, Guess, Guess], await TrailAsync(Shown));
    }

    [Theory]
    [InlineData(HttpTransportType.WebSockets)]
    [InlineData(HttpTransportType.LongPolling)]
    public async Task A_guess_over_a_connection_is_recorded_at_once_and_a_login_gives_it_an_actor(
        HttpTransportType transport
    )
    {
        App.MapHub<LoginHub>("/hub");
        await StartIdentityApiAsync();
        await using var hub = await ConnectAsync("/hub", transport);

        await hub.InvokeAsync(nameof(LoginHub.Login), Wrong);
        Assert.Equal(Guess, Scratch.Records[^1].Show(Shown));
        await hub.InvokeAsync(nameof(LoginHub.Login), Wrong);
        await hub.InvokeAsync(nameof(LoginHub.Login), Right);
        await hub.InvokeAsync(nameof(LoginHub.Grant));
        await hub.StopAsync();

        Assert.Equal(
            [Guess, Guess, "AUTH_LOGIN_SUCCESS alice", "ROLE_CHANGED alice"],
            await TrailAsync([.. Shown, "actor_id"])
        );
    }

    [Fact]
    public async Task A_guess_at_someone_elses_password_is_a_failed_login_and_a_slip_with_ones_own_fails_the_call()
    {
        MapCheck();
        App.MapGet("/as/{id}", (HttpContext http, string id) =>
            http.SignInAsync(IdentityConstants.ApplicationScheme, User(id))
        );
        App.MapGet("/confirm", (UserManager<IdentityUser> users) => ConfirmAsync(users));

        await (await StartIdentityApiAsync()).VisitAsync(
            "/as/mallory",
            $"/check?name={Alice}&guess=a",
            "/as/alice",
            "/confirm"
        );

        Assert.Equal(
            ["AUTH_LOGIN_FAILURE mallory alice BadCredentials", "ACCOUNT_DELETED alice alice PasswordMismatch"],
            (await StopAsync())
                .Where(record => record["outcome"] == "failure")
                .Select(record => record.Show("actor_id", "user_id", "failure_reason"))
        );
    }

    [Theory]
    [InlineData(true, "AUTH_LOGIN_FAILURE nobody UnknownUser")]
    [InlineData(false, "AUTH_LOGIN_FAILURE UnknownUser")]
    public async Task An_unknown_user_is_called_so_and_both_guards_on_the_name_apply(bool recordsNames, string expected)
    {
        Builder.AddAuditGen(options => options.RecordUnknownUserNames = recordsNames);
        MapCheck();

        await (await StartIdentityApiAsync()).VisitAsync(
            "/check?name=nobody&guess=a",
            $"/check?name={Right}&guess={Right}"
        );

        Assert.Equal([expected, "AUTH_LOGIN_FAILURE UnknownUser"], await TrailAsync(Shown));
    }

    [Fact]
    public async Task One_guess_that_both_managers_are_asked_about_is_one_record_in_either_order()
    {
        App.MapGet("/both", async (SignInManager<IdentityUser> signIn, bool checksFirst) =>
        {
            var alice = (await signIn.UserManager.FindByNameAsync(Alice))!;
            _ = checksFirst && await signIn.UserManager.CheckPasswordAsync(alice, Wrong);
            await signIn.PasswordSignInAsync(alice, Wrong, isPersistent: false, lockoutOnFailure: true);
            _ = !checksFirst && await signIn.UserManager.CheckPasswordAsync(alice, Wrong);
        });

        await (await StartIdentityApiAsync()).VisitAsync("/both?checksFirst=true", "/both?checksFirst=false");

        Assert.Equal([Guess, Guess], await TrailAsync(Shown));
    }

    [Fact]
    public async Task A_guess_outside_any_request_is_recorded()
    {
        await StartIdentityApiAsync();
        await using var scope = App.Services.CreateAsyncScope();

        await ConfirmAsync(scope.ServiceProvider.GetRequiredService<UserManager<IdentityUser>>());

        Assert.Equal([Guess, "ACCOUNT_DELETED"], await TrailAsync(Shown));
    }

    [AuditEvent("ACCOUNT_DELETED")]
    private static async Task ConfirmAsync(UserManager<IdentityUser> users) =>
        await users.CheckPasswordAsync((await users.FindByIdAsync("alice"))!, Wrong);

    private void MapCheck() =>
        App.MapGet("/check", async (UserManager<IdentityUser> users, string name, string[] guess) =>
        {
            var user = await users.FindByNameAsync(name);
            foreach (var password in guess)
            {
                await users.CheckPasswordAsync(user!, password);
            }
        });

    public sealed class LoginHub(UserManager<IdentityUser> users) : Hub
    {
        public async Task Login(string password)
        {
            if (await users.CheckPasswordAsync((await users.FindByNameAsync(Alice))!, password))
            {
                AuthAudit.LoginSucceeded("alice");
            }
            else
            {
                AuthAudit.LoginFailed(Alice, LoginFailureReason.BadCredentials);
            }
        }

        public void Grant() => Roles.Grant("bob");
    }
}
