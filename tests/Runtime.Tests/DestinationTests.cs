using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace AuditGen.Runtime.Tests;

public sealed class DestinationTests : IDisposable
{
    private readonly ErrorOutput _error = new();

    public void Dispose() => _error.Dispose();

    [Fact]
    public void Without_a_sink_or_a_logger_a_record_goes_to_standard_error()
    {
        using var trail = AuditLog.Connect(
            new AuditTrail(sink: null)
            {
                Clock = () => new DateTimeOffset(2026, 1, 5, 11, 30, 0, TimeSpan.FromHours(2)),
            }
        );

        Users.Grant("zoë");

        Assert.Equal(
            """{"timestamp":"2026-01-05T09:30:00.0000000Z","level":"Warning","event_type":"ROLE_CHANGED","""
                + "\"outcome\":\"success\",\"action\":\"GRANTED\",\"operation\":\"Users.Grant\","
                + "\"user_id\":\"zoë\",\"days\":1}\n",
            _error.ToString()
        );
    }

    [Fact]
    public void A_clock_that_throws_costs_neither_the_record_nor_the_result()
    {
        using var audit = AuditCapture.Start();
        using var trail = new AuditTrail(sink: null) { Clock = () => throw new NotSupportedException() }.BeginScope();
        var before = DateTime.UtcNow;

        Assert.Equal(3, Users.Grant("u1"));

        Assert.InRange((DateTime)Assert.Single(audit.Records)["timestamp"]!, before, DateTime.UtcNow);
    }

    [Fact]
    public void A_legacy_console_gets_escapes_and_loses_no_character()
    {
        using var legacy = new ErrorOutput(Encoding.Latin1);

        Users.Grant("zoë 李 😀");

        Assert.True(Ascii.IsValid(legacy.ToString()));
        Assert.Equal("zoë 李 😀", JsonDocument.Parse(legacy.ToString()).RootElement.GetProperty("user_id").GetString());
    }

