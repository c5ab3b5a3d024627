namespace AuditGen.Cli.Shell;

/// <summary>The command cannot do what it was asked. The message names the cause and what to do about it.</summary>
internal sealed class UsageException(string message) : Exception(message);
