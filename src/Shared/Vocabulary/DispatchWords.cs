namespace AuditGen.Shared.Vocabulary;

/// <summary>
/// What the names of a library's attributes and methods say about whether it calls the user's code by itself.
/// </summary>
internal static class DispatchWords
{
    /// <summary>
    /// The last word of an attribute that makes its method an entry point: <c>JsonRpcMethod</c>, <c>WolverinePost</c>.
    /// </summary>
    public static readonly WordSet EntryPoints = new(
        "get post put delete patch route endpoint method rpc handler consumer consume listener subscribe "
            + "subscriber subscription "
            + "topic trigger function tool command mutation query resolver job cron schedule scheduled "
            + "activity signal invokable"
    );

    /// <summary>An attribute that describes or guards a call which something else makes.</summary>
    public static readonly WordSet Aspects = new(
        "authorize authorization anonymous permission require policy cache cacheable caching transaction "
            + "transactional work "
            + "retry log logged logging trace traced metric validate validation swagger intercept interceptor "
            + "aspect audit "
            + "audited auditing pure null format ignore ignored non not"
    );

    /// <summary>The first word of a method that introduces a class to a library.</summary>
    public static readonly WordSet Introductions = new("add register include map use attach import expose with");

    /// <summary>
    /// What a class is introduced as, if the library will call its methods: <c>AddMutationType</c>,
    /// <c>AddLocalRpcTarget</c>.
    /// </summary>
    public static readonly WordSet Dispatched = new(
        "rpc mutation query queries subscription resolver schema handler consumer subscriber listener command endpoint "
            + "controller tool plugin activities"
    );

    /// <summary>A class of a library whose methods a web host may serve as endpoints.</summary>
    public static readonly WordSet Served = new("service api endpoint controller handler");

    /// <summary>A method that only makes, keeps or copies objects of the class that it is given.</summary>
    public static readonly WordSet Keepers = new(
        "register bind as resolve scoped singleton transient decorate export assembly assemblies map adapt serialize "
            + "deserialize log logger context validate proxy"
    );

    /// <summary>The first part of the names of the assemblies whose conventions are known one by one.</summary>
    public static readonly WordSet Platform = new("system mscorlib netstandard auditgen");

    /// <summary>The second part of such a name after <c>Microsoft</c>.</summary>
    public static readonly WordSet MicrosoftPlatform = new(
        "extensions aspnetcore entityframeworkcore csharp visualbasic"
    );

    /// <summary>The libraries that take a class or an expression only to stand in for it.</summary>
    public static readonly WordSet Mocking = new("moq nsubstitute fakeiteasy justmock mocks autofixture");
}
