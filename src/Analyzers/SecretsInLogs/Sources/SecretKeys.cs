using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Finds values that are read by a secret's key: from configuration, the environment, headers, cookies, claims or any
/// dictionary.
/// </summary>
internal sealed class SecretKeys(SecretNames names)
{
    /// <summary>Without a type to go by, a longer name is more likely a flag.</summary>
    private const int MaxUnboundWords = 3;

    public static bool IsConfiguration(ITypeSymbol? type) =>
        type.IsAssignableTo("Microsoft.Extensions.Configuration", "IConfiguration");

    public static bool MayReadByKey(IMethodSymbol method) => method.Name.StartsWithAny(SecretKeyWords.ReaderPrefixes);

    /// <summary>The first argument that is text, if that text is fixed.</summary>
    public static string? KeyIn(ImmutableArray<IArgumentOperation> arguments, AsWritten asWritten)
    {
        foreach (var argument in arguments)
        {
            if (asWritten(argument.Value) is { Type.SpecialType: SpecialType.System_String } text)
            {
                return FixedText(text);
            }
        }

        return null;
    }

    /// <summary>
    /// The fixed text of a key. <c>HeaderNames.Authorization</c> is no constant, so its name stands for it.
    /// </summary>
    public static string? FixedText(IOperation key) =>
        key switch
        {
            { ConstantValue.Value: string text } => text,
            IInterpolatedStringOperation { Parts: [.., IInterpolatedStringTextOperation end] } => FixedText(end.Text),
            IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: true } field } => field.Name,
            _ => null,
        };

    /// <summary>The key, if the operation is a call or an indexer that reads a secret by it.</summary>
    public string? ReadBy(IOperation operation, AsWritten asWritten) =>
        operation switch
        {
            IInvocationOperation call when MayReadByKey(call.TargetMethod) => ReadBy(
                call.TargetMethod,
                call.Instance,
                call.Arguments,
                asWritten
            ),
            IPropertyReferenceOperation read => ReadBy(read.Property, read.Instance, read.Arguments, asWritten),
            _ => null,
        };

    /// <summary>
    /// The member's name, if the syntax reads one named like a secret from something dynamic or unresolved.
    /// </summary>
    public string? ReadByUnbound(SyntaxNode syntax)
    {
        var isQualifier = syntax.Parent is InvocationExpressionSyntax or MemberAccessExpressionSyntax;
        if (isQualifier || syntax is not MemberAccessExpressionSyntax { Name.Identifier.ValueText: var name } access)
        {
            return null;
        }

        if (names.Of(name) != Secrecy.Certain || MayBeFlag(Words.Split(name)))
        {
            return null;
        }

        return access.Expression.DescendantTokens().Any(IsCatalogue) ? null : name;
    }

    public bool IsSecretSetting(string key)
    {
        if (names.IsExcluded(key))
        {
            return false;
        }

        var path = key.Replace("__", ":").Split(':');
        if (IsSecretName(key) || IsSecretName(path[path.Length - 1]))
        {
            return true;
        }

        var isServiceKey = Words.Split(key) is [.., var kind, "key"] && !SecretKeyWords.LookupKeys.Contains(kind);
        var isInSecretSection =
            path is [.., var section, _] && SecretKeyWords.SecretSections.Contains(section.ToLowerInvariant());
        return isServiceKey || isInSecretSection;
    }

    public bool IsSecretHeader(string header) =>
        IsSecretName(header) || Words.Split(header) is ["cookie"] or ["set", "cookie"];

    private static bool MayBeFlag(ImmutableArray<string> words) =>
        words.Length > MaxUnboundWords || SecretKeyWords.FlagVerbs.Contains(words[0]);

    private static bool IsCatalogue(SyntaxToken qualifier) =>
        Words.Split(qualifier.ValueText) is [.., var last]
        && (last == "constants" || SecretWords.Catalogues.Contains(last));

    private static bool GivesText(ISymbol member)
    {
        var output = (member as IMethodSymbol)?.Parameters.FirstOrDefault(parameter =>
            parameter.RefKind == RefKind.Out
        );
        return (output ?? member).ValueType() is { } type
            && (type.HoldsText() || SecretKeyWords.EntryTypes.Contains(type.Content().Name));
    }

    private static bool HoldsSettings(IOperation? store, ITypeSymbol type) =>
        SecretKeyWords.SettingStores.Contains(type.Name)
        || IsConfiguration(type)
        || store is IPropertyReferenceOperation { Property.Name: "AppSettings" };

    private static string SectionOf(IOperation? store, AsWritten asWritten)
    {
        var path = "";
        while (store is IInvocationOperation { Arguments: [var first, ..] } section && IsSectionReader(section))
        {
            path = KeyIn(section.Arguments, asWritten) + ":" + path;
            store = asWritten(section.Instance ?? first.Value);
        }

        return path;
    }

    private static bool IsSectionReader(IInvocationOperation call) =>
        SecretKeyWords.SectionReaders.Contains(call.TargetMethod.Name);

    private string? ReadBy(
        ISymbol member,
        IOperation? instance,
        ImmutableArray<IArgumentOperation> arguments,
        AsWritten asWritten
    )
    {
        if (KeyIn(arguments, asWritten) is not { } key || key.Contains(' ') || !GivesText(member))
        {
            return null;
        }

        var subject = instance ?? (member is IMethodSymbol { IsExtensionMethod: true } ? arguments[0].Value : null);
        var store = subject is null ? null : asWritten(subject);
        var storeType = store?.Type ?? member.ContainingType;
        if (SecretKeyWords.Translations.Any(storeType.Name.Contains))
        {
            return null;
        }

        if (HoldsSettings(store, storeType))
        {
            var path = SectionOf(store, asWritten) + key;
            return IsSecretSetting(path) ? path : null;
        }

        return IsSecretEntry(storeType.Name, key) ? key : null;
    }

    private bool IsSecretEntry(string store, string key)
    {
        if (store.Contains("Cookie") && IsSignInCookie(key))
        {
            return true;
        }

        return store.Contains("Header") ? IsSecretHeader(key) : IsSecretName(key);
    }

    private bool IsSignInCookie(string name) =>
        !names.IsExcluded(name) && Words.Split(name).Any(SecretKeyWords.SignInCookies.Contains);

    private bool IsSecretName(string name) => names.Of(name) >= Secrecy.Likely;
}
