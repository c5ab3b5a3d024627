using System.CommandLine;
using AuditGen.Cli.Search.Formats;
using AuditGen.Cli.Search.Siem;
using AuditGen.Cli.Search.Sorting;
using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;

namespace AuditGen.Cli.Search;

/// <summary>The command line: <c>auditgen search</c>.</summary>
internal sealed class SearchCommand(Terminal terminal)
{
    private const int BufferBytes = 64 * 1024;

    private readonly QueryOptions _filters = new();

    private readonly Argument<string[]> _paths = new("path")
    {
        Description = "Directories of audit files, with those below them, single files, or - for standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _format = new Option<string>("--format", "-f")
    {
        Description = "The default is what the name of --output suggests, or else text.",
    }.AcceptOnlyFromAmong("text", "json", "csv", "html", "ocsf", "ecs");

    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "Write to this file, not to standard output.",
        HelpName = "file",
    };

    public Command Create()
    {
        var command = new Command(
            "search",
            "Print the records of audit files in time order. A filter can be repeated, "
                + "and then any of its values matches."
        )
        {
            _paths,
        };
        foreach (var option in _filters.All.Append(_format).Append(_output))
        {
            command.Add(option);
        }

        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var query = _filters.Read(parsed, terminal.Clock);
        var files = TrailFiles.Find(parsed.GetRequiredValue(_paths));
        var outputPath = parsed.GetValue(_output);
        using var outputFile = outputPath is null ? null : OutputFile.Create(outputPath, files);
        var format = FormatOf(parsed.GetValue(_format), outputPath);
        using var order = new TimeOrder(files);
        var hints = new IdHints(query.Users);
        var scan = new Scan(query, terminal, (match, record) =>
        {
            format.Survey(match, record);
            hints.Survey(record);
            order.Add(record.Timestamp, match);
        });
        ReadAll(files, scan);

        var summary = new Summary(
            [.. _filters.Describe(parsed, query)],
            files.Count,
            scan.Records,
            order.Count,
            [.. scan.Warnings, .. hints.All]
        );
        var isOffScreen = outputFile is not null || terminal.WritesToFile;
        Write(format, isOffScreen ? WithProgress(order) : order.Sorted(), summary, outputFile ?? terminal.Output);
        Conclude(summary, outputPath);
        return scan.HasReadEveryFile ? ExitCode.Success : ExitCode.Finding;
    }

    private static void Write(IRecordFormat format, IEnumerable<Match> matches, Summary summary, Stream output)
    {
        try
        {
            using var writer = new StreamWriter(output, Terminal.Utf8, BufferBytes, leaveOpen: true);
            format.Write(matches, summary, writer);
        }
        catch (IOException failure) when (Terminal.IsBrokenPipe(failure))
        {
            // The reader has all that it wants.
        }
    }

    private IRecordFormat FormatOf(string? name, string? outputPath) =>
        (name ?? Path.GetExtension(outputPath)?.TrimStart('.').ToLowerInvariant()) switch
        {
            "json" or "jsonl" or "ndjson" => new JsonLinesFormat(),
            "csv" => new CsvFormat(hasByteOrderMark: outputPath is not null),
            "html" or "htm" => new PageFormat(terminal.Clock),
            "ocsf" => new SiemFormat(OcsfEvent.Of),
            "ecs" => new SiemFormat(EcsEvent.Of),
            _ => new TimelineFormat(terminal.HasColor && outputPath is null),
        };

    private void ReadAll(List<TrailFile> files, Scan scan)
    {
        using var progress = new Progress(terminal, "Searching", files.Sum(file => file.Size));
        files.ForEach(file => scan.Read(file, progress));
    }

    private IEnumerable<Match> WithProgress(TimeOrder order)
    {
        using var progress = new Progress(terminal, "Writing", order.Count);
        foreach (var match in order.Sorted())
        {
            yield return match;
            progress.Advance(1);
        }
    }

    /// <summary>After the output, where it is not scrolled away.</summary>
    private void Conclude(Summary summary, string? outputPath)
    {
        foreach (var warning in summary.Warnings)
        {
            terminal.Say($"warning: {warning}");
        }

        if (summary.Matches == 0)
        {
            terminal.Say($"No record matches, of {summary.Searched}.");
        }

        if (outputPath is not null)
        {
            terminal.Say($"Wrote {Printable.Count(summary.Matches, "record")} to {outputPath}");
        }
    }
}
