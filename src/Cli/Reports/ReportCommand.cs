using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using AuditGen.Cli.Reports.Analysis;
using AuditGen.Cli.Reports.Formats;
using AuditGen.Cli.Reports.Loading;
using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Reports;

/// <summary>The command line: <c>auditgen report</c>.</summary>
internal sealed class ReportCommand(Terminal terminal)
{
    private readonly Argument<string> _path = new("path")
    {
        Description = "A .sln, .slnx, .slnf or .csproj file, or a folder that holds some.",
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
        Description =
            "Exit with 1 if fewer than this share of the mutators are audited or exempt, "
            + "or a marked method can run unrecorded.",
        HelpName = "percent",
        CustomParser = ParsePercent,
    };

    private readonly Option<string> _configuration = new("--configuration", "-c")
    {
        Description =
            "The configuration to read the code in, such as Release. The default is the one that a build uses.",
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
        var digits = text.TrimEnd('%');
        var isNumber = decimal.TryParse(
            digits,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var percent
        );
        if (isNumber && percent <= 100)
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
            throw new UsageException(
                $"The report cannot be written to '{file}': {failure.Message}",
                "Give --output the path of a file that you may write."
            );
        }
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        var file = parsed.GetValue(_output);
        var render = RendererOf(parsed.GetValue(_format), file);
        var report = await BuildAsync(parsed, cancellationToken);
        if (file is null)
        {
            await terminal.Text.WriteAsync(render(report));
        }
        else
        {
            await SaveAsync(file, render(report), cancellationToken);
            terminal.Say($"Wrote {file}");
        }

        return parsed.GetValue(_minimum) is { } minimum ? Judge(report, minimum) : ExitCode.Success;
    }

    private async Task<Report> BuildAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        var target = Target.Find(parsed.GetRequiredValue(_path));
        var plan = await LoadPlan.OfAsync(target, parsed.GetValue(_configuration), terminal.Say, cancellationToken);
        using var loaded = await WorkspaceLoader.LoadAsync(target, plan, terminal.Say, cancellationToken);
        return await ReportBuilder.BuildAsync(loaded, target, plan.Configuration, terminal.Say, cancellationToken);
    }

    private int Judge(Report report, decimal minimum)
    {
        if (CoverageGate.Shortfall(report.Coverage, report.Gaps, minimum) is not { } shortfall)
        {
            return ExitCode.Success;
        }

        terminal.Say(shortfall);
        return ExitCode.Finding;
    }

    private Func<Report, string> RendererOf(string? format, string? file)
    {
        switch (format ?? Path.GetExtension(file)?.TrimStart('.').ToLowerInvariant())
        {
            case "markdown" or "md":
                return MarkdownFormat.Render;
            case "json":
                return JsonFormat.Render;
            case "html" or "htm":
                return HtmlFormat.Render;
            case not (null or "" or "text" or "txt") and var unknown:
                terminal.Say(
                    $"warning: no format has the extension .{unknown}, so the report is text. Choose one with --format."
                );
                break;
        }

        return new TextFormat(terminal.HasColor && file is null).Render;
    }
}
