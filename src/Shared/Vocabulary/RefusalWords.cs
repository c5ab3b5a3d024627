namespace AuditGen.Shared.Vocabulary;

/// <summary>What the names in a marked method say about whether it refuses, and about whom it acts on.</summary>
internal static class RefusalWords
{
    /// <summary>The first words of calls that change something.</summary>
    public static readonly WordSet Changes = new(
        "add put set save update remove delete grant revoke insert upsert assign unassign change reset create "
            + "replace store "
            + "write persist execute commit apply promote demote lock unlock enable disable attach detach "
            + "link unlink rotate"
    );

    /// <summary>The first words of methods for which it is no refusal to find the thing gone.</summary>
    public static readonly WordSet Removals = new("remove revoke delete unassign unlink detach clear drop withdraw");

    /// <summary>What such a method removes, as against whom from.</summary>
    public static readonly WordSet Holdings = new(
        "role permission membership link grant assignment claim mapping entry row existing current key token login"
    );

    /// <summary>Words of calls that only tell someone, which may fail without undoing anything.</summary>
    public static readonly WordSet Notices = new(
        "log notify notification mail email publish trace invalidate evict cache dispose"
    );

    /// <summary>
    /// The last words of what a method may fill or make without having changed anything that is kept.
    /// </summary>
    public static readonly WordSet Transients = new(
        "error problem failure violation message warning state data bag response header cookie scope context "
            + "connection "
            + "command client log logger cache builder url"
    );

    /// <summary>Words of a test that must be true for the work to go on.</summary>
    public static readonly WordSet Requirements = new(
        "can may allowed permitted authorized authenticated valid validate verify verified check try exist found match "
            + "matches succeeded success successful ok confirmed owner admin access authorize"
    );

    /// <summary>Words of a test that must be false.</summary>
    public static readonly WordSet Obstacles = new(
        "failed failure error invalid locked expired banned blocked forbidden denied none missing"
    );

    /// <summary>What two values must agree on for the caller to be let in.</summary>
    public static readonly WordSet Credentials = new("password token code secret tenant owner organization");

    /// <summary>Words of a test or message for work that is not needed.</summary>
    public static readonly WordSet Needless = new("already duplicate unique unchanged nothing");

    /// <summary>Words of a test for whether something is held.</summary>
    public static readonly WordSet Possession = new("contain has any hold in");

    /// <summary>Whole words or phrases in the name of a call that answers the request with an error status.</summary>
    public static readonly WordSet ErrorResponses = new(
        "forbid forbidden challenge unauthorized notfound badrequest problem conflict unprocessable status "
            + "senderror errorsasync abort"
    );

    /// <summary>The first words of the results that ASP.NET Core sends with a status below 400.</summary>
    public static readonly WordSet PlainResponses = new(
        "ok no redirect local page view partial json content accepted empty text"
    );

    /// <summary>Words of an event that happens to someone.</summary>
    public static readonly WordSet PersonalEvents = new(
        "user account member membership admin mfa 2fa factor totp passkey lockout locked unlocked "
            + "impersonation impersonated"
    );

    /// <summary>Words of an event that happens to everyone.</summary>
    public static readonly WordSet GeneralEvents = new(
        "all policy policies setting config configuration cache export exported import imported sync synced "
            + "seed seeded list listed viewed default"
    );

    /// <summary>The last words of fields that say what was done, and not to whom.</summary>
    public static readonly WordSet Circumstances = new(
        "level reason note comment description action type kind mode status state flag force enabled enable "
            + "locked active until "
            + "expiry expire at date time duration day minute count url ip value scope notify"
    );

    /// <summary>What an id may be of, without saying whom.</summary>
    public static readonly WordSet Surroundings = new(
        "tenant request correlation trace message organization org company"
    );

    /// <summary>Words of a field for the one who acts.</summary>
    public static readonly WordSet Actors = new("by actor caller");
}
