namespace AuditGen.Cli.Tests.Trail.Support;

public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix file semantics." : null;
}
