using AuditGen.Analyzers.SecretsInLogs.Values;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>A connection string's secret is taken to be its password, so that a builder without that is safe to log.</summary>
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

    /// <summary>A builder of a provider that is not restored, and its text. It has what its constructor and initializer give it.</summary>
    public static Value? OfUnbound(IOperation operation, List<Operand> operands)
    {
        if (IsBuilder(operation.Type) && operation.Syntax is BaseObjectCreationExpressionSyntax creation)
        {
            var mayHavePassword =
                creation.ArgumentList?.Arguments.Count > 0
                || creation.DescendantTokens().Any(token => PlaceOf(token.ValueText) == Password);
            return mayHavePassword ? Value.Unknown : Value.Harmless;
        }

        var isText =
            operation.Syntax.GetLastToken().ValueText == "ConnectionString"
            || (operation.Syntax as InvocationExpressionSyntax)?.MethodName() == nameof(ToString);
        return isText && operands is [{ Value.IsHarmless: true }] ? Value.Harmless : null;
    }
}
