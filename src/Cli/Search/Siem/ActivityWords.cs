using System.Text.RegularExpressions;

namespace AuditGen.Cli.Search.Siem;

/// <summary>Tells what an application's own event means from the words of its name and action.</summary>
internal static partial class ActivityWords
{
    private static readonly string[] Password = ["PASSWORD"];
    private static readonly string[] AccountOrEmail = ["ACCOUNT", "EMAIL"];
    private static readonly string[] Access =
    [
        "ROLE",
        "ROLES",
        "PERMISSION",
        "PERMISSIONS",
        "PRIVILEGE",
        "PRIVILEGES",
        "ADMIN",
    ];
    private static readonly string[] SecondFactor = ["MFA", "2FA", "FACTOR", "TOTP", "AUTHENTICATOR"];
    private static readonly string[] Account = ["ACCOUNT", "USER"];
    private static readonly string[] Giving =
    [
        "GRANT",
        "GRANTED",
        "ADD",
        "ADDED",
        "ASSIGN",
        "ASSIGNED",
        "ENABLE",
        "ENABLED",
        "PROMOTED",
    ];
    private static readonly string[] Taking =
    [
        "REVOKE",
        "REVOKED",
        "REMOVE",
        "REMOVED",
        "UNASSIGNED",
        "DISABLE",
        "DISABLED",
        "DEMOTED",
    ];

    /// <summary>The first row of which the name has a word from each list.</summary>
    private static readonly (Activity Activity, string[][] Words)[] Rows =
    [
        (Activity.PasswordReset, [Password, ["RESET"]]),
        (Activity.PasswordChanged, [Password, ["CHANGE", "CHANGED", "SET", "UPDATED"]]),
        (Activity.SecondFactorDisabled, [SecondFactor, Taking]),
        (Activity.SecondFactorEnabled, [SecondFactor, Giving]),
        (Activity.AccountChanged, [SecondFactor]),
        (Activity.AccessRevoked, [Access, Taking]),
        (Activity.AccessGranted, [Access, Giving]),
        (Activity.AccessChanged, [Access]),
        (Activity.Unlocked, [Account, ["UNLOCK", "UNLOCKED"]]),
        (Activity.Locked, [Account, ["LOCK", "LOCKED"]]),
        (Activity.AccountCreated, [Account, ["CREATED", "REGISTERED"]]),
        (Activity.AccountDeleted, [Account, ["DELETED"]]),
        (Activity.AccountChanged, [AccountOrEmail, ["CHANGED"]]),
    ];

    public static Activity Of(string name)
    {
        var words = WordBreak().Split(name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return Rows.Where(row => row.Words.All(words.Overlaps))
            .Select(row => row.Activity)
            .FirstOrDefault(Activity.Unknown);
    }

    [GeneratedRegex("[^A-Za-z0-9]+|(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBreak();
}
