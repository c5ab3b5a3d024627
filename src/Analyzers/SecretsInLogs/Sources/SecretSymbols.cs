using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>What reading a symbol gives, before anything is known about what was put there.</summary>
internal enum Standing
{
    /// <summary>Declared not sensitive, so whatever flows in stops here.</summary>
    Harmless,

    Plain,

    /// <summary>A secret, unless it is seen to be a piece of split text.</summary>
    Token,

    Secret,
}

/// <summary>
/// The classifier's judgement of variables, members and results, remembered, with what only an analyzer can add to it.
/// </summary>
internal sealed class SecretSymbols(SecretClassifier classifier, ProjectCode code, Secrecy threshold)
{
    private readonly ConcurrentDictionary<string, bool> _tellingNames = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<ISymbol, Standing> _standings = new(SymbolEqualityComparer.Default);

    /// <summary>What a message calls the symbol.</summary>
    public static string NameOf(ISymbol symbol)
    {
        if (symbol is IMethodSymbol)
        {
            return symbol.Name + "()";
        }

        return SecretSourceWords.VagueNames.Contains(symbol.Name)
            ? $"{symbol.ContainingType.Name}.{symbol.Name}"
            : symbol.Name;
    }

    /// <summary>
    /// Whether a member of that name, which says nothing alone, may be a secret for the type that it is in.
    /// </summary>
    public static bool MayBeExplainedByOwner(string? name) =>
        name is not null
        && (SecretSourceWords.Contents.Contains(name) || name.EndsWith("Key", StringComparison.Ordinal));

    public Standing Of(ISymbol symbol) =>
        _standings.TryGetValue(symbol, out var standing) ? standing : _standings[symbol] = Judge(symbol);

    public bool IsSecret(ISymbol symbol) => Of(symbol) >= Standing.Token;

    /// <summary>False where nothing but an attribute or its owner could make a symbol of that name a secret.</summary>
    public bool IsTellingName(string? name) =>
        name is not null
        && (_tellingNames.TryGetValue(name, out var tells) ? tells : _tellingNames[name] = Tells(name));

    /// <summary>Whether the name is enough by itself, where nothing else is known.</summary>
    public bool IsSecretName(string name) =>
        IsTellingName(name) && (classifier.Names.Of(name) >= threshold || SecretLinks.IsLinkName(name));

    /// <summary>
    /// An error's code is what people mean to record, although a variable called <c>code</c> beside a password may be a
    /// secret.
    /// </summary>
    private static bool IsErrorCode(ISymbol symbol) =>
        symbol is IPropertySymbol { Name: "Code", ContainingType: var owner }
        && Words.Split(owner.Name) is [.., "error"];

    private bool Tells(string name) =>
        name is "code" or "Code" or "_code" or "value" or "key"
        || classifier.Names.Of(name) != Secrecy.None
        || SecretLinks.IsLinkName(name);

    private Standing Judge(ISymbol symbol)
    {
        var secrecy = classifier.Judge(symbol, out var isDeclared);
        if (isDeclared)
        {
            return secrecy == Secrecy.None ? Standing.Harmless : Standing.Secret;
        }

        if (secrecy == Secrecy.Possible && IsUnboundSecret(symbol))
        {
            return Standing.Secret;
        }

        if (IsErrorCode(symbol))
        {
            return Standing.Harmless;
        }

        if (secrecy < Secrecy.Likely && IsSecretByContext(symbol))
        {
            return Standing.Secret;
        }

        if (secrecy < threshold)
        {
            return Standing.Plain;
        }

        if (IsFixedLabel(symbol) || IsPathOfDatabase(symbol))
        {
            return Standing.Plain;
        }

        return secrecy == Secrecy.Certain ? Standing.Secret : Standing.Token;
    }

    private bool IsSecretByContext(ISymbol symbol)
    {
        if (FrameworkSecrets.Contains(symbol))
        {
            return true;
        }

        var isLink = IsTellingName(symbol.Name) && SecretLinks.Contains(symbol, code);
        return (isLink || ServiceKeys.Contains(symbol, classifier.Names)) && !classifier.Names.IsExcluded(symbol.Name);
    }

    /// <summary>Where the initializer of a <c>var</c> does not bind, the name is all there is to go by.</summary>
    private bool IsUnboundSecret(ISymbol symbol) =>
        symbol is ILocalSymbol { Type: { TypeKind: TypeKind.Error, Name: "var" or "" } }
        && classifier.Names.Of(symbol.Name) == Secrecy.Certain
        && !SecretContexts.IsDoubtful(symbol, symbol.Name, Secrecy.Certain);

    /// <summary>A connection string that is put together here, to a file and without a password.</summary>
    private bool IsPathOfDatabase(ISymbol symbol)
    {
        if (symbol is not ILocalSymbol || code.SyntaxOf(symbol, CancellationToken.None) is not { } declaration)
        {
            return false;
        }

        return ConnectionStrings.NamesOnlyFile(declaration.DescendantTokens().Where(token => token.IsText()));
    }

    /// <summary>
    /// Whether the member always has one literal value, which is a key or a message: <c>TokenHeader = "X-Token"</c>.
    /// </summary>
    private bool IsFixedLabel(ISymbol symbol) =>
        FixedValueOf(symbol) is LiteralExpressionSyntax { Token.Value: string text }
        && !SecretClassifier.LooksLikeSecret(text);

    private ExpressionSyntax? FixedValueOf(ISymbol symbol)
    {
        if (symbol is not (IFieldSymbol { IsReadOnly: true } or IPropertySymbol { IsReadOnly: true }))
        {
            return null;
        }

        return code.SyntaxOf(symbol, CancellationToken.None) switch
        {
            PropertyDeclarationSyntax { ExpressionBody: { } getter } => getter.Expression,
            PropertyDeclarationSyntax property when symbol.IsStatic => property.Initializer?.Value,
            VariableDeclaratorSyntax field when symbol.IsStatic => field.Initializer?.Value,
            _ => null,
        };
    }
}
