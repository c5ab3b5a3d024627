using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Secrets;

/// <summary>What the type and the method around a symbol add to its name, or take from it.</summary>
internal sealed class SecretContexts(SecretNames names)
{
    /// <summary>
    /// Judges a name that means nothing alone: the <c>Value</c> of an <c>ApiKey</c>, the <c>code</c> of a password
    /// reset.
    /// </summary>
    public Secrecy JudgeByOwner(ISymbol symbol, string name, ITypeSymbol type)
    {
        if (symbol is IMethodSymbol || names.IsExcluded(name))
        {
            return Secrecy.None;
        }

        if (name is "code" or "Code" or "_code")
        {
            return JudgeCode(symbol);
        }

        if (name == "key" && symbol is IParameterSymbol && ChecksApiKey(symbol.ContainingSymbol))
        {
            return Secrecy.Certain;
        }

        var isInstanceMember = symbol is IPropertySymbol or IFieldSymbol && !symbol.IsStatic;
        if (!isInstanceMember || symbol.ContainingType is not { } owner || !type.HoldsText())
        {
            return Secrecy.None;
        }

        if (SecretMarks.OnType(owner) is { } isSensitive && owner.Element() is null)
        {
            var describesOwner = SecretWords.Descriptions.Contains(Words.Split(name).LastOrDefault() ?? "");
            return isSensitive && !describesOwner ? Secrecy.Certain : Secrecy.None;
        }

        return SecretSourceWords.Contents.Contains(name) ? JudgeContent(name, owner) : Secrecy.None;
    }

    private Secrecy JudgeContent(string name, INamedTypeSymbol owner)
    {
        var words = Words.Split(owner.Name);
        if (name == "Key" && words is [.., var subject, var last] && SecretSourceWords.Settings.Contains(last))
        {
            return names.Of($"{subject} key");
        }

        if (names.Of(owner.Name) != Secrecy.Certain)
        {
            return Secrecy.None;
        }

        // A base class with a long name, such as SettingThatMayBePassword, has other heirs than secrets.
        var isBroadBase = owner is { IsAbstract: true, TypeKind: TypeKind.Class } && words.Length > 2;
        return isBroadBase ? Secrecy.Possible : Secrecy.Certain;
    }

    /// <summary>Whether the code around the symbol gives its name another meaning.</summary>
    public static bool IsDoubtful(ISymbol symbol, string name, Secrecy secrecy)
    {
        var isPieceOfText = secrecy == Secrecy.Likely && IsAboutText(symbol.ContainingSymbol);
        var isChallenge =
            secrecy == Secrecy.Likely && FamilyWords(symbol).Any(SecretWords.PublicTokenContexts.Contains);
        var isOtherSession =
            Words.Split(name) is ["session", "id"] && OwnerWords(symbol).Any(SecretWords.OtherSessions.Contains);
        var isNoCredential = isPieceOfText || isChallenge || isOtherSession;
        return isNoCredential || IsPathOfDatabase(symbol, name) || IsStoredHash(symbol) || IsLabel(symbol);
    }

    /// <summary>
    /// What <c>ParseRecord</c> and <c>ReplaceTokens</c> take is text, unlike what <c>ParseJwt</c> does.
    /// </summary>
    public static bool IsAboutText(ISymbol owner)
    {
        string[] context = [.. Words.Split(owner.Name), .. OwnerWords(owner)];
        var parsesText = context.Contains("parse") && !context.Any(SecretWords.CredentialContexts.Contains);
        var fillsText = context.Contains("replace") && context.Contains("tokens");
        return parsesText || fillsText || context.Any(SecretWords.TextContexts.Contains);
    }

    /// <summary>
    /// A row that keeps a salt keeps the hash. Settings, which have no id, keep what a key is derived from.
    /// </summary>
    private static bool IsStoredHash(ISymbol symbol) =>
        symbol is IPropertySymbol { Name: "Password", ContainingType: var row }
        && row.MemberNames.Any(SecretWords.HashCompanions.Contains)
        && row.SelfAndBaseTypes()
            .SelectMany(type => type.GetMembers())
            .Any(member => member.Name.EndsWith("Id", StringComparison.Ordinal));

    private static bool ChecksApiKey(ISymbol method) =>
        method.Name.Contains("ApiKey") && Words.Split(method.Name).Any(SecretWords.Checking.Contains);

    private static bool ProvesAddress(ISymbol owner)
    {
        var words = Words.Split(owner.Name);
        return words.Zip(words.Skip(1), ProveAddress).Contains(true);
    }

    private static bool ProveAddress(string first, string second) =>
        SecretWords.Proven.Contains(first)
            ? SecretWords.Proofs.Contains(second)
            : SecretWords.Proving.Contains(first) && SecretWords.Proven.Contains(second);

    /// <summary>
    /// SQLite's connection string is the path of a file. A password that is put into one is followed there.
    /// </summary>
    private static bool IsPathOfDatabase(ISymbol symbol, string name) =>
        Words.Split(name) is [.., "connection", "string"] words
        && string.Concat(words.Concat(OwnerWords(symbol))).Contains("sqlite");

    private static bool IsLabel(ISymbol symbol) =>
        symbol switch
        {
            IFieldSymbol { HasConstantValue: true, ConstantValue: var value } => value is not string text
                || !SecretClassifier.LooksLikeSecret(text),
            ILocalSymbol { HasConstantValue: true, ConstantValue: var value } => value is not string text
                || !SecretClassifier.LooksLikeSecret(text),
            IFieldSymbol or IPropertySymbol => symbol.IsStatic && IsMessage(symbol),
            _ => false,
        };

    private static bool IsMessage(ISymbol member) =>
        SecretWords.Catalogues.Contains(Words.Split(member.ContainingType.Name).LastOrDefault() ?? "")
        || SecretWords.Complaints.Contains(Words.Split(member.Name).FirstOrDefault() ?? "")
        || member.ContainingType.MemberNames.Contains("ResourceManager");

    private static IEnumerable<string> OwnerWords(ISymbol symbol)
    {
        for (
            var owner = symbol.ContainingSymbol;
            owner is not (null or INamespaceSymbol);
            owner = owner.ContainingSymbol
        )
        {
            foreach (var word in Words.Split(owner.Name))
            {
                yield return word;
            }
        }
    }

    /// <summary>The words of the symbol's type and of what that derives from.</summary>
    private static IEnumerable<string> FamilyWords(ISymbol symbol) =>
        symbol.ContainingType.SelfAndBaseTypes().SelectMany(type => Words.Split(type.Name));

    private static Secrecy JudgeCode(ISymbol code)
    {
        string[] context = [.. OwnerWords(code)];
        var isAboutOutcome = context.Any(SecretWords.Outcomes.Contains);
        if (isAboutOutcome && code is IPropertySymbol or IFieldSymbol)
        {
            return Secrecy.None;
        }

        if (context.Any(SecretWords.CodeContexts.Contains) || ProvesAddress(code.ContainingSymbol))
        {
            return isAboutOutcome ? Secrecy.Possible : Secrecy.Certain;
        }

        return context.Any(SecretWords.DoubtfulCodeContexts.Contains) ? Secrecy.Possible : Secrecy.None;
    }
}
