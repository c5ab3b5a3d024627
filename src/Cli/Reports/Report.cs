using System.Text.Json.Serialization;

namespace AuditGen.Cli.Reports;

/// <summary>
/// Everything that a report says. These records are also the JSON format, which docs/report.md fixes.
/// </summary>
internal sealed record Report(
    string Name,
    IReadOnlyList<ProjectEntry> Projects,
    IReadOnlyList<EventEntry> Events,
    IReadOnlyList<Place> SignInEvents,
    IReadOnlyList<LeakEntry> Leaks,
    IReadOnlyList<SkippedProject> Skipped,
    IReadOnlyList<Gap> Gaps,
    IReadOnlyList<BuiltInEvent> BuiltInEvents,
    string? Configuration
)
{
    [JsonPropertyOrder(-3)]
    public int Version { get; } = 1;

    [JsonPropertyOrder(-2)]
    public Counts Coverage => Counts.Of(Projects.SelectMany(project => project.Mutators));
}

/// <summary>From the most to the least in need of attention.</summary>
internal enum Status
{
    Missing,
    Suppressed,
    Exempt,
    Audited,
}

internal sealed record Counts(int Audited, int Exempt, int Suppressed, int Missing)
{
    [JsonIgnore]
    public int Total => Audited + Exempt + Suppressed + Missing;

    [JsonIgnore]
    public int Covered => Audited + Exempt;

    /// <summary>
    /// The covered share, rounded down so that a gap never shows as 100. Null where there is nothing to cover.
    /// </summary>
    public double? Percent => Total == 0 ? null : Covered * 1000L / Total / 10.0;

    public static Counts Of(IEnumerable<MutatorEntry> mutators)
    {
        var byStatus = mutators.ToLookup(mutator => mutator.Status);
        return new(
            byStatus[Status.Audited].Count(),
            byStatus[Status.Exempt].Count(),
            byStatus[Status.Suppressed].Count(),
            byStatus[Status.Missing].Count()
        );
    }

    public bool Reaches(decimal percent) => Covered * 100m >= percent * Total;

    public int With(Status status) =>
        status switch
        {
            Status.Audited => Audited,
            Status.Exempt => Exempt,
            Status.Suppressed => Suppressed,
            _ => Missing,
        };
}

internal sealed record ProjectEntry(
    string Name,
    string File,
    [property: JsonPropertyOrder(1)] IReadOnlyList<MutatorEntry> Mutators
)
{
    public Counts Coverage => Counts.Of(Mutators);
}

/// <summary>A place in the source. The column only keeps apart two things on one line.</summary>
internal sealed record Place(string File, int Line, [property: JsonIgnore] int Column) : IComparable<Place>
{
    public int CompareTo(Place? other)
    {
        var byFile = string.CompareOrdinal(File, other?.File);
        return byFile != 0 ? byFile : (Line, Column).CompareTo((other!.Line, other.Column));
    }

    public override string ToString() => $"{File}:{Line}";
}

internal sealed record MutatorEntry(
    string Method,
    Status Status,
    string Changes,
    string Evidence,
    string? Event,
    string? Reason,
    Place Location
);

internal sealed record EventEntry(
    string Name,
    string? Action,
    string Level,
    IReadOnlyList<string> Fields,
    IReadOnlyList<string> Withheld,
    string Project,
    Place Location,
    IReadOnlyList<Raiser> RaisedBy
);

internal sealed record Raiser(string Method, Place Location);

internal sealed record LeakEntry(
    string Secret,
    Place Source,
    IReadOnlyList<string> Route,
    string Sink,
    Place Location,
    string Project,
    bool Suppressed
);

internal sealed record BuiltInEvent(string Name, string When, IReadOnlyList<Place> TurnedOnBy);

/// <summary>From the most to the least harmful.</summary>
internal enum GapKind
{
    Unrecorded,
    HidesRefusal,
    NamesNobody,
    AccountChange,
}

/// <summary>
/// What the trail would lack and coverage does not count. One about a library's method may have no place.
/// </summary>
internal sealed record Gap(GapKind Kind, string Rule, string Message, Place? Location, string Project, bool Suppressed);

internal sealed record SkippedProject(string File, string Reason)
{
    public const string Test = "test project";
    public const string BrokenTest = "named as a test project, and does not load";
    public const string NotCSharp = "not C#";
    public const string OfAuditGen = "part of AuditGen";
}
