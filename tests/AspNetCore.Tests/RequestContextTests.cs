using System.Net.Sockets;
using System.Text;
using CsCheck;
using Microsoft.AspNetCore.HttpOverrides;

namespace AuditGen.AspNetCore.Tests;

public sealed class RequestContextTests : WebTest
{
    public RequestContextTests()
    {
        Builder.AddAuditGen();
        Services.AddAuthentication().AddCookie();
    }

    [Fact]
    public async Task A_role_change_says_who_made_it_and_from_where_and_holds_no_credential()
    {
        MapCookieLogin();
        MapGrant();
        var client = await StartAsync();
        var cookie = (await client.GetAsync("/login/alice")).Headers.GetValues("Set-Cookie").Single().Split('=', ';')[
            1
        ];
        client.DefaultRequestHeaders.Add("User-Agent", "browser/1");
        client.DefaultRequestHeaders.Add("X-Tenant-ID", "acme");
        client.DefaultRequestHeaders.Add("X-Forwarded-For", "203.0.113.9");
        client.DefaultRequestHeaders.Add("Authorization", "Bearer hunter2");
        client.DefaultRequestHeaders.Add("traceparent", "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01");

        await client.VisitAsync("/grant/bob?access_token=hunter2");

        var records = await StopAsync();
        Assert.Equal(
            "ROLE_CHANGED bob alice 127.0.0.1 acme browser/1 /grant/bob GET 0af7651916cd43dd8448eb211c80319c",
            records[^1]
                .Show(
                    "user_id",
                    "actor_id",
                    "ip_address",
                    "tenant_id",
                    "user_agent",
                    "request_uri",
                    "request_method",
                    "trace_id"
                )
        );
        Assert.Equal(records[0]["session_id_hash"], records[^1]["session_id_hash"]);
        Assert.All([cookie, "hunter2"], secret =>
            Assert.DoesNotContain(secret, Scratch.Text + Scratch.Error, StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Two_hundred_users_at_once_never_get_each_others_context()
    {
        const int Users = 200;
        var arrived = 0;
        var everyone = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        MapCookieLogin();
        App.MapGet("/grant/{id}", async (string id) =>
        {
            _ = Interlocked.Increment(ref arrived) == Users && everyone.TrySetResult();
            await everyone.Task;
            Roles.Grant(id);
        });
        await StartAsync();

        await Task.WhenAll(
            Enumerable
                .Range(0, Users)
                .Select(number =>
                {
                    var client = NewClient();
                    client.DefaultRequestHeaders.Add("X-Tenant-ID", $"u{number}");
                    return client.VisitAsync($"/login/u{number}", $"/grant/u{number}");
                })
        );

        var records = await StopAsync();
        Assert.All(records, record =>
            Assert.Equal((record["user_id"], record["user_id"]), (record["actor_id"], record["tenant_id"]))
        );
        Assert.Equal(
            Enumerable.Repeat(3, Users),
            records.GroupBy(record => (record["session_id_hash"], record["user_id"])).Select(session => session.Count())
        );
    }

    [Fact]
    public async Task Work_that_outlives_its_request_keeps_that_context_while_the_connection_serves_another()
    {
        var release = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var work = Task.CompletedTask;
        MapCookieLogin();
        App.MapGet("/queue/{token}", () =>
        {
            work = release.Task.ContinueWith(_ => Roles.Grant("late"), TaskScheduler.Default);
        });
        App.MapGet("/release", () => release.TrySetResult() ? work : Task.CompletedTask);
        var client = await StartAsync();

        client.DefaultRequestHeaders.Add("X-Tenant-ID", "first");
        await client.VisitAsync("/login/alice", "/queue/hunter2");
        client.DefaultRequestHeaders.Clear();
        await client.VisitAsync("/login/bob", "/release");

        var records = await StopAsync();
        Assert.Equal(
            "ROLE_CHANGED alice first /queue/*** 127.0.0.1",
            records[^1].Show("actor_id", "tenant_id", "request_uri", "ip_address")
        );
        Assert.Equal(records[0]["session_id_hash"], records[^1]["session_id_hash"]);
    }

    [Fact]
    public async Task Hostile_bytes_on_the_wire_stay_inside_their_fields()
    {
        App.MapGet("/{*rest}", () => Roles.Grant("bob"));
        var port = (await StartAsync()).BaseAddress!.Port;
        using var socket = new TcpClient();
        await socket.ConnectAsync(IPAddress.Loopback, port);

        await socket
            .GetStream()
            .WriteAsync(
                Encoding.UTF8.GetBytes(
                    $"GET /a%0Ab%3Fc%22 HTTP/1.1\r\nHost: x\r\n"
                        + $"User-Agent: a\tb\u001b[2J\u2028\u202e\"}}{new string('x', 500)}\r\n"
                        + $"X-Tenant-ID: {new string('t', 5000)}\r\nConnection: close\r\n\r\n"
                )
            );
        await socket.GetStream().CopyToAsync(Stream.Null);

        var record = Assert.Single(await StopAsync());
        Assert.Equal("a\ufffdb\ufffd[2J\ufffd\ufffd\"}".PadRight(200, 'x'), record["user_agent"]);
        Assert.Equal(new string('t', 200), record["tenant_id"]);
        Assert.Equal("/a%0Ab%3Fc%22", record["request_uri"]);
    }

    [Fact]
    public void Any_login_name_is_recorded_short_and_printable() =>
        Gen.String[Gen.Char, 1, 400]
            .Sample(
                name =>
                {
                    using var capture = AuditCapture.Start();
                    AuthAudit.LoginFailed(name, LoginFailureReason.UnknownUser);
                    return Scratch.Parse(capture.Records[0].Json).Single()["attempted_user"]
                            is { Length: > 0 and <= 200 } text
                        && !text.Any(char.IsControl);
                },
                seed: "0000aBcDeFg1",
                iter: 200,
                threads: 1
            );

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_address_follows_the_forwarded_headers_set_up_and_start_up_warns_if_that_believes_anyone(
        bool knowsProxies
    )
    {
        Services.Configure<ForwardedHeadersOptions>(options =>
        {
            options.ForwardedHeaders = ForwardedHeaders.XForwardedFor;
            if (!knowsProxies)
            {
                options.KnownProxies.Clear();
                options.KnownIPNetworks.Clear();
            }
        });
        App.UseForwardedHeaders();
        MapGrant();
        var client = await StartAsync();
        client.DefaultRequestHeaders.Add("X-Forwarded-For", "::ffff:203.0.113.9");

        await client.VisitAsync("/grant/bob");

        Assert.Equal(["ROLE_CHANGED 203.0.113.9"], await TrailAsync("ip_address"));
        Assert.Equal(knowsProxies ? 0 : 1, Log.Complaints.Length);
    }

    [Fact]
    public async Task A_routes_secret_is_masked_before_routing_too_and_another_routes_path_is_not()
    {
        App.Use(
                (http, next) =>
                {
                    Roles.Grant("early");
                    return next(http);
                }
            )
            .UseRouting();
        App.MapGet("/invite/{resetToken}/accept", () => { });
        App.MapGet("/invite/all/accept", () => Roles.Grant("late"));

        await (await StartAsync()).VisitAsync("/invite/hunter2/accept", "/invite/all/accept");

        Assert.Equal(
            ["ROLE_CHANGED /invite/***/accept", "ROLE_CHANGED /invite/***/accept", "ROLE_CHANGED /invite/all/accept"],
            await TrailAsync("request_uri")
        );
    }

    [Fact]
    public async Task The_tenant_claim_beats_the_header()
    {
        App.MapGet("/login", (HttpContext http) =>
            http.SignInAsync(
                new ClaimsPrincipal(new ClaimsIdentity([new("sub", "alice"), new("tenant_id", "own")], "Test"))
            )
        );
        MapGrant();
        var client = await StartAsync();
        client.DefaultRequestHeaders.Add("X-Tenant-ID", "other");

        await client.VisitAsync("/login", "/grant/bob");

        Assert.Equal(
            ["AUTH_LOGIN_SUCCESS alice own", "SESSION_CREATED alice own", "ROLE_CHANGED alice own"],
            await TrailAsync("actor_id", "tenant_id")
        );
    }

    [Fact]
    public async Task The_tenant_resolver_can_be_replaced_and_one_that_throws_costs_only_the_tenant()
    {
        Builder.AddAuditGen(options => options.TenantResolver = http => http.Request.Query["tenant"].Single());
        MapGrant();

        Assert.Equal(HttpStatusCode.OK, await (await StartAsync()).VisitAsync("/grant/bob?tenant=acme", "/grant/bob"));

        Assert.Equal(
            ["ROLE_CHANGED acme 127.0.0.1", "ROLE_CHANGED 127.0.0.1"],
            await TrailAsync("tenant_id", "ip_address")
        );
    }

    [Fact]
    public async Task The_records_of_one_request_share_a_trace_id_even_with_no_logging()
    {
        Builder.Logging.ClearProviders();
        MapCookieLogin();

        await (await StartAsync()).VisitAsync("/login/alice", "/login/alice");

        var records = await StopAsync();
        Assert.Equal([2, 2], records.GroupBy(record => record["trace_id"]).Select(trace => trace.Count()));
        Assert.All(records, record => Assert.Matches("^[0-9a-f]{32}$", record["trace_id"]));
    }

    private void MapGrant() => App.MapGet("/grant/{id}", (string id) => Roles.Grant(id));
}
