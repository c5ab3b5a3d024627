using System.CommandLine;
using AuditGen.Cli.Explain;
using AuditGen.Cli.Reports;
using AuditGen.Cli.Search;
using AuditGen.Cli.Verify;

namespace AuditGen.Cli.Shell;

/// <summary>The command line. Only a report loads the compiler, and only once it runs.</summary>
internal static class Tool
{
    public static async Task<int> RunAsync(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var root = new RootCommand(
            "Reviews a .NET solution's security audit trail, and searches and verifies its files."
        )
        {
            new ReportCommand(terminal).Create(),
            new SearchCommand(terminal).Create(),
            new VerifyCommand(terminal).Create(),
            new ExplainCommand(terminal).Create(),
        };

        // To the parser, a user named @alice is a file of more arguments.
        var parsed = root.Parse(
            arguments,
            arguments is ["search", ..] ? new() { ResponseFileTokenReplacer = null } : null
        );
        try
        {
            return await InvokeAsync(parsed, terminal);
        }
        catch (Exception failure) when (failure is UsageException or IOException or UnauthorizedAccessException)
        {
            var lines = (failure as UsageException)?.Lines ?? [failure.Message];
            foreach (var (index, line) in lines.Index())
            {
                terminal.Say(index == 0 ? $"error: {line}" : line);
            }

            return ExitCode.NoAnswer;
        }
    }

    private static async Task<int> InvokeAsync(ParseResult parsed, Terminal terminal)
    {
        var isMistyped = parsed.Errors.Count > 0;
        var status = await parsed.InvokeAsync(
            new InvocationConfiguration
            {
                Output = isMistyped ? terminal.Error : terminal.Text,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            }
        );

        // The parser's own status for a mistyped option is 1, which a script would read as a finding.
        return isMistyped && status != ExitCode.Success ? ExitCode.NoAnswer : status;
    }
}
