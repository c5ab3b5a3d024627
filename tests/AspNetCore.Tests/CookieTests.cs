using System.Collections.Concurrent;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.Extensions.Time.Testing;

namespace AuditGen.AspNetCore.Tests;

public sealed class CookieTests : WebTest
{
    public CookieTests()
    {
        Builder.AddAuditGen();
        Services.AddAuthorization();
    }

    [Fact]
    public async Task A_session_keeps_one_hash_from_sign_in_to_sign_out_and_an_anonymous_sign_out_is_nothing()
    {
        Services.AddAuthentication().AddCookie();
        MapCookieLogin();
        App.MapGet("/forbid", () => Results.Forbid());

        await (await StartAsync()).VisitAsync(
            "/logout",
            "/login/alice",
            "/forbid",
            "/logout",
            "/logout",
            "/login/alice"
        );

        var records = await StopAsync();
        Assert.Equal(
            [
                "AUTH_LOGIN_SUCCESS alice READER",
                "SESSION_CREATED alice",
                "AUTH_ACCESS_DENIED alice",
                "SESSION_DESTROYED alice SIGNED_OUT",
                "AUTH_LOGIN_SUCCESS alice READER",
                "SESSION_CREATED alice",
            ],
            records.Select(record => record.Show("user_id", "authorities", "action"))
        );
        Assert.Matches(
            "^[0-9a-f]{16}$",
            Assert.Single(records[..4].Select(record => record["session_id_hash"]).Distinct())
        );
        Assert.NotEqual(records[0]["session_id_hash"], records[4]["session_id_hash"]);
        Assert.All(records, record => Assert.Equal("alice", record["actor_id"]));
    }

    [Fact]
    public async Task Renewals_are_not_logins_but_a_second_login_and_an_impersonation_are()
    {
        var time = new FakeTimeProvider(DateTimeOffset.UtcNow);
        Services.AddAuthentication().AddCookie(options => options.TimeProvider = time);
        MapCookieLogin();
        App.MapGet("/become/{id}", async (HttpContext http, string id) =>
            await http.SignInAsync(User(id), (await http.AuthenticateAsync()).Properties)
        );
        App.MapGet("/", () => "ok");
        var client = await StartAsync();

        await client.VisitAsync("/login/alice", "/become/alice");
        time.Advance(TimeSpan.FromDays(8));
        Assert.True((await client.GetAsync("/")).Headers.Contains("Set-Cookie"));
        await client.VisitAsync("/login/alice", "/become/bob");

        var logins = (await StopAsync()).Where(record => record.Type == "AUTH_LOGIN_SUCCESS").ToList();
        Assert.Equal(
            [("alice", null), ("alice", null), ("bob", "alice")],
            logins.Select(record => (record["user_id"], record["previous_user_id"]))
        );
        Assert.Equal(3, logins.DistinctBy(record => record["session_id_hash"]).Count());
    }

    [Fact]
    public async Task A_cookie_from_before_AuditGen_is_renewed_and_signed_out_like_any_other()
    {
        Services.AddAuthentication().AddCookie();
        MapCookieLogin();
        App.MapGet("/old", async (HttpContext http, IAuthenticationHandlerProvider handlers) =>
            await ((IAuthenticationSignInHandler)(await handlers.GetHandlerAsync(http, "Cookies"))!).SignInAsync(
                User("alice"),
                null
            )
        );
        App.MapGet("/renew", async (HttpContext http) =>
            await http.SignInAsync(http.User, (await http.AuthenticateAsync()).Properties)
        );

        await (await StartAsync()).VisitAsync("/old", "/logout", "/old", "/renew", "/logout");

        Assert.Equal(["SESSION_DESTROYED alice", "SESSION_DESTROYED alice"], await TrailAsync("user_id"));
    }

    [Fact]
    public async Task One_properties_object_used_for_every_login_hides_none()
    {
        var shared = new AuthenticationProperties { IsPersistent = true };
        Services.AddAuthentication().AddCookie();
        App.MapGet("/login", (HttpContext http) => http.SignInAsync(User("alice"), shared));

        await (await StartAsync()).VisitAsync("/login", "/login");

        Assert.Equal(2, (await TrailAsync()).Count(type => type == "AUTH_LOGIN_SUCCESS"));
    }

