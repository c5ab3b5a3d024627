using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Objects that are named like a secret and keep its text in a member: <c>settings.Password.Value</c>.
/// </summary>
internal sealed class SecretWrappers(SecretNames names, SecretSymbols symbols)
{
    /// <summary>The variable or member that holds the wrapper, if the operation takes the text out of one.</summary>
    public ISymbol? UnwrappedBy(IMemberReferenceOperation read, AsWritten asWritten)
    {
        if (!IsWrappedText(read.Member) || read.Instance is not { } instance)
        {
            return null;
        }

        return asWritten(instance.Tested()).ReferencedSymbol() is { } holder && IsWrapper(holder) ? holder : null;
    }

    public static bool IsWrappedText(ISymbol member) =>
        SecretSourceWords.WrappedText.Contains(member.Name) && member.ValueType() is { } type && type.HoldsText();

    /// <summary>
    /// Whether the variable or member is named like a secret, and is none only because it is an object.
    /// </summary>
    public bool IsWrapper(ISymbol holder) =>
        holder is { Name: { } name, Kind: not SymbolKind.Method }
        && names.Of(name) == Secrecy.Certain
        && symbols.Of(holder) == Standing.Plain
        && holder.ValueType() is { SpecialType: SpecialType.None } type
        && !type.IsFact();
}
