using Microsoft.Extensions.Time.Testing;

namespace AuditGen.AspNetCore.Tests;

public sealed class FloodTests : WebTest
{
    private static readonly string[] Shown = ["failure_reason", "ip_address", "count"];

    private readonly FakeTimeProvider _time = new(DateTimeOffset.UtcNow);

    public FloodTests()
    {
        Builder.Configuration["AuditGen:Floods:PerAddress"] = "2";
        Builder.Configuration["AuditGen:Floods:Total"] = "4";
        Builder.AddAuditGen();
        Services.AddSingleton<TimeProvider>(_time);
        App.Use(
            (http, next) =>
            {
                http.Connection.RemoteIpAddress = IPAddress.Parse(
                    $"10.0.0.{http.Request.Query["from"].FirstOrDefault() ?? "1"}"
                );
                http.User = http.Request.Query.ContainsKey("known") ? User("alice") : http.User;
                return next(http);
            }
        );
        App.MapGet("/denied", () => AuthAudit.AccessDenied());
        App.MapGet("/failed/{reason}", (LoginFailureReason reason) => AuthAudit.LoginFailed("bob", reason));
    }

    [Fact]
    public async Task Refusals_past_an_addresss_limit_are_one_count_after_a_minute_and_then_it_starts_again()
    {
        var client = await StartAsync();

        await client.VisitAsync([.. Enumerable.Repeat("/denied", 5), "/denied?from=2"]);
        _time.Advance(TimeSpan.FromMinutes(1));
        await client.VisitAsync("/denied");

        Assert.Equal(
            [
                "AUTH_ACCESS_DENIED Forbidden 10.0.0.1",
                "AUTH_ACCESS_DENIED Forbidden 10.0.0.1",
                "AUTH_ACCESS_DENIED Forbidden 10.0.0.2",
                "AUTH_ACCESS_DENIED Forbidden 10.0.0.1 3",
                "AUTH_ACCESS_DENIED Forbidden 10.0.0.1",
            ],
            await TrailAsync(Shown)
        );
        Assert.Contains("\"count\":3,", Scratch.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Refusals_past_the_limit_for_all_are_one_count_for_each_event_written_before_the_stop()
    {
        var client = await StartAsync();

        await client.VisitAsync([
            .. Enumerable.Range(1, 7).Select(from => $"/denied?from={from}"),
            "/failed/UnknownUser?from=9",
        ]);

        Assert.Equal(
            ["AUTH_ACCESS_DENIED Forbidden 3", "AUTH_LOGIN_FAILURE UnknownUser 1"],
            (await TrailAsync(Shown))[4..]
        );
        Assert.Equal("AUDIT_STOPPED", Scratch.Records[^1].Type);
    }

    [Fact]
    public async Task A_known_user_and_a_login_to_a_real_account_are_never_folded_and_use_up_nothing()
    {
        var client = await StartAsync();

        await client.VisitAsync([
            .. Enumerable.Repeat("/denied?known", 5),
            .. Enumerable.Repeat("/failed/BadCredentials", 5),
        ]);
        await client.VisitAsync("/denied", "/denied");

        var records = await StopAsync();
        Assert.Equal(12, records.Length);
        Assert.All(records, record => Assert.Null(record["count"]));
    }
}
