using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>What the name of a member or table says about an account's security, besides roles and passwords.</summary>
/// <remarks>A phrase is written without its spaces, so that every way of casing it matches.</remarks>
internal static class AccountNouns
{
    /// <summary>States in which an account cannot be used.</summary>
    public static readonly WordSet Barred = new(
        "lock locked lockout disable disabled inactive deactivated ban banned blocked suspended suspension frozen"
    );

    /// <summary>States in which it can.</summary>
    public static readonly WordSet Usable = new("active enabled activated approved");

    /// <summary>What is said of a key or a grant that keeps its row and counts no more.</summary>
    public static readonly WordSet Withdrawn = new("deleted removed revoked");

    /// <summary>What makes a time the end of a lock, and not its start.</summary>
    public static readonly WordSet Deadlines = new("until till end");

    private static readonly WordSet Ended = new("closed terminated archived");
    private static readonly WordSet SecondFactors = new(
        "twofactor secondfactor multifactor twostep twofa 2fa tfa mfa totp authenticator recoverycode "
            + "backupcode otpsecret "
            + "passkey webauthn fido fido2 u2f yubikey securitykey"
    );
    private static readonly WordSet ApiKeys = new(
        "apikey apitoken apisecret accesskey personalaccesstoken personaltoken apppassword applicationpassword"
    );

    // As one member, such a key is mostly for signing in elsewhere. Rows of them are for those who sign in here.
    private static readonly WordSet ClientKeys = new("clientsecret authkey");

    private static readonly WordSet ExternalLogins = new(
        "externallogin externalaccount externalidentity externalidentities externalauth "
            + "externalauthentication sociallogin "
            + "socialaccount linkedaccount linkedlogin federatedidentity federatedidentities oauthaccount "
            + "oauthlogin ssologin ssouser"
    );
    private static readonly WordSet LoginProviders = new(
        "google facebook github gitlab apple microsoft azuread entra auth0 okta keycloak oidc openid oauth "
            + "saml sso ldap"
    );

    // An id on one of these may only be shown on a profile, so it counts where it is called linked.
    private static readonly WordSet Platforms = new("steam discord twitch twitter telegram xbox psn nintendo epic");
    private static readonly WordSet Payments = new("bank billing payment payout stripe paypal parent");

    private static readonly WordSet ProviderNames = new(
        "loginprovider externalprovider authprovider authenticationprovider identityprovider oauthprovider ssoprovider"
    );
    private static readonly WordSet Emails = new("email mail emailaddress mailaddress");
    private static readonly WordSet UserNames = new("username login loginname logonname accountname");
    private static readonly WordSet Statuses = new("status accountstatus userstatus accountstate userstate");

    // What a sign-in or a pending request writes down, and what only describes the thing.
    private static readonly WordSet Bookkeeping = new(
        "last attempt count failed failure expiry expire expiration sent used pending temp temporary "
            + "challenge session remember "
            + "trusted log history audit usage normalized name label description setting option policy "
            + "created updated modified"
    );
    private static readonly WordSet Moments = new("at on date time utc timestamp since until till end");
    private static readonly WordSet StateFillers = new("is has account user login soft out flag");
    private static readonly WordSet AddressFillers = new("user primary login account recovery");
    private static readonly WordSet Identifiers = new("id key subject sub identifier user account object");
    private static readonly WordSet OneTimeValues = new("code token");
    private static readonly WordSet Forms = new(
        "hash hashed digest encrypted value entity record row mapping link info data document"
    );

    /// <summary>
    /// The subject of a user's member such as <c>TwoFactorEnabled</c>, <c>api_key_hash</c> or <c>LockedUntil</c>.
    /// </summary>
    public static AccountSubject? SubjectOf(string name) => SubjectOf(Words.Split(name));

    public static AccountSubject? SubjectOf(ImmutableArray<string> words)
    {
        if (UserNames.Contains(string.Concat(words)))
        {
            return AccountSubject.UserName;
        }

        if (Bookkeeping.Overlaps(words))
        {
            return null;
        }

        if (Emails.Contains(Without(AddressFillers, words)))
        {
            return AccountSubject.Email;
        }

        var state = StateOf(words);
        if (Withdrawn.Contains(state))
        {
            return AccountSubject.Deletion;
        }

        if (Barred.Contains(state) || Usable.Contains(state) || IsStatus(words))
        {
            return AccountSubject.Lock;
        }

        return Moments.Ends(words) ? null : CredentialOf(words);
    }

