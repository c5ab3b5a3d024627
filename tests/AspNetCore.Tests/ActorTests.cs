namespace AuditGen.AspNetCore.Tests;

public sealed class ActorTests : WebTest
{
    public ActorTests()
    {
        Builder.AddAuditGen();
        Services.AddAuthentication().AddCookie();
    }

    [Fact]
    public async Task An_impersonator_is_named_until_another_actor_is_given()
    {
        App.MapGet("/become", (HttpContext http) =>
        {
            var alice = User("alice");
            alice.Identities.Single().Actor = new ClaimsIdentity([new Claim("sub", "admin")]);
            return http.SignInAsync(alice);
        });
        App.MapGet("/grant", () =>
        {
            Roles.Grant("bob");
            using var tenant = AuditContext.Begin(tenantId: "acme");
            Roles.Grant("bob");
            using var job = AuditContext.Begin(actorId: "job");
            Roles.Grant("bob");
        });

        await (await StartAsync()).VisitAsync("/become", "/grant");

        Assert.Equal(
            [
                "AUTH_LOGIN_SUCCESS alice admin",
                "SESSION_CREATED alice admin",
                "ROLE_CHANGED alice admin",
                "ROLE_CHANGED alice admin",
                "ROLE_CHANGED job",
            ],
            await TrailAsync("actor_id", "impersonator_id")
        );
    }

    [Fact]
    public async Task A_record_after_the_end_of_its_request_says_so_unless_its_context_was_carried_on_purpose()
    {
        ExecutionContext? flow = null;
        AuditContext? carried = null;
        App.MapGet("/", () =>
        {
            Roles.Grant("during");
            (flow, carried) = (ExecutionContext.Capture(), AuditContext.Current);
        });
        await (await StartAsync()).VisitAsync("/");
        await App.StopAsync();

        ExecutionContext.Run(flow!, _ => Roles.Grant("after"), null);
        using (carried!.Enter())
        {
            Roles.Grant("carried");
        }

        Assert.Equal(
            ["ROLE_CHANGED during", "ROLE_CHANGED after true", "ROLE_CHANGED carried"],
            await TrailAsync("user_id", "request_ended")
        );
    }

    [Fact]
    public async Task A_tenant_header_that_is_set_to_null_believes_none()
    {
        Builder.Configuration.AddJsonStream(
            new MemoryStream("""{ "AuditGen": { "TenantHeader": null } }"""u8.ToArray())
        );
        App.MapGet("/", () => Roles.Grant("bob"));
        var client = await StartAsync();
        client.DefaultRequestHeaders.Add("X-Tenant-ID", "someone-elses");

        await client.VisitAsync("/");

        Assert.Equal(["ROLE_CHANGED"], await TrailAsync("tenant_id"));
    }

    [Fact]
    public async Task A_marked_call_that_forbids_or_challenges_fails_although_the_response_is_a_redirect()
    {
        App.MapGet("/forbid", (HttpContext http) => RunAsync(() => http.ForbidAsync()));
        App.MapGet("/challenge", (HttpContext http) => RunAsync(() => http.ChallengeAsync()));

        Assert.Equal(HttpStatusCode.Redirect, await (await StartAsync()).VisitAsync("/forbid", "/challenge"));

        Assert.Equal(
            ["HTTP 403", "HTTP 401"],
            (await StopAsync()).Where(record => record.Type == "RUN").Select(record => record["failure_reason"])
        );
    }

    [AuditEvent("RUN")]
    private static async Task RunAsync(Func<Task> work) => await work();
}
