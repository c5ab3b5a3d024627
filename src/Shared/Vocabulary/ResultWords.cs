using AuditGen.Shared.Text;

namespace AuditGen.Shared.Vocabulary;

/// <summary>What the names in a result type say about how an operation went.</summary>
internal static class ResultWords
{
    /// <summary>Members that are true after a success, in order of trust: a type may have several.</summary>
    public static readonly ImmutableArray<string> SuccessFlags = List(
        "Succeeded IsSuccess Success IsSuccessful Successful IsSucceeded IsSucceed HasSucceeded WasSuccessful "
            + "IsSucc IsOk Ok"
    );

    /// <summary>Members that are true after a failure, in order of trust.</summary>
    public static readonly ImmutableArray<string> FailureFlags = List(
        "IsFailure IsFailed Failed HasFailed Failure IsFail IsFaulted IsError IsErr HasError HasErrors"
    );

    /// <summary>What a type is called that exists to say how an operation went.</summary>
    public static readonly WordSet Results = new("result outcome verdict");

    /// <summary>What a type is called that may say so, or may only carry data.</summary>
    public static readonly WordSet Replies = new("response reply answer envelope");

    /// <summary>Types that hold one thing or another.</summary>
    public static readonly WordSet Choices = new("either oneof anyof union erroror fin validation try");

    public static readonly WordSet Statuses = new("status state code kind type reason result outcome");

    public static readonly WordSet Successes = new("success succeeded successful successfully ok okay");

    /// <summary>Words that say that the thing was done.</summary>
    public static readonly WordSet Done = new(
        "created updated deleted changed added removed granted revoked assigned unassigned accepted done "
            + "completed applied "
            + "saved stored inserted replaced modified set reset promoted demoted approved allowed authorized "
            + "confirmed "
            + "verified valid enabled unlocked registered invited sent issued rotated linked unlinked "
            + "transferred restored "
            + "authenticated processed passed yes true right"
    );

    /// <summary>Words that say that it was not, wherever they stand.</summary>
    public static readonly WordSet Failures = new(
        "fail failed failure error err denied forbidden unauthorized unauthenticated invalid conflict not "
            + "notfound wrong "
            + "incorrect unsuccessful missing exception problem fault bad cannot cant unable mismatch "
            + "insufficient violation"
    );

    /// <summary>Words that say so in a result, and elsewhere may name a state that was reached on purpose.</summary>
    public static readonly WordSet Setbacks = new(
        "rejected refused declined rejection refusal denial disallowed prohibited blocked locked expired "
            + "throttled limited "
            + "exceeded timeout timed cancelled canceled aborted unknown unavailable unsupported "
            + "unprocessable duplicate "
            + "already exist taken too weak no false left"
    );

    /// <summary>Whole names that say that nothing went wrong.</summary>
    public static readonly WordSet Harmless = new("noerror nocontent nochange noop unchanged");

    /// <summary>Names of the states that a stored thing is in.</summary>
    public static readonly WordSet LifeCycle = new("active inactive draft open closed online offline archived");

    /// <summary>Whole names that say that it is too early to tell.</summary>
    public static readonly WordSet Waiting = new("none pending queued scheduled inprogress processing existing");

    /// <summary>What a flag in a result may be called besides, where it is true after a success.</summary>
    public static readonly WordSet Permits = new(
        "valid allowed granted accepted approved authorized applied done completed saved worked result status"
    );

    /// <summary>What stands beside a flag to say why it is false.</summary>
    public static readonly WordSet Explanations = new("reason message msg why");

    private static readonly WordSet Errors = new(
        "error err failure fault exception problem violation refusal rejection denial"
    );
    private static readonly WordSet ErrorForms = new(
        "message msg text description detail list collection count code kind type reason info"
    );
    private static readonly WordSet Histories = new("last previous no max without");

    /// <summary>
    /// Whether a type or member of this name holds what went wrong: <c>Errors</c>, <c>FailureReason</c>,
    /// <c>ApiException</c>.
    /// </summary>
    public static bool NamesError(string name)
    {
        var words = Words.Split(name);
        return Errors.Ends(ErrorForms.TrimEnd(words)) && !Histories.Starts(words);
    }

    /// <summary>Whether a type of this name is what an operation answers with.</summary>
    public static bool NamesAnswer(string name)
    {
        var words = Words.Split(name);
        return Results.Overlaps(words) || Replies.Ends(words) || Choices.Contains(string.Concat(words));
    }

    private static ImmutableArray<string> List(string spaceSeparated) => [.. spaceSeparated.Split(' ')];
}
