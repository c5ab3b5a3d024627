using System.CommandLine;
using System.Globalization;
using AuditGen.Cli.Shell;
using AuditGen.Cli.Trail;

namespace AuditGen.Cli.Verify;

/// <summary>The command line: <c>auditgen verify</c>.</summary>
internal sealed class VerifyCommand(Terminal terminal)
{
    private const string RetentionVariable = "AuditGen__File__RetentionDays";
    private const string DefaultRetention = "365";

    private readonly Argument<string[]> _paths = new("path")
    {
        Description = "Directories of audit files, with those below them, or single files.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> _keyFiles = new("--key-file")
    {
        Description = $"A file with a key on each line. The variable {Keyring.Variable} gives one too.",
        HelpName = "file",
    };

    private readonly Option<string[]> _checkpoints = new("--checkpoints")
    {
        Description = "An export of the log category AuditGen.Checkpoint, in any text format.",
        HelpName = "file",
    };

    private readonly Option<string> _unkeyedBefore = new("--unkeyed-before")
    {
        Description = "With a key: accept records before this time that have no key or no chain.",
        HelpName = "time",
    };

    private readonly Option<string> _retentionDays = new("--retention-days")
    {
        Description =
            $"Files older than this may have expired. The default is {RetentionVariable}, or {DefaultRetention}.",
        HelpName = "days",
    };

    private readonly Option<string> _since = new("--since")
    {
        Description = "Files of days before this need not be there.",
        HelpName = "date",
    };

    public Command Create()
    {
        var command = new Command(
            "verify",
            "Check the hash chain of audit files. Exits with 1 if the trail is not intact."
        )
        {
            _paths,
            _keyFiles,
            _checkpoints,
            _unkeyedBefore,
            _retentionDays,
            _since,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var policy = ReadPolicy(parsed);

        // Before the files, so that none is newer than what is read of a file that still grows.
        var checkpoints = CheckpointExport.Read(parsed.GetValue(_checkpoints) ?? []);
        var files = TrailFiles.Find(parsed.GetRequiredValue(_paths), allowEmptyDirectory: checkpoints.Count > 0);
        if (files.Exists(file => file.Path == TrailFile.StandardInput))
        {
            throw new UsageException("verify may read a file twice, so it cannot read standard input. Name the files.");
        }

        TrailCheck check;
        using (var progress = new Progress(terminal, "Verifying", files.Sum(file => file.Size)))
        {
            check = TrailCheck.Run(files, checkpoints, policy, progress);
        }

        foreach (var line in VerifyReport.Lines(check, checkpoints.Count))
        {
            terminal.Text.WriteLine(Printable.Text(line));
        }

        return check switch
        {
            { HasProblems: true } => ExitCode.Finding,
            { UncheckedFiles: > 0 } or { IsEmpty: true } => ExitCode.NoAnswer,
            _ => ExitCode.Success,
        };
    }

    private Policy ReadPolicy(ParseResult parsed) =>
        new(
            Keyring.Read(terminal.Variable(Keyring.Variable), parsed.GetValue(_keyFiles) ?? []),
            UnkeyedBefore: TimeOf(_unkeyedBefore, parsed),
            RetentionDays: ReadRetention(parsed.GetValue(_retentionDays)),
            Since: DateOnly.FromDateTime(TimeOf(_since, parsed)),
            Today: DateOnly.FromDateTime(terminal.Clock.GetUtcNow().UtcDateTime)
        );

    private DateTime TimeOf(Option<string> option, ParseResult parsed) =>
        parsed.GetValue(option) is { } text ? Times.Start(option.Name, text, terminal.Clock) : DateTime.MinValue;

    private int ReadRetention(string? given)
    {
        var text = given ?? terminal.Variable(RetentionVariable) ?? DefaultRetention;
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var days) && days > 0)
        {
            return days;
        }

        var source = given is null ? RetentionVariable : _retentionDays.Name;
        throw new UsageException($"{source} is '{text}'. It must be a whole number of days, at least 1.");
    }
}
