using AuditGen.Shared;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>Finds values that are read by a secret's key: from configuration, the environment, headers, cookies, claims or any dictionary.</summary>
internal sealed class SecretKeys(SecretNames names)
{
    private static readonly string[] Readers = ["Get", "TryGet", "Find", "Read", "Value"];
    private static readonly string[] Translations = ["Locali", "Resource", "Translat"];
    private static readonly HashSet<string> SecretSections = SecretWords.Set(
        "connectionstrings secrets apikeys passwords"
    );
    private static readonly HashSet<string> SignInCookies = SecretWords.Set(
        "auth authentication identity session sid cookies login remember aspxauth"
    );

    // Without a type to go by, a name that starts like this, or is long, is more likely a flag.
    private static readonly HashSet<string> Switches = SecretWords.Set(
        "use require requires enable allow show hide change remember save send include validate force should can"
    );

    // In settings a bare "key" is a credential, as in "Stripe:Key", unless it is one of these.
    private static readonly HashSet<string> LookupKeys = SecretWords.Set(
        """
        cache partition row routing sort public publishable site primary foreign lookup object redis config setting settings registry resource project instrumentation hot
        """
    );

    /// <summary>The key, if the operation is a call or an indexer that reads a secret by it.</summary>
    /// <param name="operation">Any operation.</param>
    /// <param name="asWritten">Sees through conversions, and through temporaries if the operation is part of a graph.</param>
    public string? ReadBy(IOperation operation, Func<IOperation, IOperation> asWritten)
    {
        var (member, instance, arguments) = operation.Kind switch
        {
            OperationKind.Invocation when operation is IInvocationOperation call && IsReader(call.TargetMethod.Name) =>
                (call.TargetMethod, call.Instance, call.Arguments),
            OperationKind.PropertyReference when operation is IPropertyReferenceOperation read => (
                read.Property,
                read.Instance,
                read.Arguments
            ),
            _ => default((ISymbol?, IOperation?, ImmutableArray<IArgumentOperation>)),
        };

        if (member is null || arguments.IsEmpty || KeyIn(arguments, asWritten) is not { } key || key.Contains(' '))
        {
            return null;
        }

        var store =
            instance is not null || member is IMethodSymbol { IsExtensionMethod: true }
                ? asWritten(instance ?? arguments[0].Value)
                : null;
        var storeType = store?.Type ?? member.ContainingType;
        if (Translations.Any(word => storeType.Name.Contains(word)) || !GivesText(member))
        {
            return null;
        }

        if (
            storeType.Name is "Environment" or "ConfigurationManager"
            || storeType.IsAssignableTo("Microsoft.Extensions.Configuration", "IConfiguration")
            || NameOf(store) == "AppSettings"
        )
        {
            key = SectionOf(store, asWritten) + key;
            return IsSecretSetting(key) ? key : null;
        }

        var isCookie =
            storeType.Name.Contains("Cookie") && !names.IsExcluded(key) && Words.Split(key).Any(SignInCookies.Contains);
        var isCookieHeader = storeType.Name.Contains("Header") && Words.Split(key) is ["cookie"] or ["set", "cookie"];
        return isCookie || isCookieHeader || names.Of(key) >= Secrecy.Likely ? key : null;
    }

    /// <summary>The member's name, if the syntax reads one named like a secret from something dynamic or unresolved.</summary>
    public string? ReadByUnbound(SyntaxNode syntax) =>
        syntax
            is MemberAccessExpressionSyntax
            {
                Name.Identifier.ValueText: var name,
                Parent: not (InvocationExpressionSyntax or MemberAccessExpressionSyntax)
            } access
        && names.Of(name) == Secrecy.Certain
        && Words.Split(name) is { Length: <= 3 } words
        && !Switches.Contains(words[0])
        && !access
            .Expression.DescendantTokens()
            .Any(qualifier =>
                Words.Split(qualifier.ValueText) is [.., var last]
                && (last == "constants" || SecretWords.Catalogues.Contains(last))
            )
            ? name
            : null;

    public bool IsSecretSetting(string key)
    {
        var sections = key.Replace("__", ":").Split(':');
        var words = Words.Split(key);
        return !names.IsExcluded(key)
            && (
                names.Of(sections[sections.Length - 1]) >= Secrecy.Likely
                || names.Of(key) >= Secrecy.Likely
                || (words is [.., var kind, "key"] && !LookupKeys.Contains(kind))
                || (sections is [.., var parent, _] && SecretSections.Contains(parent.ToLowerInvariant()))
            );
    }

    private static bool IsReader(string name)
    {
        foreach (var prefix in Readers)
        {
            if (name.StartsWith(prefix, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    private static bool GivesText(ISymbol member)
    {
        var type = (member as IMethodSymbol)
            ?.Parameters.FirstOrDefault(parameter => parameter.RefKind == RefKind.Out)
            ?.Type
            ?? member.ValueType();
        return type is not null
            && (
                type.HoldsText()
                || type.Content().Name
                    is "IConfigurationSection"
                        or "Claim"
                        or "JsonElement"
                        or "JsonNode"
                        or "JToken"
                        or "Cookie"
            );
    }

    /// <summary>The first argument that is fixed text. <c>HeaderNames.Authorization</c> is no constant, so its name stands for it.</summary>
    private static string? KeyIn(ImmutableArray<IArgumentOperation> arguments, Func<IOperation, IOperation> asWritten)
    {
        foreach (var argument in arguments)
        {
            var value = asWritten(argument.Value);
            if (value.Type?.SpecialType == SpecialType.System_String)
            {
                return value.ConstantValue.Value as string
                    ?? (
                        value is IInterpolatedStringOperation { Parts: [.., IInterpolatedStringTextOperation ending] }
                            ? ending.Text.ConstantValue.Value as string
                            : null
                    )
                    ?? (
                        value is IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: true } field }
                            ? field.Name
                            : null
                    );
            }
        }

        return null;
    }

    private static string SectionOf(IOperation? store, Func<IOperation, IOperation> asWritten)
    {
        var path = "";
        while (
            store
                is IInvocationOperation
                {
                    TargetMethod.Name: "GetSection" or "GetRequiredSection",
                    Arguments.IsEmpty: false
                } section
        )
        {
            path = KeyIn(section.Arguments, asWritten) + ":" + path;
            store = asWritten(section.Instance ?? section.Arguments[0].Value);
        }

        return path;
    }

    private static string? NameOf(IOperation? store) => (store as IPropertyReferenceOperation)?.Property.Name;
}
