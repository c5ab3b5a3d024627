using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Tests;

/// <summary>Runs the tool in this process, with an environment of its own.</summary>
public sealed class ToolRunner
{
    public Dictionary<string, string> Variables { get; } = [];

    public TimeProvider Clock { get; set; } = TimeProvider.System;

    public Stream Input { get; set; } = Stream.Null;

    public bool IsTerminal { get; set; }

    public async Task<Outcome> RunAsync(params string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var terminal = new Terminal(output, error)
        {
            Variable = Variables.GetValueOrDefault,
            Clock = Clock,
            OpenInput = () => Input,
            HasColor = IsTerminal,
            ShowsProgress = IsTerminal,
        };
        var status = await Tool.RunAsync(arguments, terminal);
        return new(status, Terminal.Utf8.GetString(output.ToArray()), error.ToString());
    }
}
