namespace AuditGen.Cli.Shell;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The command ran, and something is wrong with the trail.</summary>
    public const int Finding = 1;

    /// <summary>The command was used wrongly, or lacked something that it needs.</summary>
    public const int NoAnswer = 2;
}
