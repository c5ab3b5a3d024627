using System.Diagnostics.Metrics;
using System.Runtime.Versioning;
using System.Text;

namespace AuditGen.AspNetCore.Tests.Files;

public sealed class AuditFileTests : IDisposable
{
    private const string Today = "security-audit.2026-03-01.log";
    private static readonly DateTime Noon = new(2026, 3, 1, 12, 0, 0, DateTimeKind.Utc);

    private readonly Scratch _scratch = new();
    private readonly AuditFileOptions _options;

    public AuditFileTests() => _options = new AuditFileOptions { Directory = _scratch.Logs };

    private string TodaysPath => Path.Combine(_scratch.Logs, Today);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_record_can_be_read_as_soon_as_it_is_written(bool flushToDisk)
    {
        _options.FlushToDisk = flushToDisk;
        using var file = new AuditFile(_options);
        Assert.False(Directory.Exists(_scratch.Logs));

        Write(file, 1);

        Assert.Equal([Today], _scratch.FileNames);
        Assert.Equal("1\n", _scratch.Text);
    }

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void Only_the_owner_can_read_unless_the_group_is_allowed()
    {
        using var file = new AuditFile(_options);
        using var shared = new AuditFile(
            new AuditFileOptions { Directory = Path.Combine(_scratch.Root, "shared"), AllowGroupRead = true }
        );

        Write(file, 1);
        Write(shared, 1);

        const UnixFileMode Owner = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        Assert.Equal(Owner, File.GetUnixFileMode(TodaysPath));
        Assert.Equal(Owner | UnixFileMode.UserExecute, File.GetUnixFileMode(_scratch.Logs));
        Assert.Equal(Owner | UnixFileMode.GroupRead, File.GetUnixFileMode(Path.Combine(shared.Directory, Today)));
    }

    [Fact]
    public void Records_that_cross_at_midnight_go_to_their_own_days()
    {
        using var file = new AuditFile(_options);
        var midnight = Noon.AddHours(12);

        file.Write(midnight.AddTicks(-2), "a\n"u8);
        file.Write(midnight, "c\n"u8);
        file.Write(midnight.AddTicks(-1), "b\n"u8);
        file.Write(midnight.AddTicks(1), "d\n"u8);

        Assert.Equal([Today, "security-audit.2026-03-02.log"], _scratch.FileNames);
        Assert.Equal("a\nb\nc\nd\n", _scratch.Text);
    }

    [Fact]
    public void Only_expired_audit_files_are_deleted()
    {
        string[] expired = ["security-audit.2025-02-28.log", "security-audit.2020-01-01.12.log"];
        string[] kept =
        [
            "security-audit.2025-03-01.log",
            "security-audit.2030-01-01.log",
            "security-audit.2020-01-01.log.gz",
            "security-audit.2020-01-01.hold.log",
            "security-audit.2020-01-01.01.log",
            "security-audit.2020-13-01.log",
            "security-audit.log",
            "app.2020-01-01.log",
            "old-security-audit.2020-01-01.log",
        ];
        var folder = Directory.CreateDirectory(Path.Combine(_scratch.Logs, "security-audit.2019-01-01.log"));
        Array.ForEach([.. expired, .. kept], name => File.WriteAllText(Path.Combine(_scratch.Logs, name), ""));
        using var file = new AuditFile(_options);

        Write(file, 1);

        Assert.Equal(kept.Append(Today).Order(StringComparer.Ordinal), _scratch.FileNames);
        Assert.True(Directory.Exists(folder.FullName));
    }

    [Fact]
    public void A_torn_line_of_an_earlier_process_is_left_alone_and_spoils_no_record()
    {
        Directory.CreateDirectory(_scratch.Logs);
        File.WriteAllText(TodaysPath, "{\"torn");
        using var file = new AuditFile(_options);

        Write(file, 1);

        Assert.Equal("1\n{\"torn", _scratch.Text);
    }

    [UnixFact]
    public void The_next_record_finds_a_file_whatever_became_of_the_last()
    {
        using var file = new AuditFile(_options);
        Action[] mishaps =
        [
            () => File.Delete(TodaysPath),
            () => File.Move(TodaysPath, TodaysPath + ".rotated"),
            () => Directory.Delete(_scratch.Logs, recursive: true),
            () => new FileStream(TodaysPath, FileMode.Truncate, FileAccess.Write, FileShare.ReadWrite).Dispose(),
        ];
        Write(file, 0);

        Assert.All(mishaps, (mishap, index) =>
        {
            mishap();
            Write(file, index);
            Assert.Equal($"{index}\n", _scratch.Text);
        });
    }

    [UnixFact]
    public void A_file_deleted_in_a_burst_loses_none_of_the_later_records_even_if_no_more_come()
    {
        using var file = new AuditFile(_options);

        Write(file, [.. Enumerable.Range(0, 5000)]);
        File.Delete(TodaysPath);
        Write(file, 5000, 5001);

        Assert.True(
            SpinWait.SpinUntil(
                () => _scratch.Text.EndsWith("5000\n5001\n", StringComparison.Ordinal),
                TimeSpan.FromSeconds(30)
            )
        );
    }

    [Fact]
    public void Threads_and_sinks_that_share_a_directory_share_one_whole_file()
    {
        using var first = new AuditFile(_options);
        using var second = new AuditFile(_options);

        Parallel.For(0, 20_000, new ParallelOptions { MaxDegreeOfParallelism = 8 }, number =>
            Write(number % 2 == 0 ? first : second, number)
        );
        first.Dispose();
        Write(second, 20_000);

        Assert.Equal([Today], _scratch.FileNames);
        Assert.Equal(Enumerable.Range(0, 20_001), _scratch.Text.TrimEnd().Split('\n').Select(int.Parse).Order());
        Assert.Throws<ObjectDisposedException>(() => Write(first, 0));
    }

    [Fact]
    public void A_failure_is_thrown_counted_and_logged_once_and_the_file_then_resumes()
    {
        var failures = 0L;
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
            (instrument.Name == "auditgen.file.failures" ? listener : null)?.EnableMeasurementEvents(instrument);
        listener.SetMeasurementEventCallback<long>((_, count, _, _) => failures += count);
        listener.Start();
        using var log = new LogCollector();
        using var loggers = new LoggerFactory([log]);
        using var file = new AuditFile(_options, loggers);
        File.WriteAllText(_scratch.Logs, "a file where the directory should be");

        Assert.Throws<IOException>(() => Write(file, 1));
        Assert.Throws<IOException>(() => Write(file, 2));
        Assert.NotNull(file.Failure);
        File.Delete(_scratch.Logs);
        Write(file, 3);

        Assert.Null(file.Failure);
        Assert.Equal(2, failures);
        Assert.Equal([LogLevel.Error, LogLevel.Information], log.Entries.Select(entry => entry.Level));
        Assert.Equal("3\n", _scratch.Text);
    }

    private static void Write(AuditFile file, params int[] numbers) =>
        Array.ForEach(numbers, number => file.Write(Noon, Encoding.UTF8.GetBytes($"{number}\n")));
}
