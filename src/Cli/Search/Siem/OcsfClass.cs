namespace AuditGen.Cli.Search.Siem;

/// <summary>An event class of OCSF 1.8.0.</summary>
internal sealed record OcsfClass(int Uid, string Name, string Category)
{
    private const string Iam = "Identity & Access Management";
    private const string Application = "Application Activity";
    private const int Other = 99;

    public static readonly OcsfClass AccountChange = new(3001, "Account Change", Iam);
    public static readonly OcsfClass Authentication = new(3002, "Authentication", Iam);
    public static readonly OcsfClass EntityManagement = new(3004, "Entity Management", Iam);
    public static readonly OcsfClass UserAccess = new(3005, "User Access Management", Iam);
    public static readonly OcsfClass Lifecycle = new(6002, "Application Lifecycle", Application);
    public static readonly OcsfClass ApiActivity = new(6003, "API Activity", Application);

    public int CategoryUid => Uid / 1000;

    /// <summary>An activity that the class does not list has no name of its own, and takes the record's.</summary>
    public static (OcsfClass Class, int Id, string? Name) Of(Activity activity, string? method) =>
        activity switch
        {
            Activity.Login => (Authentication, 1, "Logon"),
            Activity.SessionEnded => (Authentication, 2, "Logoff"),

            // Its login has a record of its own, and a second Logon would count it twice.
            Activity.SessionStarted => (Authentication, Other, null),
            Activity.AccountCreated => (AccountChange, 1, "Create"),
            Activity.PasswordChanged => (AccountChange, 3, "Password Change"),
            Activity.PasswordReset => (AccountChange, 4, "Password Reset"),
            Activity.AccountDeleted => (AccountChange, 6, "Delete"),
            Activity.Locked => (AccountChange, 9, "Lock"),
            Activity.SecondFactorEnabled => (AccountChange, 10, "MFA Factor Enable"),
            Activity.SecondFactorDisabled => (AccountChange, 11, "MFA Factor Disable"),
            Activity.Unlocked => (AccountChange, 12, "Unlock"),
            Activity.AccountChanged => (AccountChange, Other, null),
            Activity.AccessGranted => (UserAccess, 1, "Assign Privileges"),
            Activity.AccessRevoked => (UserAccess, 2, "Revoke Privileges"),
            Activity.AccessChanged => (UserAccess, Other, null),
            Activity.Started => (Lifecycle, 3, "Start"),
            Activity.Stopped => (Lifecycle, 4, "Stop"),
            Activity.Denied => OfRequest(method),
            _ => (EntityManagement, Other, null),
        };

    private static (OcsfClass, int, string?) OfRequest(string? method) =>
        method switch
        {
            "POST" => (ApiActivity, 1, "Create"),
            "GET" or "HEAD" => (ApiActivity, 2, "Read"),
            "PUT" or "PATCH" => (ApiActivity, 3, "Update"),
            "DELETE" => (ApiActivity, 4, "Delete"),
            _ => (ApiActivity, Other, null),
        };
}
