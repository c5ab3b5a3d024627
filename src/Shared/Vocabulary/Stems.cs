using System.Globalization;

namespace AuditGen.Shared.Vocabulary;

/// <summary>Lower-case pieces of words, which are looked for anywhere in a text and in any letter case.</summary>
internal sealed class Stems(params string[] stems)
{
    public static readonly Stems Hashes = new("hash");
    public static readonly Stems Roles = new("role", "permission", "privilege");

    /// <summary>Roles, ranks and passwords.</summary>
    public static readonly Stems Access = new([
        .. Roles.All,
        .. "pass,pwd,admin,super,owner,staff,moderator,accesslevel,usermanager,grant ,revoke ".Split(','),
    ]);

    public static readonly Stems Users = new(
        "user member account employee customer teammate participant collaborator person".Split(' ')
    );

    /// <summary>What can grant access without being called a role.</summary>
    public static readonly Stems Grants = new("claim acl accesscontrol accessrule accessright accessgrant".Split(' '));
    public static readonly Stems Groups = new("group", "team");
    public static readonly Stems Impersonation = new("impersonat", "masquerad");

    /// <summary>Users, and what secures their accounts besides roles and passwords.</summary>
    public static readonly Stems Accounts = new(
        [
            .. Users.All,
            .. Impersonation.All,
            .. "factor twostep twofa 2fa tfa mfa otp authenticator recovery backup passkey webauthn fido u2f yubi".Split(' '),
            .. "apikey api_key apitoken api_token apisecret accesskey securitykey accesstoken external login logon signin authcookie lockout".Split(' '),
        ]
    );
    public static readonly Stems WindowsIdentities = new("windowsidentity", "windowsimpersonation");
    public static readonly Stems Managers = new("manager", "users");
    public static readonly Stems Aggregates = new("aggregate", "entity", "domainobject", "eventsourced");

    public static readonly Stems SqlWrites = new(
        "update insert delete merge replace truncate alter exec call create grant revoke".Split(' ')
    );
    public static readonly Stems StoredProcedures = new("storedprocedure");

    /// <summary>A column with one of these is a user's, whatever its table is called.</summary>
    public static readonly Stems TellingColumns = new("hash", "admin");

    public IReadOnlyList<string> All => stems;

    public bool AreIn(string text) =>
        Array.Exists(stems, stem =>
            CultureInfo.InvariantCulture.CompareInfo.IndexOf(text, stem, CompareOptions.OrdinalIgnoreCase) >= 0
        );
}
