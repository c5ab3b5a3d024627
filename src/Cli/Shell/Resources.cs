namespace AuditGen.Cli.Shell;

internal static class Resources
{
    /// <summary>A file that is embedded in the tool, with line feeds however it was checked out.</summary>
    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Resources).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
