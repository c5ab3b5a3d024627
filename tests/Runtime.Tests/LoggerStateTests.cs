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
        Assert.All(provider.Entries.Zip(sink.Lines), pair =>
        {
            var written = JsonDocument.Parse(pair.Second).RootElement.EnumerateObject().ToList();
            var state = pair.First.State;
            Assert.Equal(
                [.. written.Select(member => member.Name), "{OriginalFormat}"],
                state.Select(property => property.Key)
            );
            Assert.Equal(written[0].Value.GetDateTime(), state[0].Value);
            Assert.Equal(
                written.Skip(1).Select(member => member.Value.GetRawText()),
                state.Skip(1).SkipLast(1).Select(property => JsonSerializer.Serialize(property.Value))
            );
            Assert.Equal(
                string.Join(
                    ' ',
                    ["{event_type} {outcome}", .. written.Skip(4).Select(member => $"{member.Name}={{{member.Name}}}")]
                ),
                state[^1].Value
            );
        });
    }
}
