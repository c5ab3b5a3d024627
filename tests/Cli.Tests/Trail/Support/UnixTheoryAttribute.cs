namespace AuditGen.Cli.Tests.Trail.Support;

public sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix file semantics." : null;
}
