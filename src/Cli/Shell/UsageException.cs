namespace AuditGen.Cli.Shell;

/// <summary>The command cannot do what it was asked. The lines name the cause and what to do about it.</summary>
internal sealed class UsageException(params string[] lines) : Exception(string.Join('\n', lines))
{
    /// <summary>Kept apart, so that a line break in a path or another value cannot pass for one of these.</summary>
    public IReadOnlyList<string> Lines => lines;
}
