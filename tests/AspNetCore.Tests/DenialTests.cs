using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;

namespace AuditGen.AspNetCore.Tests;

public sealed class DenialTests : WebTest
{
    public DenialTests()
    {
        Builder.AddAuditGen();
        Services.AddAuthentication("Cookies").AddCookie().AddCookie("second");
        Services.AddAuthorization();
    }

    [Fact]
    public async Task Each_way_of_refusing_is_one_denial()
    {
        MapCookieLogin();
        App.MapGet("/admin", () => "ok")
            .RequireAuthorization(policy => policy.AddAuthenticationSchemes("Cookies", "second").RequireRole("ADMIN"));
        App.MapGet("/forbid", () => Results.Forbid());
        App.MapGet("/challenge", () => Results.Challenge());
        App.MapGet("/status/{status}", (int status) => Results.StatusCode(status));

        await (await StartAsync()).VisitAsync(
            "/admin",
            "/challenge",
            "/status/401",
            "/login/alice",
            "/admin?a=b",
            "/forbid",
            "/status/403",
            "/status/404"
        );

        var denials = (await StopAsync()).Where(record => record.Type == "AUTH_ACCESS_DENIED").ToList();
        Assert.Equal(
            [
                "AUTH_ACCESS_DENIED /admin NotAuthenticated",
                "AUTH_ACCESS_DENIED /challenge NotAuthenticated",
                "AUTH_ACCESS_DENIED /status/401 NotAuthenticated",
                "AUTH_ACCESS_DENIED /admin Forbidden alice RolesAuthorizationRequirement",
                "AUTH_ACCESS_DENIED /forbid Forbidden alice",
                "AUTH_ACCESS_DENIED /status/403 Forbidden alice",
            ],
            denials.Select(record => record.Show("resource", "failure_reason", "user_id", "requirements"))
        );
        Assert.All(denials, record =>
            Assert.Equal("AUTH_ACCESS_DENIED Warning failure GET", record.Show("level", "outcome", "method"))
        );
    }

    [Fact]
    public async Task The_applications_result_handler_keeps_working_and_its_answer_decides()
    {
        Services.AddSingleton<IAuthorizationMiddlewareResultHandler, HidingHandler>();
        App.MapGet("/{page}", () => "ok").RequireAuthorization();
        var client = await StartAsync();

        Assert.Equal(HttpStatusCode.NotFound, await client.VisitAsync("/hidden"));
        Assert.Equal(HttpStatusCode.OK, await client.VisitAsync("/lenient"));

        Assert.Equal(["AUTH_ACCESS_DENIED /hidden"], await TrailAsync("resource"));
    }

    [Fact]
    public async Task Asking_whether_to_show_a_button_is_no_denial()
    {
        App.MapGet("/", async (HttpContext http, IAuthorizationService authorization) =>
            (
                await authorization.AuthorizeAsync(
                    http.User,
                    new AuthorizationPolicyBuilder().RequireRole("ADMIN").Build()
                )
            ).Succeeded
        );

        Assert.Equal("false", await (await StartAsync()).GetStringAsync("/"));

        Assert.Empty(await StopAsync());
    }

    [Fact]
    public async Task An_error_page_adds_no_denial_and_does_not_take_the_resources_place()
    {
        App.UseStatusCodePagesWithReExecute("/error");
        App.UseRouting();
        App.MapGet("/reset/{token}", () => Results.StatusCode(403));
        App.MapGet("/error", () => "sorry");

        Assert.Equal(
            "sorry",
            await (await (await StartAsync()).GetAsync("/reset/hunter2")).Content.ReadAsStringAsync()
        );

        Assert.Equal(["AUTH_ACCESS_DENIED /reset/***"], await TrailAsync("resource"));
    }

    [Fact]
    public async Task A_refusal_that_a_status_page_replaces_is_a_denial_and_one_that_its_handler_takes_back_is_none()
    {
        App.UseStatusCodePagesWithRedirects("/error/{0}");
        App.MapGet("/status/{status}", (int status) => Results.StatusCode(status));
        App.MapGet("/hopeful", (HttpResponse response) =>
        {
            response.StatusCode = 401;
            response.StatusCode = 204;
        });

        await (await StartAsync()).VisitAsync("/status/403", "/status/401", "/status/404", "/hopeful");

        Assert.Equal(
            ["AUTH_ACCESS_DENIED /status/403 Forbidden", "AUTH_ACCESS_DENIED /status/401 NotAuthenticated"],
            await TrailAsync("resource", "failure_reason")
        );
    }

