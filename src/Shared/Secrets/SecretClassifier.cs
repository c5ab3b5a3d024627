using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Shared.Secrets;

/// <summary>The one place that decides what a secret is, for the generator and the analyzers alike.</summary>
internal sealed class SecretClassifier
{
    private static readonly ConditionalWeakTable<AnalyzerConfigOptions, SecretClassifier> ByOptions = new();
    private static readonly ConcurrentDictionary<(string Added, string Excluded), SecretClassifier> BySettings = new();
    private readonly SecretContexts _contexts;

    private SecretClassifier(SecretNames names)
    {
        Names = names;
        _contexts = new(names);
    }

    public SecretNames Names { get; }

    /// <summary>The classifier for a file's settings. Files with the same word lists share one.</summary>
    public static SecretClassifier For(AnalyzerConfigOptions options) => ByOptions.GetValue(options, static options =>
        {
            string[] added = [.. SecretSettings.Words.Read(options)];
            string[] excluded = [.. SecretSettings.ExcludedWords.Read(options)];
            return BySettings.GetOrAdd((string.Join(",", added), string.Join(",", excluded)), _ => new SecretClassifier(
                new SecretNames(added, excluded)
            ));
        });

    /// <summary>
    /// Whether a parameter, local, field, property or method's result is surely enough a secret to warn about.
    /// </summary>
    public bool IsSecret(ISymbol symbol) => Judge(symbol, out _) >= Secrecy.Likely;

    /// <summary>
    /// Whether a parameter, field or property must stay out of an audit record: every secret, and what may be one.
    /// </summary>
    public bool IsWithheld(ISymbol symbol) => Judge(symbol, out _) >= Secrecy.Possible;

    /// <summary>How sure it is that the symbol is a secret, and whether that is because an attribute says so.</summary>
    public Secrecy Judge(ISymbol symbol, out bool isDeclared)
    {
        isDeclared = false;

        // What the compiler makes up for a member that does not bind may have no name.
        if (symbol.ValueType() is not { } type || symbol.Name is null)
        {
            return Secrecy.None;
        }

        if (SecretMarks.Of(symbol) is { } marked)
        {
            isDeclared = true;
            return marked ? Secrecy.Certain : Secrecy.None;
        }

        var name = NameOf(symbol);
        var secrecy = JudgeByNames(symbol, name);
        if (secrecy == Secrecy.None)
        {
            secrecy = _contexts.JudgeByOwner(symbol, name, type);
        }

        if (secrecy == Secrecy.None)
        {
            return SecretSourceWords.CredentialTypes.Contains(type.Name) ? Secrecy.Possible : Secrecy.None;
        }

        secrecy = LimitByType(secrecy, name, type);
        return secrecy > Secrecy.Possible && SecretContexts.IsDoubtful(symbol, name, secrecy)
            ? Secrecy.Possible
            : secrecy;
    }

    /// <summary>Whether a literal under a secret's name is the secret, and not a key, a message or a mask.</summary>
    public static bool LooksLikeSecret(string text)
    {
        if (text.IndexOf("password=", StringComparison.OrdinalIgnoreCase) >= 0)
        {
            return true;
        }

        var isOneWord = !text.Any(character => character is ' ' or '{' or '*' or ':');
        var isMixed = text.Any(char.IsDigit) && text.Any(char.IsLetter);
        return text.Length >= 6 && isOneWord && isMixed;
    }

    private static string NameOf(ISymbol symbol) =>
        symbol switch
        {
            IFieldSymbol { AssociatedSymbol: { } property } => NameOf(property),
            IParameterSymbol
            {
                IsImplicitlyDeclared: true,
                Name: "value",
                ContainingSymbol: IMethodSymbol { AssociatedSymbol: { } property }
            } => NameOf(property),
            _ => symbol.Name.Substring(symbol.Name.LastIndexOf('.') + 1),
        };

    private static Secrecy LimitByType(Secrecy secrecy, string name, ITypeSymbol type)
    {
        if (type.HoldsText())
        {
            return secrecy;
        }

        var content = type.Content();
        var words = Words.Split(name);
        if (content.IsGuid())
        {
            // A session's Guid is as often the key of its row as the value of its cookie.
            return words is [.., "id"] ? Secrecy.Possible : secrecy;
        }

        if (content.IsNumber())
        {
            // A plural is a count, unless it names a collection.
            var isCount = name.EndsWith("s", StringComparison.OrdinalIgnoreCase) && type.WithoutNullable().IsNumber();
            return isCount || words is [.., "id" or "tokens" or "attempt"] ? Secrecy.None : Secrecy.Possible;
        }

        // An object is judged by its members: a ChangePassword command has a user id to record.
        var isObject =
            content.TypeKind is TypeKind.Class or TypeKind.Interface or TypeKind.Delegate
            && content.Name is not ("Uri" or "SecureString")
            && words is not [.., "credential" or "credentials"];
        return isObject || content.IsFact() ? Secrecy.None : Secrecy.Possible;
    }

    /// <summary>Judges the symbol's own name, and the one that it has on the wire.</summary>
    private Secrecy JudgeByNames(ISymbol symbol, string name)
    {
        var own = symbol is IMethodSymbol ? Names.OfResult(name) : Names.Of(name);
        if (own == Secrecy.Certain || WireNames.Of(symbol) is not { } wireName || Names.IsExcluded(name))
        {
            return own;
        }

        var outside = Names.Of(wireName);
        if (outside <= own)
        {
            return own;
        }

        // A bare "token" on the wire is as often a cursor, when its own name does not agree.
        return outside == Secrecy.Likely ? Secrecy.Possible : outside;
    }
}
