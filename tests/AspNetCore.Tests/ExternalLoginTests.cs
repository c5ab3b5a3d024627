using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.WebUtilities;

namespace AuditGen.AspNetCore.Tests;

public sealed class ExternalLoginTests : IdentityTest
{
    private static readonly string[] Shown = ["auth_method", "user_id", "attempted_user", "failure_reason"];

    public ExternalLoginTests()
    {
        Builder.AddAuditGen();
        AddIdentityApi();
        Services
            .AddAuthentication(options => options.DefaultChallengeScheme = "provider")
            .AddOAuth("provider", options =>
            {
                (options.ClientId, options.ClientSecret, options.CallbackPath) = ("client", "secret", "/callback");
                (options.AuthorizationEndpoint, options.TokenEndpoint) = (
                    "http://127.0.0.1/authorize",
                    "http://127.0.0.1/token"
                );
                options.BackchannelHttpHandler = new FakeTokenEndpoint();
                options.SignInScheme = IdentityConstants.ExternalScheme;
                options.CorrelationCookie.SecurePolicy = CookieSecurePolicy.None;
                options.Events.OnCreatingTicket = context =>
                {
                    context.Identity!.AddClaim(new Claim(ClaimTypes.NameIdentifier, "key-1"));
                    return Task.CompletedTask;
                };
            });
        App.MapGet("/start", (SignInManager<IdentityUser> signIn) =>
            Results.Challenge(signIn.ConfigureExternalAuthenticationProperties("provider", "/finish"), ["provider"])
        );
        App.MapGet("/finish", async (SignInManager<IdentityUser> signIn) =>
        {
            var info = (await signIn.GetExternalLoginInfoAsync())!;
            await signIn.ExternalLoginSignInAsync(info.LoginProvider, info.ProviderKey, isPersistent: false);
        });
        App.MapGet("/private", () => "ok").RequireAuthorization();
    }

    [Fact]
    public async Task The_round_trip_is_one_login_or_one_failure()
    {
        var client = await StartWithAliceAsync();

        await client.VisitAsync(await CallbackAsync(client, "code=c"), "/finish");
        await WithAliceAsync(
            (users, alice) => users.AddLoginAsync(alice, new UserLoginInfo("provider", "key-1", null))
        );
        await client.VisitAsync(await CallbackAsync(client, "code=c"), "/finish");
        await WithAliceAsync((users, alice) => users.SetLockoutEndDateAsync(alice, DateTimeOffset.MaxValue));
        await client.VisitAsync(await CallbackAsync(client, "code=c"), "/finish");

        Assert.Equal(
            [
                "AUTH_LOGIN_FAILURE external provider:key-1 UnknownUser",
                "AUTH_LOGIN_SUCCESS external alice",
                "SESSION_CREATED alice",
                $"AUTH_LOGIN_FAILURE external alice {Alice} LockedOut",
            ],
            await TrailAsync(Shown)
        );
    }

    [Fact]
    public async Task A_refusal_by_the_provider_is_a_failure_and_being_sent_there_by_a_policy_is_a_denial()
    {
        var client = await StartWithAliceAsync();

        await client.VisitAsync(await CallbackAsync(client, "error=access_denied"), "/private");

        Assert.Equal(
            ["AUTH_LOGIN_FAILURE external AuthenticationFailureException", "AUTH_ACCESS_DENIED NotAuthenticated"],
            await TrailAsync(Shown)
        );
    }

    [Fact]
    public async Task A_forged_callback_is_a_failure_under_a_path_base_too_and_a_lookalike_path_is_not()
    {
        App.UsePathBase("/shop").UseAuthentication().UseAuthorization();

        await (await StartWithAliceAsync()).VisitAsync("/shop/callback?code=c&state=forged", "/other/callback?code=c");

        Assert.Equal(["AUTH_LOGIN_FAILURE /shop/callback"], await TrailAsync("request_uri"));
    }

    private static async Task<string> CallbackAsync(HttpClient client, string answer)
    {
        var redirect = (await client.GetAsync("/start")).Headers.Location!;
        return $"/callback?{answer}&state={QueryHelpers.ParseQuery(redirect.Query)["state"]}";
    }

    private sealed class FakeTokenEndpoint : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        ) => Task.FromResult(new HttpResponseMessage { Content = JsonContent.Create(new { access_token = "token" }) });
    }
}