    /// <summary>
    /// What each row is in a table such as <c>UserPasskeys</c>, <c>api_keys</c> or <c>ExternalLogin</c>.
    /// </summary>
    public static AccountSubject? SubjectOfRows(ImmutableArray<string> words)
    {
        if (Bookkeeping.Overlaps(words))
        {
            return null;
        }

        var noun = Forms.TrimEnd(words);
        // A provider that is not a user's own is a setting.
        var isUsersProvider = Nouns.Users.Starts(noun) && EndsWithPhrase(noun, ProviderNames);
        if (isUsersProvider || EndsWithPhrase(noun, ExternalLogins))
        {
            return AccountSubject.ExternalLogin;
        }

        if (EndsWithPhrase(noun, ApiKeys) || EndsWithPhrase(noun, ClientKeys))
        {
            return AccountSubject.ApiKey;
        }

        if (noun is [_, _] && Nouns.Users.Starts(noun) && Barred.Ends(noun))
        {
            return AccountSubject.Lock;
        }

        return IsSecondFactor(noun) ? AccountSubject.SecondFactor : null;
    }

    /// <summary>
    /// The state that a flag or a date stands for: <c>IsLockedOut</c> gives locked, and <c>deleted_at</c> gives
    /// deleted.
    /// </summary>
    public static string StateOf(ImmutableArray<string> words) => Without(StateFillers, Moments.TrimEnd(words));

    /// <summary>
    /// Whether a member of this name holds one of several states: <c>Status</c>, <c>AccountStatusId</c>.
    /// </summary>
    public static bool IsStatus(ImmutableArray<string> words) =>
        Statuses.Contains(string.Concat(words.Where(word => word != "id")));

    /// <summary>Whether the name may as well be part of an address, so that only the member's type can tell.</summary>
    public static bool MayBeStatus(string member) => Words.Split(member) is ["state"];

    /// <summary>
    /// Whether a member of this name says whose login it is: <c>LoginProvider</c>, <c>AuthenticationProviderId</c>.
    /// </summary>
    public static bool NamesProvider(ImmutableArray<string> words) =>
        ProviderNames.Contains(string.Concat(words.Where(word => word is not ("id" or "name"))));

    /// <summary>Whether a status such as <c>Suspended</c> or <c>Closed</c> keeps an account from being used.</summary>
    public static bool IsBarring(ImmutableArray<string> status) =>
        !status.Contains("not") && (Barred.Overlaps(status) || Withdrawn.Overlaps(status) || Ended.Overlaps(status));

    /// <summary>
    /// Whether a member of this name may hold who a user is elsewhere. A payment account is no login.
    /// </summary>
    public static bool IsForeignId(ImmutableArray<string> words) =>
        words is [_, .., "account" or "user", "id"] or [.., "subject"] or [.., "subject", "id"]
        && !Payments.Overlaps(words);

    /// <summary>The provider as a member such as <c>GitHubUserId</c> spells it.</summary>
    public static string ProviderIn(string member)
    {
        var letters = member.Replace("_", "");
        var provider = Without(Identifiers, Words.Split(member).Remove("linked"));
        var start = letters.IndexOf(provider, StringComparison.OrdinalIgnoreCase);
        return start < 0 || provider.Length == 0 ? member : letters.Substring(start, provider.Length);
    }

    // A digit starts no word, so Is2FAEnabled is split as is2, fa, enabled.
    public static bool SpeaksOfSecondFactor(ImmutableArray<string> words) =>
        string.Concat(words).Contains("2fa")
        || Enumerable.Range(1, words.Length).Any(end => EndsWithPhrase([.. words.Take(end)], SecondFactors));

    private static AccountSubject? CredentialOf(ImmutableArray<string> words)
    {
        if (IsSecondFactor(words))
        {
            return AccountSubject.SecondFactor;
        }

        if (EndsWithPhrase(Forms.TrimEnd(words), ApiKeys))
        {
            return AccountSubject.ApiKey;
        }

        var isProvidersId = Identifiers.Ends(words) && LoginProviders.Contains(Without(Identifiers, words));
        var isLogin =
            isProvidersId || IsLinkedId(words) || NamesProvider(words) || EndsWithPhrase(words, ExternalLogins);
        return isLogin ? AccountSubject.ExternalLogin : null;
    }

    private static bool IsLinkedId(ImmutableArray<string> words)
    {
        if (words is not ["linked", _, .., "id"])
        {
            return false;
        }

        var provider = Without(Identifiers, words.RemoveAt(0));
        return LoginProviders.Contains(provider) || Platforms.Contains(provider);
    }

    // A TwoFactorCode is sent at each sign-in, and a RecoveryCode is kept.
    private static bool IsSecondFactor(ImmutableArray<string> words)
    {
        var noun = Forms.TrimEnd(words);
        if (OneTimeValues.Ends(noun))
        {
            return EndsWithPhrase(noun, SecondFactors);
        }

        return SpeaksOfSecondFactor(noun);
    }

    private static bool EndsWithPhrase(ImmutableArray<string> words, WordSet phrases) =>
        Enumerable.Range(0, words.Length).Any(start => phrases.Contains(string.Concat(words.Skip(start))));

    private static string Without(WordSet fillers, ImmutableArray<string> words) =>
        string.Concat(words.Where(word => !fillers.Contains(word)));
}
