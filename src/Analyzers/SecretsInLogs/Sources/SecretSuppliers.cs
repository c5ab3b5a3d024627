using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Delegates that are named like a method that gives a secret, or as its supplier: <c>accessTokenProvider()</c>.
/// </summary>
internal sealed class SecretSuppliers(SecretNames names, SecretSymbols symbols)
{
    /// <summary>The variable or member that holds the delegate, if the operation calls one.</summary>
    public ISymbol? CalledBy(IOperation operation, AsWritten asWritten)
    {
        if (operation is not IInvocationOperation { Instance: { } instance } call || !GivesText(call.TargetMethod))
        {
            return null;
        }

        if (asWritten(instance.Tested()).ReferencedSymbol() is not { Name: { } name } supplier)
        {
            return null;
        }

        return SecrecyOfResult(name) >= Secrecy.Likely && symbols.Of(supplier) != Standing.Harmless ? supplier : null;
    }

    private static bool GivesText(IMethodSymbol method) =>
        method.MethodKind == MethodKind.DelegateInvoke && method.ReturnType.HoldsText();

    private Secrecy SecrecyOfResult(string name)
    {
        var words = Words.Split(name);
        return words is [_, .., var last] && SecretSourceWords.Suppliers.Contains(last)
            ? names.Of(string.Join("_", words.Take(words.Length - 1)))
            : names.OfResult(name);
    }
}
