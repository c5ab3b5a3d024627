using System.Text.Json;

namespace AuditGen.Runtime.Tests;

public class LoggerStateTests
{
    [Fact]
    public void A_logger_gets_what_the_line_has_whichever_optional_values_earlier_records_had()
    {
        using var provider = new MemoryProvider();
        var sink = new MemorySink();
        using var connection = AuditLog.Connect(new AuditTrail(sink, provider.Factory));
        var cases =
            from round in Enumerable.Range(0, 2)
            from actor in new[] { null, $"actor{round}", new string('a', 2000) }
            from tenant in new[] { null, $"tenant{round}" }
            from trace in new[] { null, $"trace{round}" }
            from user in new[] { $"user{round}", new string('u', 2000), null }
            select (Context: new AuditContext(actor, tenant, traceId: trace), User: user);

        foreach (var (context, user) in cases)
        {
            using var scope = context.Enter();
            Assert.Equal(user is null, Record.Exception(() => Users.Grant(user!)) is not null);
        }

        Assert.Equal(72, provider.Entries.Count);
        Assert.All(provider.Entries.Zip(sink.Lines), pair => AssertSameRecord(pair.First.State, pair.Second));
    }

    [Fact]
    public void A_state_that_a_provider_keeps_is_not_altered_by_later_records()
    {
        using var provider = new MemoryProvider();
        using var connection = AuditLog.Connect(provider.Factory);

        Assert.Throws<TimeoutException>(() => Work.Run(() => throw new TimeoutException()));
        Assert.Throws<FormatException>(() => Work.Run(() => throw new FormatException()));

        Assert.Equal(
            ["TimeoutException", "FormatException"],
            provider.Entries.Select(entry => entry.State.Single(property => property.Key == "failure_reason").Value)
        );
    }

    [Fact]
    public void A_guid_reaches_the_logger_and_the_line_unchanged()
    {
        const string Id = "0f8fad5b-d9cb-469f-a165-70867728950e";
        using var audit = AuditCapture.Start();

        Remove(Guid.Parse(Id));

        var record = Assert.Single(audit.Records);
        Assert.Equal((Guid.Parse(Id), $"\"{Id}\""), (record["user_id"], record.Raw("user_id")));
    }

    [AuditEvent("USER_DELETED")]
    private static void Remove(Guid userId) { }

    private static void AssertSameRecord(IReadOnlyList<KeyValuePair<string, object?>> state, string line)
    {
        var written = JsonDocument.Parse(line).RootElement.EnumerateObject().ToList();
        var placeholders = written.Skip(4).Select(member => $" {member.Name}={{{member.Name}}}");
        Assert.Equal([.. written.Select(member => member.Name), "{OriginalFormat}"], state.Select(pair => pair.Key));
        Assert.Equal(written[0].Value.GetDateTime(), state[0].Value);
        Assert.Equal(
            written.Skip(1).Select(member => member.Value.GetRawText()),
            state.Skip(1).SkipLast(1).Select(property => JsonSerializer.Serialize(property.Value))
        );
        Assert.Equal("{event_type} {outcome}" + string.Concat(placeholders), state[^1].Value);
    }
}
