using System.Collections.Concurrent;
using System.Text;
using OpenTelemetry.Exporter;
using OpenTelemetry.Logs;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace AuditGen.AspNetCore.Tests;

public sealed class LoggingTests : WebTest
{
    public LoggingTests() => Builder.AddAuditGen();

    [Theory]
    [InlineData("ClearProviders")]
    [InlineData("None")]
    [InlineData("Serilog")]
    public async Task Logging_configuration_silences_nothing(string silencer)
    {
        _ = silencer switch
        {
            "ClearProviders" => Builder.Logging.ClearProviders(),
            "None" => Builder.Configuration["Logging:LogLevel:Default"] = "None",
            _ => (object)Services.AddSerilog(log => log.MinimumLevel.Fatal(), preserveStaticLogger: true),
        };

        await GrantAsync();

        Assert.Equal(["AUDIT_STARTED", "ROLE_CHANGED", "AUDIT_STOPPED"], Scratch.Records.Select(record => record.Type));
        Assert.Empty(Log.Entries);
        Assert.Empty(Scratch.Error);
    }

    [Fact]
    public async Task Serilog_gets_the_fields_with_their_types()
    {
        var sink = new Sink();
        Services.AddSerilog(
            log =>
                log.MinimumLevel.Warning()
                    .MinimumLevel.Override(AuditLog.Category, LogEventLevel.Information)
                    .WriteTo.Sink(sink),
            preserveStaticLogger: true
        );

        await GrantAsync();

        var properties = sink
            .Events.Select(entry => entry.Properties)
            .Single(properties => properties.ContainsKey("role"));
        string[] names = ["SourceContext", "event_type", "outcome", "user_id", "days", "ip_address"];
        Assert.Equal(
            ["SECURITY_AUDIT", "ROLE_CHANGED", "success", "bob", 30, "127.0.0.1"],
            names.Select(name => ((ScalarValue)properties[name]).Value)
        );
    }

    [Fact]
    public async Task A_collector_gets_the_fields_as_OTLP_attributes()
    {
        var received = new ConcurrentQueue<string>();
        await using var collector = Prepare(WebApplication.CreateSlimBuilder()).Build();
        collector.MapPost("/v1/logs", async (HttpRequest request) =>
            received.Enqueue(await new StreamReader(request.Body, Encoding.Latin1).ReadToEndAsync())
        );
        await collector.StartAsync();
        Services.AddAuthentication().AddCookie();
        Services
            .AddOpenTelemetry()
            .WithLogging(logging =>
                logging.AddOtlpExporter(otlp =>
                {
                    (otlp.Endpoint, otlp.Protocol) = (
                        new Uri(collector.Urls.First() + "/v1/logs"),
                        OtlpExportProtocol.HttpProtobuf
                    );
                    otlp.HttpClientFactory = () =>
                        NewClient(collector.Urls.First(), new SocketsHttpHandler { UseProxy = false });
                })
            );
        MapCookieLogin();

        await GrantAsync("/login/alice");
        Assert.True(App.Services.GetRequiredService<LoggerProvider>().ForceFlush());

        var attributes = received.SelectMany(Otlp.Attributes).ToList();
        Assert.All(
            [
                "event_type=ROLE_CHANGED",
                "user_id=bob",
                "days=30",
                "actor_id=alice",
                "ip_address=127.0.0.1",
                "authorities=[READER]",
            ],
            pair => Assert.Contains(pair, attributes)
        );
    }

    private async Task GrantAsync(params string[] before)
    {
        App.MapGet("/grant", () => Roles.Grant("bob"));
        await (await StartAsync()).VisitAsync([.. before, "/grant"]);
        await App.StopAsync();
    }

    private sealed class Sink : ILogEventSink
    {
        public ConcurrentQueue<LogEvent> Events { get; } = new();

        public void Emit(LogEvent logEvent) => Events.Enqueue(logEvent);
    }
}