    [Fact]
    public async Task Forwarding_and_a_second_cookie_make_one_login_and_one_logout()
    {
        Services
            .AddAuthentication("smart")
            .AddPolicyScheme("smart", null, options => options.ForwardDefault = "main")
            .AddCookie("main")
            .AddCookie("side");
        App.MapGet("/login", async (HttpContext http) =>
        {
            await http.SignInAsync(User("alice"));
            await http.SignInAsync("side", User("alice"));
        });
        App.MapGet("/logout", async (HttpContext http) =>
        {
            await http.SignOutAsync();
            await http.SignOutAsync("side");
        });

        await (await StartAsync()).VisitAsync("/login", "/logout");

        Assert.Equal(
            ["AUTH_LOGIN_SUCCESS main", "SESSION_CREATED main", "SESSION_DESTROYED main"],
            await TrailAsync("scheme")
        );
    }

    [Fact]
    public async Task A_scheme_that_is_ignored_in_configuration_makes_no_login()
    {
        Builder.Configuration["AuditGen:IgnoredSchemes:0"] = "Cookies";
        Services.AddAuthentication().AddCookie();
        MapCookieLogin();

        Assert.Equal(HttpStatusCode.OK, await (await StartAsync()).VisitAsync("/login/alice", "/logout"));

        Assert.Empty(await StopAsync());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_applications_EventsType_keeps_working_and_its_rejection_is_a_revocation(bool hasStore)
    {
        var events = new RevokingEvents();
        Services.AddSingleton(events);
        Services
            .AddAuthentication()
            .AddCookie(options =>
                (options.EventsType, options.SessionStore) = (typeof(RevokingEvents), hasStore ? new SlowStore() : null)
            );
        MapCookieLogin();
        App.MapGet("/private", () => "ok").RequireAuthorization();

        await (await StartAsync()).VisitAsync("/login/alice", "/private");

        var records = await StopAsync();
        Assert.True(events.HasSignedIn);
        Assert.Equal(
            [
                "AUTH_LOGIN_SUCCESS alice",
                "SESSION_CREATED alice",
                "SESSION_DESTROYED alice REVOKED",
                "AUTH_ACCESS_DENIED",
            ],
            records.Select(record => record.Show("user_id", "action"))
        );
        Assert.Equal(records[0]["session_id_hash"], records[2]["session_id_hash"]);
    }

    [Fact]
    public async Task An_expired_or_forged_cookie_is_one_denial_and_no_login_or_logout()
    {
        var time = new FakeTimeProvider(DateTimeOffset.UtcNow);
        Services.AddAuthentication().AddCookie(options => options.TimeProvider = time);
        MapCookieLogin();
        App.MapGet("/private", () => "ok").RequireAuthorization();
        var client = await StartAsync();
        var forger = NewClient();
        forger.DefaultRequestHeaders.Add("Cookie", ".AspNetCore.Cookies=forged");

        await client.VisitAsync("/login/alice");
        time.Advance(TimeSpan.FromDays(15));
        await client.VisitAsync("/private", "/logout");
        await forger.VisitAsync("/private", "/logout");

        Assert.Equal(
            ["AUTH_LOGIN_SUCCESS", "SESSION_CREATED", "AUTH_ACCESS_DENIED", "AUTH_ACCESS_DENIED"],
            await TrailAsync()
        );
    }

    [Fact]
    public async Task A_sign_in_that_throws_is_no_login()
    {
        Services
            .AddAuthentication()
            .AddCookie(options => options.Events.OnSigningIn = _ => throw new InvalidOperationException());
        MapCookieLogin();

        Assert.Equal(HttpStatusCode.InternalServerError, await (await StartAsync()).VisitAsync("/login/alice"));

        Assert.Empty(await StopAsync());
    }

    private sealed class RevokingEvents : CookieAuthenticationEvents
    {
        public bool HasSignedIn { get; private set; }

        public override Task SignedIn(CookieSignedInContext context) => Task.FromResult(HasSignedIn = true);

        public override Task ValidatePrincipal(CookieValidatePrincipalContext context)
        {
            context.RejectPrincipal();
            return context.HttpContext.SignOutAsync();
        }
    }

    private sealed class SlowStore : ITicketStore
    {
        private readonly ConcurrentDictionary<string, AuthenticationTicket> _tickets = new();

        public Task<string> StoreAsync(AuthenticationTicket ticket) =>
            Task.FromResult(_tickets.TryAdd("key", ticket) ? "key" : "");

        public Task RenewAsync(string key, AuthenticationTicket ticket) => Task.FromResult(_tickets[key] = ticket);

        public Task<AuthenticationTicket?> RetrieveAsync(string key) => Task.Run(() => _tickets.GetValueOrDefault(key));

        public Task RemoveAsync(string key) => Task.FromResult(_tickets.TryRemove(key, out _));
    }
}
