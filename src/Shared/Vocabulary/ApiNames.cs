namespace AuditGen.Shared.Vocabulary;

/// <summary>The names that .NET and common libraries give to what the change rules look for.</summary>
internal static class ApiNames
{
    public const string UserManager = "UserManager";
    public const string RoleManager = "RoleManager";
    public const string UserTokens = "UserTokens";

    // Identity. The names without Async are those of ASP.NET Identity 2.
    public static readonly ExactNames UserCreations = new("CreateAsync Create");
    public static readonly ExactNames RoleEdits = new(
        "CreateAsync UpdateAsync DeleteAsync Create Update Delete SetRoleNameAsync"
    );
    public static readonly ExactNames ClaimEdits = new(
        "AddClaimAsync AddClaimsAsync RemoveClaimAsync RemoveClaimsAsync ReplaceClaimAsync"
    );

    public static readonly ExactNames UserSettings = new(
        "AddClaimAsync ReplaceClaimAsync SetPhoneNumberAsync ChangePhoneNumberAsync"
    );
    public static readonly ExactNames TokenEdits = new("SetAuthenticationTokenAsync RemoveAuthenticationTokenAsync");
    public static readonly ExactNames SignIns = new("SignInAsync SignIn SignInWithClaimsAsync SetAuthCookie");

    /// <summary>These impersonate an account of the operating system.</summary>
    public static readonly ExactNames WindowsIdentities = new("WindowsIdentity WindowsImpersonationContext");

    // IdentityServer and OpenIddict.
    public const string ApiResource = "ApiResource";
    public static readonly ExactNames ClientManagers = new(
        "OpenIddictApplicationManager IOpenIddictApplicationManager"
    );
    public static readonly ExactNames ClientEdits = new("CreateAsync UpdateAsync DeleteAsync");

    // Collections and tables.
    public static readonly ExactNames Edits = new(
        "Add Remove Clear Insert Delete Update Upsert Replace Create Save Store TryAdd TryRemove UnionWith ExceptWith "
            + "IntersectWith ExecuteDelete ExecuteUpdate Bulk"
    );

    /// <summary>How the edits begin that a table has and a list does not.</summary>
    public static readonly ExactNames TableEdits = new("Delete InsertOne InsertMany InsertAsync");

    public static readonly ExactNames Lists = new("List HashSet Dictionary");
    public static readonly ExactNames ListEdits = new("Add AddRange Remove Clear");
    public static readonly ExactNames Copiers = new("Clone Map Adapt MemberwiseClone CreateInstance TryCreateInstance");

    // Entity Framework and MongoDB.
    public static readonly ExactNames Entries = new("Entry Attach");
    public static readonly ExactNames ChangedStates = new("Added Modified Deleted");
    public static readonly ExactNames ColumnSetters = new("SetProperty Set AddToSet Push Pull");
    public static readonly ExactNames ArrayUpdates = new("AddToSet Pull");
    public static readonly ExactNames FieldUpdates = new("Update Set Save");

    /// <summary>How the name of a type begins whose first type argument is the row that it updates.</summary>
    public static readonly ExactNames RowUpdaters = new("EntityEntry Update SetPropertyCalls");

    /// <summary>The attributes that keep a property out of the database.</summary>
    public static readonly ExactNames Unmappings = new(
        "NotMappedAttribute BsonIgnoreAttribute IgnoreAttribute NotColumnAttribute ComputedAttribute "
            + "ResultColumnAttribute DynamoDBIgnoreAttribute"
    );

    // SQL.
    public static readonly ExactNames SqlRunners = new("Execute Query");
    public static readonly ExactNames SqlCommands = new("SqlCommand SqliteCommand CommandDefinition", ignoreCase: true);
    public static readonly ExactNames Appends = new("Append AppendLine AppendFormat");
    public static readonly ExactNames TextUsers = new("WriteLine Contains StartsWith Equals");
    public static readonly ExactNames RoleProcedures = new(
        "sp_addrolemember sp_droprolemember sp_addsrvrolemember sp_dropsrvrolemember",
        ignoreCase: true
    );

    // Web and user interfaces.
    public static readonly ExactNames WritingHttpMethods = new("HttpPost HttpPut HttpPatch HttpDelete AcceptVerbs");
    public static readonly ExactNames FormShowers = new("View PartialView ShowDialog ShowAsync NavigateTo");
    public static readonly ExactNames PlumbingTypes = new(
        "IServiceCollection ClaimsIdentity IConfiguration RenderFragment"
    );

    public static readonly ExactNames UserInterfaces = new(
        "ComponentBase ViewModel ViewModelBase ContentPage Window Form ObservableObject"
    );
    public static readonly ExactNames HttpClients = new(
        "HttpClient IHttpClientFactory RestClient IRestClient IFlurlClient"
    );

    /// <summary>Calls that keep a delegate, to run it for a request or a command.</summary>
    public static readonly ExactNames Registrations = new(
        "Map MapGet MapPost MapPut MapPatch MapDelete MapMethods MapFallback Use SetHandler SetAction"
    );

    // Mediators and buses.
    public static readonly ExactNames Dispatchers = new("Send Publish Invoke Dispatch Execute Enqueue");
    public static readonly ExactNames Handlers = new("Handle HandleAsync Consume ConsumeAsync Execute ExecuteAsync");

    /// <summary>How the calls begin that a method makes beside its work.</summary>
    public static readonly ExactNames Asides = new("Log Throw Ensure AddModelError AddError");
    public static readonly ExactNames PlatformAssemblies = new("System. Microsoft.AspNetCore. Microsoft.Extensions.");
    public static readonly ExactNames Tasks = new("Task ValueTask");
    public static readonly ExactNames FileWriters = new("WriteAll AppendAll");
    public static readonly ExactNames IdleCalls = new("FromResult FromException nameof");
    public static readonly ExactNames Moments = new("DateTime DateTimeOffset");
}
