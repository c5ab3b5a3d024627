using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>Members of .NET that give a secret under a name that does not say so.</summary>
internal static class FrameworkSecrets
{
    private const string Http = "Microsoft.AspNetCore.Http";

    public static bool Contains(ISymbol symbol) =>
        symbol.ContainingType is { } owner
        && symbol.Name switch
        {
            "Id" => owner.IsAssignableTo(Http, "ISession"),
            "Cookie" or "SetCookie" => owner.Is(Http, "IHeaderDictionary"),
            "Key" => symbol is IPropertySymbol && HasSecretKey(owner),
            "GetDebugView" => owner.Name == "ConfigurationRootExtensions" && !TakesMask(symbol),
            "RawData" or "EncodedToken" => SecretSourceWords.ParsedTokens.Contains(owner.Name),
            _ => false,
        };

    private static bool HasSecretKey(ITypeSymbol owner) =>
        owner.SelfAndBaseTypes().Any(type => SecretSourceWords.KeyOwners.Contains(type.Name));

    private static bool TakesMask(ISymbol debugView) => debugView is not IMethodSymbol { Parameters.Length: 1 };
}
