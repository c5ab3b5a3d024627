// A process for tests to kill or starve. Each line of input is a number of records to write, and is answered when they
// are written.
using System.Globalization;
using AuditGen;

using var connection = AuditFile.Connect(
    new AuditFileOptions
    {
        Directory = args[0],
        AllowGroupRead = args.Contains("--group"),
        Key = Environment.GetEnvironmentVariable("AuditGen__File__Key"),
    }
);
var written = 0;
while (Console.ReadLine() is { } count)
{
    for (var end = written + int.Parse(count, CultureInfo.InvariantCulture); written < end; written++)
    {
        Events.Counted($"{Environment.ProcessId}-{written}");
    }

    Console.WriteLine("written");
}

internal static partial class Events
{
    [AuditEvent("COUNTED")]
    public static partial void Counted(string id);
}
