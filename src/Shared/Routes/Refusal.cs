namespace AuditGen.Shared.Routes;

/// <summary>The edit that makes a refused route record.</summary>
internal enum Remedy
{
    /// <summary>No edit of this method helps.</summary>
    None,

    /// <summary>Make the type partial, so that generated code can join it.</summary>
    AddPartial,

    /// <summary>Move the body into a private marked method, whose one call can be intercepted.</summary>
    MoveBody,

    /// <summary>Move the mark from a method without a body to the methods that implement it.</summary>
    MoveMark,
}

/// <summary>A way that a marked method can run without its record.</summary>
/// <param name="Route">Finishes the sentence "It can run without its record: …".</param>
/// <param name="Remedy">The code fix's edit.</param>
/// <param name="Advice">What to do, where the remedy's usual words do not fit.</param>
internal sealed record Refusal(string Route, Remedy Remedy = Remedy.MoveBody, string? Advice = null)
{
    public const string AddWebPackage =
        $"Reference {Filters.WebPackage} and call builder.AddAuditGen(), "
        + "or move its body into a private marked method that it calls";

    public string Fix =>
        Advice
        ?? Remedy switch
        {
            Remedy.AddPartial => "Make the type, and any type around it, partial",
            Remedy.MoveMark => "Move the mark to each method that implements it",
            _ => "Move its body into a private marked method that it calls",
        };
}
