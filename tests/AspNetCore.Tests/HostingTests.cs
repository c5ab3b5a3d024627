using Microsoft.Extensions.Options;
using Microsoft.Extensions.Time.Testing;

namespace AuditGen.AspNetCore.Tests;

public sealed class HostingTests : WebTest
{
    [Fact]
    public async Task The_trail_covers_seeding_and_the_start_and_stop_of_every_hosted_service()
    {
        Services.AddHostedService(_ => new Worker("worker"));
        Builder.AddAuditGen();

        _ = App;
        Roles.Grant("seed");
        await StartAsync();
        await App.StopAsync();
        await App.DisposeAsync();

        Assert.Equal(
            ["ROLE_CHANGED seed", "AUDIT_STARTED", "ROLE_CHANGED worker", "ROLE_CHANGED stopping", "AUDIT_STOPPED"],
            Scratch.Records.Select(record => record.Show("user_id"))
        );
        Assert.Equal(
            $"AUDIT_STOPPED AuditGen.AspNetCore.Tests {Environment.MachineName}",
            Scratch.Records[^1].Show("application", "host")
        );
    }

    [Fact]
    public async Task A_host_that_is_only_disposed_still_records_its_stop_and_later_records_go_to_standard_error()
    {
        Builder.AddAuditGen();
        await StartAsync();

        await App.DisposeAsync();
        Roles.Grant("late");

        Assert.Equal(["AUDIT_STARTED", "AUDIT_STOPPED"], Scratch.Records.Select(record => record.Type));
        Assert.Equal("late", Assert.Single(Scratch.Parse(Scratch.Error))["user_id"]);
    }

