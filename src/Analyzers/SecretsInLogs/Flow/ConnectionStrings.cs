using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>
/// A connection string's secret is taken to be its password, so that a builder without that is safe to log.
/// </summary>
internal static class ConnectionStrings
{
    private const string Password = "Password";

    public static bool IsBuilder(ITypeSymbol? type) =>
        type?.Name.EndsWith("ConnectionStringBuilder", StringComparison.Ordinal) ?? false;

    /// <summary>Whether the member is a builder's <c>ConnectionString</c>.</summary>
    public static bool IsWholeString(ITypeSymbol? owner, ISymbol member) =>
        member.Name == "ConnectionString" && IsBuilder(owner);

    public static Value BuilderOf(Value connectionString) =>
        Value.Unknown.WithMember(Password, Rendering.Any, connectionString);

    public static Value TextOf(Value builder) =>
        !builder.IsTainted && builder.Cleared.Contains(Password) ? Value.Harmless : builder.Render(Rendering.Text);

    public static string PlaceOf(string setting) =>
        setting.ToUpperInvariant() is "PASSWORD" or "PWD" ? Password : setting;

    /// <summary>Whether the fixed parts of a connection string give its source, and speak of no password.</summary>
    public static bool NamesOnlyFile(IEnumerable<SyntaxToken> parts)
    {
        var settings = string.Concat(parts.Select(part => part.ValueText)).Replace(" ", "").ToUpperInvariant();
        var startsWithFile = settings.Split('=') is ["DATASOURCE" or "FILENAME", _, ..];
        return startsWithFile && !settings.Split(';', '=').Any(setting => PlaceOf(setting) == Password);
    }
}
