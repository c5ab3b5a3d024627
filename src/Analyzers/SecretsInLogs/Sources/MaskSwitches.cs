using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Constant arguments that say whether a result has the secret in it: <c>includePassword: false</c>,
/// <c>redact: true</c>, <c>"expires_at"</c>.
/// </summary>
internal static class MaskSwitches
{
    /// <summary>
    /// True where an argument asks for the secret, false where one leaves it out, and null where none says.
    /// </summary>
    public static bool? ShowSecret(IInvocationOperation call, AsWritten asWritten)
    {
        foreach (var argument in call.Arguments)
        {
            var says = asWritten(argument.Value).ConstantValue.Value switch
            {
                bool isOn when argument.Parameter is { } flag => ShowsSecret(flag.Name, isOn),
                string key when IsMetadataOfToken(call.TargetMethod, key) => false,
                _ => null,
            };
            if (says is not null)
            {
                return says;
            }
        }

        return null;
    }

    /// <summary>A bare <c>mask: false</c> does not say that there is a secret to mask.</summary>
    private static bool? ShowsSecret(string flag, bool isOn) =>
        Words.Split(flag) switch
        {
            [var only] when isOn && LogWords.Sanitizing.Contains(only) => false,
            [var verb, .. var rest] when SecretSourceWords.Showing.Contains(verb) && IsAboutSecret(rest) => isOn,
            [var verb, .. var rest] when SecretSourceWords.Hiding.Contains(verb) && IsAboutSecret(rest) => !isOn,
            _ => null,
        };

    private static bool IsAboutSecret(ImmutableArray<string> words) => words.Any(SecretSourceWords.Switched.Contains);

    /// <summary>A sign-in saves a token's type and expiry beside the token, and the same method reads them.</summary>
    private static bool IsMetadataOfToken(IMethodSymbol method, string key) =>
        method.Name.Contains("Token") && SecretSourceWords.TokenMetadata.Contains(Words.ToSnakeCase(key));
}
