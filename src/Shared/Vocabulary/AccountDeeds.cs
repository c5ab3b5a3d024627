using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>What the name of a method says that it does to an account, besides its roles and password.</summary>
internal static class AccountDeeds
{
    private static readonly WordSet Accounts = new("user account");
    private static readonly WordSet Fillers = new(
        "my own current new all the a an existing local admin default initial first"
    );
    private static readonly WordSet Creating = new("create register provision");
    private static readonly WordSet Deleting = new("delete erase purge");
    private static readonly WordSet Barring = new(
        "lock unlock lockout ban unban suspend unsuspend disable enable activate deactivate reactivate"
    );
    private static readonly WordSet Renaming = new("change update set");
    private static readonly WordSet OfSecondFactors = new(
        "enable disable reset remove delete enroll unenroll revoke toggle"
    );
    private static readonly WordSet OfKeys = new("create revoke delete rotate regenerate reset issue reissue disable");
    private static readonly WordSet OfLogins = new("link unlink remove delete attach detach");
    private static readonly WordSet[] AllVerbs =
    [
        Creating,
        Deleting,
        Barring,
        Renaming,
        OfSecondFactors,
        OfKeys,
        OfLogins,
    ];
    private static readonly WordSet Phases = new("start begin stop end exit");
    private static readonly WordSet Impersonations = new("impersonation impersonating impersonate");
    private static readonly ExactNames Disguises = new(
        "impersonate loginas signinas actas switchuser becomeuser masquerade"
    );
    private static readonly ExactNames Registrations = new("Register SignUp Signup");

    /// <summary>
    /// The change in a name such as <c>DisableTwoFactor</c>, <c>RevokeApiKey</c> or <c>BanUserAsync</c>.
    /// </summary>
    /// <param name="name">The method's name.</param>
    /// <param name="context">Names around it. An account or an address counts only where these speak of users.</param>
    public static ChangeKind? KindOf(string name, IEnumerable<string> context)
    {
        if (!Stems.AccountDeeds.AreIn(name))
        {
            return null;
        }

        if (Impersonates(name))
        {
            return ChangeKind.Impersonation;
        }

        return Deed.ReadingsOf(name)
            .Where(deed => !deed.ActsOnCarrier || AccountNouns.SubjectOf(deed.Object) == AccountSubject.ApiKey)
            .Select(deed => KindOf(deed, context.Append(name)))
            .FirstOrDefault(kind => kind is not null);
    }

    /// <summary>
    /// Whether many a method of such a name only builds an object or edits a list, so that the name alone proves
    /// little.
    /// </summary>
    public static bool IsAmbiguous(string name, ChangeKind kind) =>
        kind is ChangeKind.Creation or ChangeKind.Deletion or ChangeKind.Email or ChangeKind.UserName
        || Creating.Starts(Words.Split(name));

    public static bool Impersonates(string name)
    {
        var words = Verbs.Closers.TrimEnd([.. Words.Split(name).SkipWhile(word => word is "on" or "post" or "try")]);
        if (words is [var phase, var deed] && Phases.Contains(phase))
        {
            return Impersonations.Contains(deed);
        }

        // What follows the verb can only be whom: SignInAsUser, and not ImpersonateCookie.
        return Disguises.Contains(string.Concat(words))
            || Disguises.Contains(string.Concat(Nouns.Users.TrimEnd(words)));
    }

    public static bool Registers(string name) => Registrations.Start(name);

    private static ChangeKind? KindOf(Deed deed, IEnumerable<string> context)
    {
        ImmutableArray<string> noun = [.. deed.Object.Where(word => !Fillers.Contains(word))];
        if (noun.IsEmpty || !AllVerbs.Any(verbs => verbs.Contains(deed.Verb)) || Nouns.OtherDomains.Overlaps(noun))
        {
            return null;
        }

        if (noun.All(Accounts.Contains))
        {
            // With a place, as in DeleteUserFromRoom, the account itself stays as it is.
            return deed.Target.IsEmpty && context.Any(SpeaksOfUser) ? KindOfAccountVerb(deed.Verb) : null;
        }

        // Many an authenticator is a step of a sign-in, and no user's device.
        if (noun is ["authenticator" or "authenticators"] && !context.Any(SpeaksOfUser))
        {
            return null;
        }

        var part = noun is ["user", not "name", ..] ? noun.RemoveAt(0) : noun;
        return AccountNouns.SubjectOf(part) switch
        {
            AccountSubject.SecondFactor when OfSecondFactors.Contains(deed.Verb) => ChangeKind.SecondFactor,
            AccountSubject.ApiKey when OfKeys.Contains(deed.Verb) => ChangeKind.ApiKey,
            AccountSubject.ExternalLogin when OfLogins.Contains(deed.Verb) => ChangeKind.ExternalLogin,
            AccountSubject.Email when Renames(deed, context) => ChangeKind.Email,
            AccountSubject.UserName when deed.Verb != "set" && Renames(deed, context) => ChangeKind.UserName,
            _ => null,
        };
    }

    private static ChangeKind? KindOfAccountVerb(string verb) =>
        verb switch
        {
            _ when Creating.Contains(verb) => ChangeKind.Creation,
            _ when Deleting.Contains(verb) => ChangeKind.Deletion,
            _ when Barring.Contains(verb) => ChangeKind.Lock,
            _ => null,
        };

    private static bool Renames(Deed deed, IEnumerable<string> context) =>
        Renaming.Contains(deed.Verb) && context.Any(SpeaksOfUser) && !context.Any(SpeaksOfConfirmation);

    private static bool SpeaksOfConfirmation(string name) => Words.Split(name).Contains("confirmed");

    private static bool SpeaksOfUser(string name) =>
        Words.Split(name).Any(word => word is "user" or "users" or "username");
}
