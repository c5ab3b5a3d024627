using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>Tells an account that someone signs in to from a customer, an employee or a bank account.</summary>
internal static class AccountShapes
{
    /// <summary>What makes a <c>BlockedUser</c> an entry in a list about accounts.</summary>
    private static readonly WordSet Listed = new("blocked disallowed ignored muted followed");
    private static readonly WordSet OneTimePasswords = new("otp hotp");

    public static bool SignsIn(TypeShape type)
    {
        if (TypeShapes.HolderOf(type, Subject.Password) < Holder.IfSaved || IsPartOfAccount(type.Name))
        {
            return false;
        }

        if (HasPassword(type))
        {
            return true;
        }

        if (IsLink(type) || IsCredential(type.Name))
        {
            return false;
        }

        var isUser = IsUser(type.Name) || type.BaseTypes.Any(IsUser);
        return isUser || (IsPerson(type.Name) && (type.Members.Any(IsOtherCredential) || HasRolesAndAddress(type)));
    }

    /// <summary>Whether the name alone says so: <c>AppUser</c>, <c>user_accounts</c>.</summary>
    public static bool IsUser(string name)
    {
        var noun = TypeNames.VagueSuffixes.TrimEnd(TypeNames.NounOf(name));
        var endsInUser = noun is [.., "user" or "users" or "aspnetusers"] or [.., "user", "account" or "accounts"];
        var isLink = noun.Any(word => TypeNames.RoleHolders.Contains(word) || TypeNames.Places.Contains(word));
        return endsInUser
            && !isLink
            && !Listed.Starts(noun)
            && TypeNames.HolderOf(name, Subject.Password) != Holder.Lookalike;
    }

    /// <summary>What each row of this name is, if it is a key, a second factor or an external login.</summary>
    public static ChangeKind? KindOfRows(string name)
    {
        var words = Words.Split(name);
        return words is ["identity" or "asp", .., "user", "login" or "logins"]
            ? ChangeKind.ExternalLogin
            : AccountNouns.SubjectOfRows(words)?.Kind();
    }

    /// <summary>Whether each row of this name is one way to sign in: <c>UserCredential</c>.</summary>
    public static bool IsCredential(string name) => TypeNames.NounOf(name) is [.., "credential"];

    public static bool HasPassword(TypeShape type) =>
        type.Members.Any(member => Nouns.SubjectOf(member) == Subject.Password);

    /// <summary>Which sort of credential a method of that name handles. Null for a login to another system.</summary>
    public static ChangeKind? KindOfCredential(TypeShape? credential, string method)
    {
        if (credential?.Members.Any(member => TableNouns.Places.Overlaps(Words.Split(member))) == true)
        {
            return null;
        }

        if (credential?.Has("PublicKey") == true)
        {
            return ChangeKind.SecondFactor;
        }

        return Words.Split(method) switch
        {
            var words when AccountNouns.SpeaksOfSecondFactor(words) || OneTimePasswords.Overlaps(words) =>
                ChangeKind.SecondFactor,
            var words when words.Contains("key") || words.Contains("token") => ChangeKind.ApiKey,
            var words when words.Contains("external") => ChangeKind.ExternalLogin,
            _ => ChangeKind.Password,
        };
    }

    // An OrganizationUser only ties a user to something else.
    private static bool IsLink(TypeShape type)
    {
        var noun = TypeNames.NounOf(type.Name);
        if (
            noun.Length < 2
            || !type.Members.Any(member => member.EndsWith("UserId", StringComparison.OrdinalIgnoreCase))
        )
        {
            return false;
        }

        string[] others = [noun[0] + "Id", string.Concat(noun.Take(noun.Length - 1)) + "Id"];
        return type.Members.Intersect(others, StringComparer.OrdinalIgnoreCase).Any()
            || (type.Has("UserId") && type.Has("Id"));
    }

    private static bool IsPerson(string name) =>
        TypeNames.VagueSuffixes.TrimEnd(TypeNames.NounOf(name)) is var noun
        && (Nouns.Users.Ends(noun) || Nouns.People.Ends(noun));

    private static bool IsOtherCredential(string member) =>
        AccountNouns.SubjectOf(member) is AccountSubject.SecondFactor or AccountSubject.ExternalLogin;

    // Such as UserPassword or UserCredentials.
    private static bool IsPartOfAccount(string name) =>
        TypeNames.NounOf(name) is var noun && (Nouns.Passwords.Ends(noun) || KindOfRows(name) is not null);

    private static bool HasRolesAndAddress(TypeShape type)
    {
        var hasRoles = type.Members.Any(member => Words.Split(member) is ["roles"] or ["is", "admin"]);
        var hasAddress = type.Members.Any(member =>
            AccountNouns.SubjectOf(member) is AccountSubject.Email or AccountSubject.UserName
        );
        return hasRoles && hasAddress && !type.Has("UserId");
    }
}