    [Fact]
    public void A_logger_gets_the_same_names_as_typed_state_until_it_is_disconnected()
    {
        using var provider = new MemoryProvider();
        using (AuditLog.Connect(provider.Factory))
        using (AuditContext.Begin("alice"))
        {
            Users.Grant("u1", 2);
        }

        Users.Grant("u2");

        var entry = Assert.Single(provider.Entries);
        Assert.Equal(
            ("SECURITY_AUDIT", LogLevel.Warning, 415732166, "ROLE_CHANGED"),
            (entry.Category, entry.Level, entry.Id.Id, entry.Id.Name)
        );
        Assert.Equal(DateTimeKind.Utc, Assert.IsType<DateTime>(entry.State[0].Value).Kind);
        Assert.Equal(
            [
                new("level", "Warning"),
                new("event_type", "ROLE_CHANGED"),
                new("outcome", "success"),
                new("action", "GRANTED"),
                new("operation", "Users.Grant"),
                new("actor_id", "alice"),
                new("user_id", "u1"),
                new("days", 2),
                new(
                    "{OriginalFormat}",
                    "{event_type} {outcome} action={action} operation={operation} actor_id={actor_id}"
                        + " user_id={user_id} days={days}"
                ),
            ],
            entry.State.Skip(1)
        );
        Assert.Equal(
            """ROLE_CHANGED success action="GRANTED" operation="Users.Grant" actor_id="alice" user_id="u1" days=2""",
            entry.Message
        );
        Assert.Contains("u2", Assert.Single(_error.Lines), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_connected_factory_gets_a_record_once_in_whatever_order_they_leave()
    {
        using MemoryProvider first = new(),
            second = new();
        var early = AuditLog.Connect(first.Factory);
        using var again = AuditLog.Connect(second.Factory);
        using var twice = AuditLog.Connect(second.Factory);
        using var host = AuditLog.Connect(new AuditTrail(sink: null, second.Factory));

        Users.Grant("u1");
        early.Dispose();
        early.Dispose();
        Users.Grant("u2");

        Assert.Equal((1, 2, 0), (first.Entries.Count, second.Entries.Count, _error.Lines.Length));
    }

    [Fact]
    public void A_record_that_is_filtered_out_or_whose_provider_throws_goes_to_standard_error()
    {
        using MemoryProvider silenced = new(LogLevel.None),
            broken = new() { OnLog = () => throw new IOException() };
        using var empty = LoggerFactory.Create(_ => { });

        foreach (var factory in new[] { silenced.Factory, broken.Factory, empty })
        {
            using var connection = AuditLog.Connect(factory);
            Assert.Equal(3, Users.Grant("u1"));
        }

        Assert.Equal(3, _error.Lines.Length);
    }

    [Fact]
    public void A_provider_that_calls_a_marked_method_loses_neither_record()
    {
        using var provider = new MemoryProvider { OnLog = () => Users.Grant("inner") };
        using var connection = AuditLog.Connect(provider.Factory);

        Users.Grant("outer");

        Assert.Contains("outer", Assert.Single(provider.Entries).Message, StringComparison.Ordinal);
        Assert.Contains("inner", Assert.Single(_error.Lines), StringComparison.Ordinal);
    }

    [Fact]
    public void A_sink_that_calls_a_marked_method_loses_neither_record()
    {
        var sink = new MemorySink { OnWrite = () => Users.Grant("inner") };
        using var connection = AuditLog.Connect(new AuditTrail(sink));

        Users.Grant("outer");

        Assert.Contains("outer", Assert.Single(sink.Lines), StringComparison.Ordinal);
        Assert.Contains("inner", Assert.Single(_error.Lines), StringComparison.Ordinal);
    }

    [Fact]
    public void A_failed_sink_falls_back_even_though_a_logger_took_the_record()
    {
        using var provider = new MemoryProvider();
        using var connection = AuditLog.Connect(
            new AuditTrail(new MemorySink { OnWrite = () => throw new IOException() }, provider.Factory)
        );

        Users.Grant("u1");

        Assert.Equal((1, 1), (provider.Entries.Count, _error.Lines.Length));
    }

    [Fact]
    public async Task A_trail_can_throw_on_failure_but_never_over_the_methods_own_exception()
    {
        using var connection = AuditLog.Connect(
            new AuditTrail(new MemorySink { OnWrite = () => throw new IOException("Disk full") })
            {
                ThrowOnFailure = true,
            }
        );

        Assert.IsType<IOException>(Assert.Throws<AuditWriteException>(() => Users.Grant("u1")).InnerException);
        await Assert.ThrowsAsync<AuditWriteException>(() => Users.Later(Task.Delay(1)));
        Assert.Throws<TimeoutException>(() => Users.Fail());
        await Assert.ThrowsAsync<FormatException>(() => Users.Later(Task.FromException(new FormatException())));

        Assert.Equal(
            ["success", "success", "failure", "failure"],
            _error.Lines.Select(line => JsonDocument.Parse(line).RootElement.GetProperty("outcome").GetString())
        );
    }

    [Fact]
    public void A_record_goes_to_the_trail_of_its_scope_else_to_the_latest()
    {
        MemorySink first = new(),
            second = new();
        var scoped = new AuditTrail(first);
        using var one = AuditLog.Connect(scoped);
        using var two = AuditLog.Connect(new AuditTrail(second));

        using (scoped.BeginScope())
        {
            Users.Grant("inside");
        }

        Users.Grant("outside");

        Assert.Contains("inside", Assert.Single(first.Lines), StringComparison.Ordinal);
        Assert.Contains("outside", Assert.Single(second.Lines), StringComparison.Ordinal);
    }

    [Fact]
    public void No_record_is_lost_or_repeated_while_connections_come_and_go()
    {
        using var provider = new MemoryProvider();

        Parallel.For(0, 4000, new ParallelOptions { MaxDegreeOfParallelism = 8 }, index =>
        {
            using var connection = index % 3 == 0 ? AuditLog.Connect(provider.Factory) : null;
            Users.Grant("u1", index);
        });

        var logged = provider.Entries.Select(entry =>
            (int)entry.State.Single(property => property.Key == "days").Value!
        );
        var printed = _error.Lines.Select(line => JsonDocument.Parse(line).RootElement.GetProperty("days").GetInt32());
        Assert.Equal(Enumerable.Range(0, 4000), logged.Concat(printed).Order());
    }
}
