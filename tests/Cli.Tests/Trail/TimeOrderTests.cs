using System.Text;
using AuditGen.Cli.Search;
using AuditGen.Cli.Search.Sorting;
using AuditGen.Cli.Trail;
using CsCheck;

namespace AuditGen.Cli.Tests.Trail;

public sealed class TimeOrderTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(700)]
    [InlineData(20_000)]
    [InlineData(1_000_000)]
    public void The_order_is_by_time_and_stable_however_little_fits_in_memory(int batchBytes)
    {
        var random = new PCG(stream: 1, seed: 20260301);
        var file = new TrailFile("trail.log", IsFromDirectory: false);
        var records = Enumerable
            .Range(1, 500)
            .Select(line =>
                (
                    Time: new DateTime(random.Next(50), DateTimeKind.Utc),
                    Line: (long)line,
                    Text: $"{line}{new string('x', (int)random.Next(400))}"
                )
            )
            .ToList();
        using var order = new TimeOrder([file], batchBytes);

        records.ForEach(record =>
            order.Add(record.Time, new Match(file, record.Line, Encoding.UTF8.GetBytes(record.Text)))
        );

        Assert.Equal(
            records.OrderBy(record => record.Time).Select(record => (record.Line, record.Text)),
            order.Sorted().Select(match => (match.Line, Encoding.UTF8.GetString(match.Json.Span)))
        );
    }
}