    [Fact]
    public async Task A_denial_names_the_roles_claims_and_policy_that_were_wanted()
    {
        Services
            .AddAuthorizationBuilder()
            .AddPolicy("Payroll", policy =>
                policy.RequireRole("READER").RequireClaim("team", "hr").RequireClaim("api_key", "hunter2")
            );
        MapCookieLogin();
        App.MapGet("/admin", () => "ok").RequireAuthorization(new AuthorizeAttribute { Roles = "ADMIN, OWNER" });
        App.MapGet("/payroll", () => "ok").RequireAuthorization("Payroll");

        await (await StartAsync()).VisitAsync("/admin", "/login/alice", "/admin", "/payroll");

        Assert.Equal(
            [
                "AUTH_ACCESS_DENIED ADMIN,OWNER",
                "AUTH_ACCESS_DENIED ADMIN,OWNER",
                "AUTH_ACCESS_DENIED team=hr,api_key Payroll",
            ],
            (await TrailAsync("required_roles", "required_claims", "required_policies")).Where(line =>
                line.Contains(' ', StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public async Task Each_hub_method_that_is_refused_is_a_denial()
    {
        Services.AddSignalR();
        App.Use(
            (http, next) =>
            {
                http.User = User("alice", "READER");
                return next(http);
            }
        );
        App.MapHub<AdminHub>("/hub");
        await StartAsync();
        await using var hub = await ConnectAsync("/hub");

        await hub.InvokeAsync(nameof(AdminHub.Read));
        await Assert.ThrowsAsync<HubException>(() => hub.InvokeAsync(nameof(AdminHub.Purge)));
        await Assert.ThrowsAsync<HubException>(() => hub.InvokeAsync(nameof(AdminHub.Purge)));
        await hub.StopAsync();

        Assert.Equal(
            Enumerable.Repeat("AUTH_ACCESS_DENIED alice AdminHub.Purge Forbidden ADMIN", 2),
            await TrailAsync("actor_id", "resource", "failure_reason", "required_roles")
        );
    }

    [Fact]
    public async Task An_applications_own_login_code_writes_the_same_events_and_nothing_twice()
    {
        App.MapGet("/token", () => AuthAudit.LoginSucceeded("bob", ["ADMIN"]));
        App.MapGet("/wrong", () =>
        {
            AuthAudit.LoginFailed("bob\n", LoginFailureReason.BadCredentials);
            return Results.Unauthorized();
        });
        App.MapGet("/document", () =>
        {
            AuthAudit.AccessDenied("document/7");
            return Results.Forbid();
        });
        App.MapGet("/session", () =>
        {
            AuthAudit.SessionCreated("bob", "raw-session-id");
            AuthAudit.SessionDestroyed("bob", "raw-session-id");
        });
        App.MapGet("/both", async (HttpContext http) =>
        {
            await http.SignInAsync(User("carol"));
            AuthAudit.LoginSucceeded("carol");
        });

        await (await StartAsync()).VisitAsync("/token", "/wrong", "/document", "/session", "/both");

        Assert.Equal(
            [
                "AUTH_LOGIN_SUCCESS bob ADMIN 127.0.0.1",
                "AUTH_LOGIN_FAILURE bob\ufffd BadCredentials 127.0.0.1",
                "AUTH_ACCESS_DENIED Forbidden document/7 127.0.0.1",
                "SESSION_CREATED bob 127.0.0.1",
                "SESSION_DESTROYED bob 127.0.0.1",
                "AUTH_LOGIN_SUCCESS carol 127.0.0.1",
                "SESSION_CREATED carol 127.0.0.1",
            ],
            await TrailAsync("user_id", "authorities", "attempted_user", "failure_reason", "resource", "ip_address")
        );
        Assert.DoesNotContain("raw-session-id", Scratch.Text, StringComparison.Ordinal);
    }

    public sealed class AdminHub : Hub
    {
        [Authorize(Roles = "READER")]
        public void Read() { }

        [Authorize(Roles = "ADMIN")]
        public void Purge() { }
    }

    private sealed class HidingHandler : IAuthorizationMiddlewareResultHandler
    {
        public Task HandleAsync(
            RequestDelegate next,
            HttpContext context,
            AuthorizationPolicy policy,
            PolicyAuthorizationResult authorizeResult
        ) => context.Request.Path == "/lenient" ? next(context) : Results.NotFound().ExecuteAsync(context);
    }
}
