namespace AuditGen.Shared.Vocabulary;

/// <summary>The words of a method's name that say what it does.</summary>
internal static class Verbs
{
    /// <summary>What may stand before the verb.</summary>
    public static readonly WordSet Openers = new(
        "try on handle do bulk batch force admin post put patch user account sp usp"
    );

    /// <summary>What may stand after the object.</summary>
    public static readonly WordSet Closers = new("async internal core impl post confirmed");
    public static readonly WordSet Prepositions = new("to from for by with without in of on if when as using via at");

    /// <summary>The prepositions that lead to where something is put or taken from.</summary>
    public static readonly ExactNames Directions = new("to from in as on");

    /// <summary>Verbs whose deed stands last, as a noun: <c>ConfirmPasswordReset</c>.</summary>
    public static readonly WordSet Finishers = new("complete confirm finish finalize apply perform");
    public static readonly ExactNames FinishedDeeds = new("reset change changes update");

    public static readonly WordSet OfPasswords = new(
        "change set reset update add remove delete clear replace save store rotate modify overwrite assign "
            + "alter edit renew"
    );
    public static readonly WordSet OfRoles = new(
        "change set reset update add remove delete clear replace save modify edit create insert upsert assign unassign "
            + "reassign grant revoke give toggle elevate sync alter attach detach withdraw drop swap"
    );
    public static readonly WordSet OfRanks = new(
        "make promote demote elevate grant revoke toggle set unset add remove"
    );
    public static readonly WordSet Granting = new("grant revoke");
    public static readonly WordSet Stripping = new("remove clear");

    public static readonly WordSet Reading = new(
        "get find load list read fetch query search select populate fill hydrate enrich parse build clone "
            + "prepare resolve retrieve include"
    );
    public static readonly WordSet Fetching = new("get find fetch load lookup resolve");
    public static readonly WordSet Asking = new("is has can");
    public static readonly WordSet Scrubbing = new(
        "sanitize sanitise scrub redact mask strip hide filter without claims"
    );
    public static readonly WordSet Ciphering = new("protect unprotect encrypt decrypt");
    public static readonly WordSet Saving = new("save update upsert replace persist commit submit insert store flush");

    /// <summary>Verbs that store their argument only when a store is their receiver.</summary>
    public static readonly WordSet Handing = new("add create attach put");

    /// <summary>Verbs that store their argument whatever their receiver is.</summary>
    public static readonly WordSet Storing = new("save persist upsert insert");

    /// <summary>Verbs that store an object whether it is new or not.</summary>
    public static readonly WordSet Upserting = new("save persist upsert store");

    /// <summary>Verbs by which an object writes all that it holds to a file.</summary>
    public static readonly WordSet Dumping = new("save persist flush");

    public static readonly WordSet Adding = new("add insert create");
    public static readonly WordSet Making = new("add insert create new register");
    public static readonly WordSet Deleting = new("remove delete");

    /// <summary>Verbs that write all that is pending.</summary>
    public static readonly WordSet Committing = new("commit flush complete");

    /// <summary>Verbs of methods that are not there to change anything.</summary>
    public static readonly WordSet Checking = new("login logon signin authenticate authorize verify validate check");

    /// <summary>Verbs of methods that only tell others of a change.</summary>
    public static readonly WordSet Announcing = new("record notify raise publish announce");
    public static readonly WordSet Requesting = new("post put patch delete send");
    public static readonly WordSet Generating = new("generate new random");
    public static readonly WordSet Lifting = new("reset clear release lift unlock unblock unban unsuspend");
    public static readonly WordSet Linking = new("link unlink");
    public static readonly WordSet Issuing = new("generate send create");

    /// <summary>All the words that the name of an edit to a collection or table is made of.</summary>
    public static readonly WordSet OfEdits = new(
        "add remove clear insert delete update upsert replace create save store try union except intersect with "
            + "execute bulk range all at where async one many or on submit commit by id if missing not contains new"
    );
}
