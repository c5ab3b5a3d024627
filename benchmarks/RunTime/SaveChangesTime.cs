using System.Diagnostics;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace AuditGen.Benchmarks.RunTime;

/// <summary>
/// <c>SaveChanges</c> of 1,000 rows that concern no account, with and without <c>UseAuditGen()</c>, in a model that has
/// users. SQLite in memory is the hardest case, since no network hides the cost. The contexts take turns, and a second
/// plain one shows what noise alone gives.
/// </summary>
internal static class SaveChangesTime
{
    private const int Rows = 1_000;
    private const int WarmUpRounds = 40;
    private const int Rounds = 120;
    private const long BytesForOneSave = 32 << 20;

    public static void Run()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        DbContextOptions[] options =
        [
            Connect(connection).Options,
            Connect(connection).UseAuditGen().Options,
            Connect(connection).Options,
        ];
        using (var db = new Shop(options[0]))
        {
            db.Database.EnsureCreated();
        }

        var rounds = new List<Timing[]>();
        for (var round = 0; round < WarmUpRounds + Rounds; round++)
        {
            var timings = new Timing[options.Length];
            foreach (var index in Enumerable.Range(round, options.Length).Select(turn => turn % options.Length))
            {
                timings[index] = Measure(options[index]);
            }

            rounds.Add(timings);
        }

        rounds.RemoveRange(0, WarmUpRounds);
        Print("Insert", [.. rounds.Select(timings => Array.ConvertAll(timings, timing => timing.Insert))]);
        Print("Update", [.. rounds.Select(timings => Array.ConvertAll(timings, timing => timing.Update))]);
    }

    private static DbContextOptionsBuilder Connect(SqliteConnection connection) =>
        new DbContextOptionsBuilder().UseSqlite(connection);

    private static Timing Measure(DbContextOptions options)
    {
        using var db = new Shop(options);
        db.Orders.ExecuteDelete();
        var orders = Enumerable.Range(0, Rows).Select(number => new Order { Quantity = number }).ToList();
        db.AddRange(orders);
        var insert = MillisecondsToSave(db);
        orders.ForEach(order => order.Quantity++);
        return new Timing(insert, MillisecondsToSave(db));
    }

    private static double MillisecondsToSave(DbContext db)
    {
        // The turns would fall in step with the collector, and one context would pay for the garbage of all.
        GC.TryStartNoGCRegion(BytesForOneSave);
        var start = Stopwatch.GetTimestamp();
        db.SaveChanges();
        var elapsed = Stopwatch.GetElapsedTime(start);
        GC.EndNoGCRegion();
        return elapsed.TotalMilliseconds;
    }

    private static void Print(string work, List<double[]> rounds)
    {
        Console.WriteLine($"{work} without UseAuditGen: {rounds.Select(times => times[0]).Median():F2} ms");
        Console.WriteLine($"  With it: ratio {rounds.Select(times => times[1] / times[0]).Spread()}");
        Console.WriteLine($"  Without it again: ratio {rounds.Select(times => times[2] / times[0]).Spread()}");
    }

    private readonly record struct Timing(double Insert, double Update);

    private sealed class Shop(DbContextOptions options) : DbContext(options)
    {
        public DbSet<Order> Orders => Set<Order>();

        public DbSet<Member> Members => Set<Member>();
    }

    private sealed class Order
    {
        public int Id { get; set; }
        public string Product { get; set; } = "Tea";
        public int Quantity { get; set; }
    }

    private sealed class Member
    {
        public int Id { get; set; }
        public string Role { get; set; } = "";
        public string PasswordHash { get; set; } = "";
    }
}
