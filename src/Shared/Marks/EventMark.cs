namespace AuditGen.Shared.Marks;

/// <summary>What an <c>[AuditEvent]</c> says, as written: it may be invalid.</summary>
/// <param name="EventType">The event's name; empty where none is given.</param>
/// <param name="Action">The record's action.</param>
/// <param name="Level">The value of a <c>LogLevel</c>.</param>
/// <param name="IsFailure">Whether <c>Outcome</c> is <c>Failure</c>, or null where it is not set.</param>
/// <param name="WhenChanged">Whether only a call that has a change or fails is recorded.</param>
internal sealed record EventMark(string EventType, string? Action, int Level, bool? IsFailure, bool WhenChanged)
{
    private const int Information = 2;

    private static readonly string[] Levels = ["Trace", "Debug", "Information", "Warning", "Error", "Critical"];

    /// <summary>The level's name, or null for one that no logger writes.</summary>
    public string? LevelName => Level >= 0 && Level < Levels.Length ? Levels[Level] : null;

    public static EventMark From(AttributeData attribute)
    {
        return new(
            attribute.Text() ?? "",
            Named("Action") as string,
            Named("Level") as int? ?? Information,
            Named("Outcome") is int outcome ? outcome != 0 : null,
            Named("WhenChanged") is true
        );

        object? Named(string name) =>
            attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value
                is { Kind: not TypedConstantKind.Array } value
                ? value.Value
                : null;
    }
}
