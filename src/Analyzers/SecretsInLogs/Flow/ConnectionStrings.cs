using AuditGen.Analyzers.SecretsInLogs.Values;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>A connection string's secret is taken to be its password, so that a builder without that is safe to log.</summary>
internal static class ConnectionStrings
{
    private const string Builder = "ConnectionStringBuilder";
    private const string Password = "Password";

    public static bool IsBuilder(ITypeSymbol? type) => type?.Name.EndsWith(Builder, StringComparison.Ordinal) ?? false;

    /// <summary>Whether the member is a builder's <c>ConnectionString</c>.</summary>
    public static bool IsWholeString(ITypeSymbol? owner, ISymbol member) =>
        member.Name == "ConnectionString" && IsBuilder(owner);

    public static Value BuilderOf(Value connectionString) =>
        Value.Unknown.WithMember(Password, Rendering.Any, connectionString);

    public static Value TextOf(Value builder) =>
        !builder.IsTainted && builder.Cleared.Contains(Password) ? Value.Harmless : builder.Render(Rendering.Text);

    public static string PlaceOf(string setting) =>
        setting.ToUpperInvariant() is "PASSWORD" or "PWD" ? Password : setting;

    /// <summary>Whether unbound code takes the text of a builder that was made without a password, as it does before a restore.</summary>
    public static bool IsTextWithoutPassword(SyntaxNode code)
    {
        var access = ((code as InvocationExpressionSyntax)?.Expression ?? code) as MemberAccessExpressionSyntax;
        if (
            access
            is not {
                Name.Identifier.ValueText: nameof(ToString) or "ConnectionString",
                Expression: IdentifierNameSyntax builder
            }
        )
        {
            return false;
        }

        if (
            Origins.ValuesOf(builder).ToList()
            is not [ObjectCreationExpressionSyntax { ArgumentList: null or { Arguments.Count: 0 } } creation]
        )
        {
            return false;
        }

        var isBuilder = creation.Type.GetLastToken().ValueText.EndsWith(Builder, StringComparison.Ordinal);
        var isLeftAlone = Origins.UsesOfVariable(creation)?.Count() == 1;
        return isBuilder
            && isLeftAlone
            && !creation.DescendantTokens().Any(token => PlaceOf(token.ValueText) == Password);
    }
}