    [Fact]
    public async Task Two_hosts_in_one_process_each_keep_their_own_records()
    {
        using var other = new Scratch();
        var builder = Prepare(WebApplication.CreateSlimBuilder())
            .AddAuditGen(options => options.File.Directory = other.Logs);
        Builder.AddAuditGen().Services.AddHostedService(_ => new Worker("first's worker"));
        App.MapGet("/", () => Roles.Grant("first"));
        await using var second = builder.Build();
        second.MapGet("/", () => Roles.Grant("second"));

        await second.StartAsync();
        await (await StartAsync()).VisitAsync("/");
        await NewClient(second.Urls.First()).VisitAsync("/");

        Assert.Equal(
            ["AUDIT_STARTED", "ROLE_CHANGED first's worker", "ROLE_CHANGED first"],
            Scratch.Records.Select(record => record.Show("user_id"))
        );
        Assert.Equal(["AUDIT_STARTED", "ROLE_CHANGED second"], other.Records.Select(record => record.Show("user_id")));
        await second.StopAsync();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_worker_gets_the_file_with_or_without_this_package(bool hasPackage)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = Scratch.Root });
        builder.Logging.AddProvider(Log);
        builder.Services.AddHostedService(_ => new Worker("worker"));
        using (var host = (hasPackage ? builder.AddAuditGen() : builder).Build())
        {
            using var audit = hasPackage
                ? null
                : AuditFile.Connect(
                    new AuditFileOptions { Directory = Scratch.Logs },
                    host.Services.GetRequiredService<ILoggerFactory>()
                );
            await host.StartAsync();
            await host.StopAsync();
        }

        Assert.Equal(
            ["AUDIT_STARTED", "ROLE_CHANGED", "ROLE_CHANGED", "AUDIT_STOPPED"],
            Scratch.Records.Select(record => record.Type)
        );
        Assert.Equal(4, Log.Entries.Count(entry => entry.Category == AuditLog.Category));
    }

    [Theory]
    [InlineData("File:Directory", " ")]
    [InlineData("File:RetentionDays", "0")]
    [InlineData("File:RetentionDays", "a year")]
    [InlineData("File:FlushToDisk", "yes")]
    [InlineData("File:Directroy", "logs")]
    [InlineData("File", "audit.log")]
    public async Task A_bad_setting_stops_start_up_with_its_name(string key, string value)
    {
        Builder.AddAuditGen();
        Builder.Configuration["AuditGen:" + key] = value;
        var app = App;

        var error = await Assert.ThrowsAsync<OptionsValidationException>(() => app.StartAsync());

        Assert.StartsWith($"AuditGen:{key} ", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Midnight_and_retention_follow_the_hosts_clock_in_UTC()
    {
        var time = new FakeTimeProvider(new DateTimeOffset(2026, 1, 1, 23, 59, 59, TimeSpan.Zero));
        time.SetLocalTimeZone(TimeZoneInfo.CreateCustomTimeZone("East", TimeSpan.FromHours(13), null, null));
        Builder.AddAuditGen().Services.AddSingleton<TimeProvider>(time);
        await StartAsync();

        time.Advance(TimeSpan.FromSeconds(1));
        Roles.Grant("bob");
        time.Advance(TimeSpan.FromDays(365) - TimeSpan.FromTicks(1));
        Roles.Grant("bob");
        Assert.Equal(
            ["security-audit.2026-01-01.log", "security-audit.2026-01-02.log", "security-audit.2027-01-01.log"],
            Scratch.FileNames
        );
        time.Advance(TimeSpan.FromTicks(1));
        Roles.Grant("bob");

        Assert.Equal(
            ["security-audit.2026-01-02.log", "security-audit.2027-01-01.log", "security-audit.2027-01-02.log"],
            Scratch.FileNames
        );
        Assert.Equal("2026-01-02T00:00:00.0000000Z", Scratch.Records[0]["timestamp"]);
    }

    [UnixFact]
    public async Task While_the_file_fails_records_go_to_standard_error_and_the_health_check_shows_it()
    {
        Builder.AddAuditGen().Services.AddHealthChecks();
        App.MapHealthChecks("/health");
        App.MapGet("/{id}", (string id) => Roles.Grant(id));
        var client = await StartAsync();

        BlockTheDirectory();
        Assert.Equal(HttpStatusCode.OK, await client.VisitAsync("/diverted"));
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await client.VisitAsync("/health"));
        File.Delete(Scratch.Logs);
        Directory.CreateDirectory(Scratch.Logs);
        Assert.Equal("Degraded", await client.GetStringAsync("/health"));
        await client.VisitAsync("/kept");
        Assert.Equal("Healthy", await client.GetStringAsync("/health"));

        Assert.Equal("diverted", Assert.Single(Scratch.Parse(Scratch.Error))["user_id"]);
        Assert.Equal(["ROLE_CHANGED kept"], await TrailAsync("user_id"));
        Assert.Single(Scratch.FileNames);
    }

    [UnixFact]
    public async Task With_ThrowOnFailure_a_login_that_cannot_be_recorded_gets_no_cookie()
    {
        Builder.Configuration["AuditGen:File:ThrowOnFailure"] = "true";
        Builder.AddAuditGen().Services.AddAuthentication().AddCookie();
        MapCookieLogin();
        var client = await StartAsync();
        BlockTheDirectory();

        using var response = await client.GetAsync("/login/alice");

        Assert.Equal(HttpStatusCode.InternalServerError, response.StatusCode);
        Assert.False(response.Headers.Contains("Set-Cookie"));
        Assert.Throws<AuditWriteException>(() => Roles.Grant("bob"));
    }

    [Fact]
    public async Task Start_up_says_so_when_the_authentication_hook_was_displaced()
    {
        Builder.AddAuditGen().Services.AddAuthentication().AddCookie();
        Builder.Host.UseServiceProviderFactory(
            new Autofac.Extensions.DependencyInjection.AutofacServiceProviderFactory(container =>
                Autofac
                    .RegistrationExtensions.RegisterType<AuthenticationService>(container)
                    .As<IAuthenticationService>()
            )
        );

        await StartAsync();

        Assert.Contains("replaced IAuthenticationService", Assert.Single(Log.Complaints), StringComparison.Ordinal);
    }

    private void BlockTheDirectory()
    {
        Directory.Delete(Scratch.Logs, recursive: true);
        File.WriteAllText(Scratch.Logs, "");
    }

    private sealed class Worker(string name) : IHostedService
    {
        public Task StartAsync(CancellationToken cancellationToken) =>
            Task.Run(() => Roles.Grant(name), cancellationToken);

        public Task StopAsync(CancellationToken cancellationToken) =>
            Task.Run(() => Roles.Grant("stopping"), cancellationToken);
    }
}
