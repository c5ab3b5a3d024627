using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// What decrypting gives, where the name of the argument or of the protector says that it was a secret.
/// </summary>
internal sealed class Decryptions(SecretNames names)
{
    public Secret? ReadBy(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (!method.Name.StartsWithAny(SecretSourceWords.DecryptorPrefixes) || !method.ReturnType.HoldsText())
        {
            return null;
        }

        var evidence = Origins.Of(call.Syntax, steps: 1).Where(token => token.IsName() || IsPurpose(token));
        return evidence.Any(NamesSecret) ? new(method.Name + "()", call.Syntax.GetLocation()) : null;
    }

    private static bool IsVersion(string word) => word is ['v', var digit, ..] && char.IsDigit(digit);

    private static bool IsStep(string name) =>
        SecretSourceWords.ProtectedSteps.Any(step => name.EndsWith(step, StringComparison.Ordinal));

    private static bool IsPurpose(SyntaxToken token) =>
        token.IsText()
        && token.Parent?.FirstAncestorOrSelf<InvocationExpressionSyntax>()?.MethodName() == "CreateProtector";

    /// <summary>
    /// The key or password that it is decrypted with says nothing about what it is, so the name must speak of the
    /// ciphertext.
    /// </summary>
    private bool NamesSecret(SyntaxToken token)
    {
        var words = Words.Split(token.ValueText).RemoveAll(IsVersion);
        var subject = words.RemoveAll(SecretSourceWords.Ciphertexts.Contains);
        var isOfCiphertext = token.IsText() || subject.Length < words.Length;
        var name = string.Join("_", subject);
        return isOfCiphertext && names.Of(name) >= Secrecy.Likely && !IsStep(name);
    }
}
