namespace AuditGen.Shared.Vocabulary;

/// <summary>Words in the names of the classes, members and folders around a change.</summary>
internal static class CodeWords
{
    /// <summary>Classes that look after things.</summary>
    public static readonly WordSet Keepers = new("service manager store repository directory registry");

    /// <summary>What is said of the users in a collection that only knows who is around.</summary>
    public static readonly WordSet Present = new("online connected active current logged pending cache cached session");

    /// <summary>What a class can be given without having a store.</summary>
    public static readonly WordSet Tools = new("logger hasher options provider clock validator");

    /// <summary>What a method takes or returns when it sets the application up.</summary>
    public static readonly WordSet Plumbing = new("builder option setting configuration logger claim hasher helper");
    public static readonly ExactNames Settings = new("config configuration settings options");

    /// <summary>Carriers that have behaviour of their own, so that their methods can make a change.</summary>
    public static readonly ExactNames ActingCarriers = new(
        "command context page component resource form dialog window"
    );
    public static readonly WordSet FrontEnds = new("client blazor wasm frontend sdk");
    public static readonly WordSet Notices = new("mail email token link url code");

    /// <summary>The parts of a user that hold its access: <c>user.Credentials</c>.</summary>
    public static readonly WordSet AccessParts = new(
        "credential security access auth authentication authorization login"
    );

    /// <summary>Whose the one login of an application is.</summary>
    public static readonly WordSet OwnLogins = new("admin administrator root user master login web ui");

    /// <summary>What stands for a password in the name of a member that the settings list.</summary>
    public static readonly WordSet Credentials = new("credential secret pin passcode");

    /// <summary>The members in which a credential of any sort keeps its secret.</summary>
    public static readonly ExactNames CredentialValues = new("Value Data Hash Secret SecretData SecretHash");

    /// <summary>On one of these, <c>IsAdmin</c> says whom it is for.</summary>
    public static readonly WordSet Guarded = new("module page menu route feature screen");

    /// <summary>How a member's name ends when only its enum tells that it is a role.</summary>
    public static readonly ExactNames RankMembers = new(
        "type kind level rank access tier rights group authority profile grade",
        ignoreCase: true
    );

    /// <summary>The members of a role or permission that decide what it grants. Checks go by a role's name.</summary>
    public static readonly ExactNames GrantMembers = new(
        "Name Granted IsGranted Allowed IsAllowed IsAuthorized ExpiryDate ExpiresAt ExpiresOn ValidUntil"
    );
    public static readonly ExactNames AdministratorLists = new("Admins Administrators Moderators Owners");
    public static readonly WordSet MemberLists = new("user member people customer group team");

    /// <summary>What a variable is called that holds a store or a table without saying so.</summary>
    public static readonly WordSet Tables = new(
        "ctx context collection entities row key token login credential people"
    );

    /// <summary>How the name of a class ends whose properties are the tables.</summary>
    public static readonly ExactNames Databases = new("Context Db Database Entities UnitOfWork");

    public static readonly WordSet Ids = new("id");
    public static readonly WordSet Fields = new("field column property properties");

    /// <summary>What follows a group's name in that of the table of its access: <c>GroupPermission</c>.</summary>
    public static readonly ExactNames GrantTables = new("Permission Role Privilege Right Claim");

    /// <summary>
    /// How the methods begin by which an aggregate raises an event, and what those that apply one are called.
    /// </summary>
    public static readonly ExactNames EventRaisers = new(
        "Raise Apply Emit AddDomainEvent AddEvent RegisterDomainEvent RegisterEvent QueueDomainEvent Record "
            + "Append Enqueue Causes Persist"
    );
    public static readonly ExactNames EventAppliers = new("Apply ApplyEvent When On Evolve Mutate");
    public static readonly WordSet EventLists = new("events changes uncommitted");
    public static readonly ExactNames ClaimLists = new("Claims UserClaims");
    public static readonly ExactNames Factories = new("Create New Register");
    public static readonly ExactNames Builders = new("Builder");
    public static readonly ExactNames Initializers = new("Init Initialize");
    public static readonly ExactNames Cancellations = new("ct cancellationToken");

    /// <summary>How a text parameter's name ends when it cannot be a secret.</summary>
    public static readonly ExactNames NotSecrets = new(
        "id ids name username user login email address role roles tenant by reason provider"
    );
}
