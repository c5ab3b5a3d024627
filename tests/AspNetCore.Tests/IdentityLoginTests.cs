using Microsoft.AspNetCore.Authentication.BearerToken;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Tests;

public sealed class IdentityLoginTests : IdentityTest
{
    private static readonly string[] Shown = ["auth_method", "user_id", "attempted_user", "failure_reason", "action"];

    public IdentityLoginTests()
    {
        Builder.AddAuditGen();
        AddIdentityApi();
    }

    [Fact]
    public async Task Each_failure_has_its_reason_and_no_credential_is_written()
    {
        Services.Configure<IdentityOptions>(options =>
            (options.Lockout.MaxFailedAccessAttempts, options.SignIn.RequireConfirmedEmail) = (2, true)
        );
        var client = await StartIdentityApiAsync();
        await client.PostAsJsonAsync("/register", new { email = "bob@example.com", password = Right });

        await LoginAsync(client, Wrong, "nobody@example.com");
        await LoginAsync(client, Right, email: Right);
        await LoginAsync(client, Right, "bob@example.com");
        await LoginAsync(client, Wrong);
        await LoginAsync(client, Wrong);
        await LoginAsync(client, Right);

        Assert.Equal(
            [
                "ACCOUNT_CHANGED",
                "AUTH_LOGIN_FAILURE nobody@example.com UnknownUser",
                "AUTH_LOGIN_FAILURE UnknownUser",
                "AUTH_LOGIN_FAILURE bob@example.com NotAllowed",
                $"AUTH_LOGIN_FAILURE {Alice} BadCredentials",
                "ACCOUNT_CHANGED",
                $"AUTH_LOGIN_FAILURE {Alice} LockedOut",
                $"AUTH_LOGIN_FAILURE {Alice} LockedOut",
            ],
            await TrailAsync("attempted_user", "failure_reason")
        );
        Assert.DoesNotContain(
            "horse",
            Scratch.Text + Scratch.Error + string.Concat(Log.Entries),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Names_that_match_no_account_can_be_kept_out()
    {
        Builder.Configuration["AuditGen:RecordUnknownUserNames"] = "false";
        var client = await StartIdentityApiAsync();

        await LoginAsync(client, Wrong, email: Right);
        await LoginAsync(client, Wrong);

        Assert.Equal(["AUTH_LOGIN_FAILURE", $"AUTH_LOGIN_FAILURE {Alice}"], await TrailAsync("attempted_user"));
    }

    [Fact]
    public async Task A_pending_second_factor_is_nothing_and_each_code_is_one_record()
    {
        await StartIdentityApiAsync();
        var recoveryCode = await EnableTwoFactorAsync();

        Assert.Equal(HttpStatusCode.Unauthorized, (await LoginAsync(NewClient(), Right)).StatusCode);
        await LoginAsync(NewClient(), Right, twoFactorCode: "12345x");
        await LoginAsync(NewClient(), Right, twoFactorRecoveryCode: "AAAAA-BBBBB");
        await LoginAsync(NewClient(), Right, twoFactorCode: AuthenticatorCode());
        await LoginAsync(NewClient(), Right, useCookies: false, twoFactorRecoveryCode: recoveryCode);

        Assert.Equal(
            [
                $"AUTH_LOGIN_FAILURE two_factor alice {Alice} BadSecondFactor",
                $"AUTH_LOGIN_FAILURE recovery_code alice {Alice} BadSecondFactor",
                "AUTH_LOGIN_SUCCESS two_factor alice",
                "SESSION_CREATED alice",
                "AUTH_LOGIN_SUCCESS recovery_code alice",
            ],
            await TrailAsync(Shown)
        );
        Assert.DoesNotContain(recoveryCode, Scratch.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_second_factor_in_a_later_request_still_names_its_user()
    {
        App.MapGet("/code", (SignInManager<IdentityUser> signIn) =>
            signIn.TwoFactorSignInAsync("Email", "12345x", isPersistent: false, rememberClient: false)
        );
        var client = await StartIdentityApiAsync();
        await EnableTwoFactorAsync();

        await client.VisitAsync("/code");
        await LoginAsync(client, Right);
        await client.VisitAsync("/code");

        Assert.Equal(
            [
                "AUTH_LOGIN_FAILURE two_factor BadSecondFactor",
                $"AUTH_LOGIN_FAILURE two_factor alice {Alice} BadSecondFactor",
            ],
            await TrailAsync(Shown)
        );
    }

    [Fact]
    public async Task A_session_outlasts_refreshes_and_ends_once_by_logout_or_revocation()
    {
        Services.Configure<SecurityStampValidatorOptions>(options =>
            options.ValidationInterval = TimeSpan.FromTicks(-1)
        );
        App.MapGet("/refresh", async (HttpContext http, SignInManager<IdentityUser> signIn) =>
            await signIn.RefreshSignInAsync((await signIn.UserManager.GetUserAsync(http.User))!)
        );
        App.MapGet("/logout", (SignInManager<IdentityUser> signIn) => signIn.SignOutAsync());
        var client = await StartIdentityApiAsync();

        await LoginAsync(client, Right);
        await client.VisitAsync("/manage/info", "/refresh", "/logout", "/logout");
        await LoginAsync(client, Right);
        await WithAliceAsync((users, alice) => users.UpdateSecurityStampAsync(alice));
        await client.VisitAsync("/manage/info");

        var records = await StopAsync();
        Assert.Equal(
            [
                "AUTH_LOGIN_SUCCESS password alice",
                "SESSION_CREATED alice",
                "SESSION_DESTROYED alice SIGNED_OUT",
                "AUTH_LOGIN_SUCCESS password alice",
                "SESSION_CREATED alice",
                "SESSION_DESTROYED alice REVOKED",
                "AUTH_ACCESS_DENIED NotAuthenticated",
            ],
            records.Select(record => record.Show(Shown))
        );
        Assert.Equal(
            [3, 3, 1],
            records.GroupBy(record => record["session_id_hash"]).Select(session => session.Count())
        );
    }

    [Fact]
    public async Task A_bearer_refresh_is_no_login_and_keeps_the_session()
    {
        App.MapGet("/forbid", () => Results.Forbid());
        var client = await StartIdentityApiAsync();

        var first = (
            await (await LoginAsync(client, Right, useCookies: false)).Content.ReadFromJsonAsync<AccessTokenResponse>()
        )!;
        var second = (
            await (
                await client.PostAsJsonAsync("/refresh", new { first.RefreshToken })
            ).Content.ReadFromJsonAsync<AccessTokenResponse>()
        )!;
        client.DefaultRequestHeaders.Authorization = new("Bearer", second.AccessToken);
        await client.VisitAsync("/manage/info", "/forbid");
        await NewClient().PostAsJsonAsync("/refresh", new { refreshToken = "junk" });

        var records = await StopAsync();
        Assert.Equal(
            [
                "AUTH_LOGIN_SUCCESS password alice",
                "AUTH_ACCESS_DENIED alice Forbidden",
                "AUTH_LOGIN_FAILURE refresh_token BadCredentials",
            ],
            records.Select(record => record.Show(Shown))
        );
        Assert.Equal(records[0]["session_id_hash"], records[1]["session_id_hash"]);
        Assert.All([first.AccessToken, first.RefreshToken, second.AccessToken], token =>
            Assert.DoesNotContain(token, Scratch.Text, StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Login_code_that_checks_the_password_itself_gets_one_failure_and_no_false_login()
    {
        App.MapGet("/sign-in/{password}", async (SignInManager<IdentityUser> signIn, string password) =>
            (
                await signIn.CheckPasswordSignInAsync(
                    (await signIn.UserManager.FindByIdAsync("alice"))!,
                    password,
                    lockoutOnFailure: false
                )
            ).Succeeded
                ? Results.Ok()
                : Results.Unauthorized()
        );
        App.MapGet("/users/{password}", async (UserManager<IdentityUser> users, string password, bool? report) =>
        {
            if (!await users.CheckPasswordAsync((await users.FindByEmailAsync(Alice))!, password) && report == true)
            {
                AuthAudit.LoginFailed("reported", LoginFailureReason.BadCredentials);
            }
        });
        var client = await StartIdentityApiAsync();

        await client.VisitAsync(
            $"/sign-in/{Right}",
            $"/users/{Right}",
            $"/sign-in/{Wrong}",
            $"/users/{Wrong}",
            $"/users/{Wrong}?report=true"
        );
        await LoginAsync(client, Right);
        await client.VisitAsync($"/users/{Wrong}");

        Assert.Equal(
            [
                $"AUTH_LOGIN_FAILURE {Alice}",
                $"AUTH_LOGIN_FAILURE {Alice}",
                "AUTH_LOGIN_FAILURE reported",
                "AUTH_LOGIN_SUCCESS",
                "SESSION_CREATED",
                "ACCOUNT_CHANGE_REFUSED",
            ],
            await TrailAsync("attempted_user")
        );
        Assert.DoesNotContain("horse", Scratch.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_passkey_is_named_as_the_method_and_its_challenge_is_no_login()
    {
        Services.AddScoped<IPasskeyHandler<IdentityUser>, FakePasskeys>();
        Services.AddScoped<UserManager<IdentityUser>, UsersWithPasskeys>();
        App.MapGet("/challenge", (SignInManager<IdentityUser> signIn) => signIn.MakePasskeyRequestOptionsAsync(null));
        App.MapGet("/passkey/{answer}", (SignInManager<IdentityUser> signIn, string answer) =>
            signIn.PasskeySignInAsync(answer)
        );

        await (await StartIdentityApiAsync()).VisitAsync(
            "/passkey/good",
            "/challenge",
            "/passkey/bad",
            "/challenge",
            "/passkey/good"
        );

        Assert.Equal(
            [
                "AUTH_LOGIN_FAILURE passkey InvalidOperationException",
                "AUTH_LOGIN_FAILURE passkey BadCredentials",
                "AUTH_LOGIN_SUCCESS passkey alice",
                "SESSION_CREATED alice",
            ],
            await TrailAsync(Shown)
        );
    }

    [Fact]
    public async Task Identitys_own_id_claim_names_the_user()
    {
        Services.Configure<IdentityOptions>(options => options.ClaimsIdentity.UserIdClaimType = "uid");

        await LoginAsync(await StartIdentityApiAsync(), Right);

        Assert.Equal(["AUTH_LOGIN_SUCCESS alice", "SESSION_CREATED alice"], await TrailAsync("user_id"));
    }

    public class UsersWithPasskeys(IServiceProvider services) : OwnUsers(services)
    {
        public override Task<IdentityResult> AddOrUpdatePasskeyAsync(IdentityUser user, UserPasskeyInfo passkey) =>
            Task.FromResult(IdentityResult.Success);
    }

    private sealed class FakePasskeys(UserManager<IdentityUser> users) : IPasskeyHandler<IdentityUser>
    {
        public Task<PasskeyRequestOptionsResult> MakeRequestOptionsAsync(IdentityUser? user, HttpContext httpContext) =>
            Task.FromResult(new PasskeyRequestOptionsResult { RequestOptionsJson = "{}", AssertionState = "state" });

        public async Task<PasskeyAssertionResult<IdentityUser>> PerformAssertionAsync(
            PasskeyAssertionContext context
        ) =>
            context.CredentialJson == "good"
                ? PasskeyAssertionResult.Success(
                    new UserPasskeyInfo([1], [1], default, 0, null, true, false, false, [], []),
                    (await users.FindByIdAsync("alice"))!
                )
                : PasskeyAssertionResult.Fail<IdentityUser>(new PasskeyException("bad signature"));

        public Task<PasskeyCreationOptionsResult> MakeCreationOptionsAsync(
            PasskeyUserEntity userEntity,
            HttpContext httpContext
        ) => throw new NotSupportedException();

        public Task<PasskeyAttestationResult> PerformAttestationAsync(PasskeyAttestationContext context) =>
            throw new NotSupportedException();
    }
}
