namespace AuditGen.Shared.Vocabulary;

/// <summary>What tells a test that guards the work from one that finds it done, and the work from the rest.</summary>
internal static class GuardWords
{
    /// <summary>The first words of calls that change an account's standing.</summary>
    public static readonly WordSet Rulings = new(
        "confirm approve ban unban block unblock suspend activate deactivate invite transfer regenerate"
    );

    /// <summary>The first words of calls that hand the work to a mediator or a bus.</summary>
    public static readonly WordSet Dispatches = new("send dispatch");

    /// <summary>Words of calls that answer false where the thing is so already.</summary>
    public static readonly WordSet SetOperations = new("add remove");

    /// <summary>Words of the time after which a code or a link no longer counts.</summary>
    public static readonly WordSet Expiries = new("expire expiry expiration");

    /// <summary>The first words of calls that only keep what was changed before.</summary>
    public static readonly WordSet Commits = new("save commit complete flush");

    /// <summary>Words of calls that only ask, though their result is not used.</summary>
    public static readonly WordSet Checks = new("guard validate check throw assert require authorize verify load");

    /// <summary>What follows "try" in a call that looks something up.</summary>
    public static readonly WordSet Lookups = new("get find load");

    public static readonly WordSet Existence = new("exist found");

    /// <summary>Words of methods that undo a state, and so have nothing to do where it is absent.</summary>
    public static readonly WordSet Reversals = new("unlock unban unblock disable deactivate cancel demote");

    /// <summary>States that stand in the way of any work but that of bringing them about.</summary>
    public static readonly WordSet Sanctions = new("locked expired banned blocked");

    /// <summary>The last words of a test that may ask what the subject is, and not what the caller may do.</summary>
    public static readonly WordSet Standings = new("admin owner confirmed verified");

    /// <summary>Words that make a user the one who is signed in.</summary>
    public static readonly WordSet SignedIn = new("current logged signed authenticated");

    /// <summary>What follows "user" in the name of a service that gives the one who is signed in.</summary>
    public static readonly WordSet UserSources = new("context accessor");
}
