using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using AuditGen.Cli.Reports.Analysis;
using AuditGen.Cli.Reports.Formats;
using AuditGen.Cli.Reports.Loading;

namespace AuditGen.Cli.Reports;

/// <summary>The command line: <c>auditgen report</c>.</summary>
internal sealed class ReportCommand(TextWriter output, TextWriter error, bool hasColor = false)
{
    private const int Success = 0;
    private const int BelowMinimum = 1;
    private const int NoReport = 2;

    private readonly Argument<string> _path = new("path")
    {
        Description = "A .sln, .slnx or .csproj file, or a folder that holds some.",
        DefaultValueFactory = _ => ".",
    };

    private readonly Option<string> _format = new Option<string>("--format", "-f")
    {
        Description = "The report's format. The default is what the name of --output suggests, or else text.",
    }.AcceptOnlyFromAmong("text", "markdown", "json", "html");

    private readonly Option<string> _output = new("--output", "-o")
    {
        Description = "Write the report to this file, not to standard output.",
        HelpName = "file",
    };

    private readonly Option<decimal?> _minimum = new("--min-coverage")
    {
        Description = "Exit with 1 if fewer than this share of the mutators are audited or exempt.",
        HelpName = "percent",
        CustomParser = ParsePercent,
    };

    private readonly Option<string> _configuration = new("--configuration", "-c")
    {
        Description = "The build configuration to read the code in, such as Release.",
        HelpName = "name",
    };

    public Command Create()
    {
        var report = new Command(
            "report",
            "Show which role and password changes are audited, which events are written, and which secrets reach a log."
        )
        {
            _path,
            _format,
            _output,
            _minimum,
            _configuration,
        };
        report.SetAction(RunAsync);
        return report;
    }

    private static decimal? ParsePercent(ArgumentResult result)
    {
        var text = result.Tokens[0].Value;
        if (
            decimal.TryParse(
                text.TrimEnd('%'),
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var percent
            )
            && percent <= 100
        )
        {
            return percent;
        }

        result.AddError($"--min-coverage must be a number from 0 to 100, not '{text}'.");
        return null;
    }

    private static async Task SaveAsync(string file, string text, CancellationToken cancellationToken)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file))!);
            await File.WriteAllTextAsync(file, text, cancellationToken);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ReportException(
                $"The report cannot be written to '{file}': {failure.Message}\nGive --output the path of a file that you may write."
            );
        }
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        try
        {
            var target = Target.Find(parsed.GetRequiredValue(_path));
            using var workspace = await WorkspaceLoader.LoadAsync(
                target,
                parsed.GetValue(_configuration),
                Say,
                cancellationToken
            );
            var report = await ReportBuilder.BuildAsync(workspace.CurrentSolution, target, Say, cancellationToken);
            var file = parsed.GetValue(_output);
            var text = Render(report, parsed.GetValue(_format), file);
            await (file is null ? output.WriteAsync(text) : SaveAsync(file, text, cancellationToken));
            if (file is not null)
            {
                Say($"Wrote {file}");
            }

            if (parsed.GetValue(_minimum) is not { } minimum || report.Coverage.Reaches(minimum))
            {
                return Success;
            }

            Say(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"Coverage is {report.Coverage.Share()}, below the minimum of {minimum}%."
                )
            );
            return BelowMinimum;
        }
        catch (ReportException failure)
        {
            Say($"error: {failure.Message}");
            return NoReport;
        }
    }

    private string Render(Report report, string? format, string? file) =>
        (format ?? Path.GetExtension(file)?.TrimStart('.').ToLowerInvariant()) switch
        {
            "markdown" or "md" => MarkdownFormat.Render(report),
            "json" => JsonFormat.Render(report),
            "html" or "htm" => HtmlFormat.Render(report),
            _ => new TextFormat(hasColor && file is null).Render(report),
        };

    private void Say(string message) =>
        error.WriteLine(string.Join(error.NewLine, message.Split('\n').Select(Wording.OneLine)));
}
