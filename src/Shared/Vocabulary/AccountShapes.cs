using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>Tells an account that someone signs in to from a customer, an employee or a bank account.</summary>
internal static class AccountShapes
{
    public static bool SignsIn(TypeShape type)
    {
        if (TypeShapes.HolderOf(type, Subject.Password) < Holder.IfSaved)
        {
            return false;
        }

        if (type.Members.Any(IsCredential) || type.BaseTypes.Any(IsUser))
        {
            return !IsPartOfAccount(type.Name);
        }

        // An OrganizationUser only links a user to something else.
        var isLink = TypeNames.NounOf(type.Name).Length > 1 && type.Has("UserId");
        return IsUser(type.Name) ? !isLink : HasRolesAndAddress(type);
    }

    /// <summary>Whether the name alone says so: <c>AppUser</c>, <c>user_accounts</c>.</summary>
    public static bool IsUser(string name)
    {
        var noun = TypeNames.VagueSuffixes.TrimEnd(TypeNames.NounOf(name));
        var endsInUser = noun is [.., "user" or "users" or "aspnetusers"] or [.., "user", "account" or "accounts"];
        var isLink = noun.Any(word => TypeNames.RoleHolders.Contains(word) || TypeNames.Places.Contains(word));
        return endsInUser && !isLink && TypeNames.HolderOf(name, Subject.Password) != Holder.Lookalike;
    }

    /// <summary>What each row of this name is, if it is a key, a second factor or an external login.</summary>
    public static ChangeKind? KindOfRows(string name)
    {
        var words = Words.Split(name);
        return words is ["identity" or "asp", .., "user", "login" or "logins"]
            ? ChangeKind.ExternalLogin
            : AccountNouns.SubjectOfRows(words)?.Kind();
    }

    private static bool IsCredential(string member) =>
        Nouns.SubjectOf(member) == Subject.Password
        || AccountNouns.SubjectOf(member) is AccountSubject.SecondFactor or AccountSubject.ExternalLogin;

    // Such as UserPassword or UserCredentials.
    private static bool IsPartOfAccount(string name) =>
        TypeNames.NounOf(name) is var noun && (Nouns.Passwords.Ends(noun) || KindOfRows(name) is not null);

    private static bool HasRolesAndAddress(TypeShape type)
    {
        var hasRoles = type.Members.Any(member => Words.Split(member) is ["roles"] or ["is", "admin"]);
        var hasAddress = type.Members.Any(member => AccountNouns.SubjectOf(member) is AccountSubject.Email or AccountSubject.UserName);
        return hasRoles && hasAddress && !type.Has("UserId");
    }
}
