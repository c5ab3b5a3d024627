using System.Text.Json;

namespace AuditGen.Cli.Trail;

/// <summary>An entry of a record's <c>changes</c>.</summary>
internal sealed record Change(string? Kind, string? Action, string? UserId, string? Role, string? Old, string? New)
{
    public const string Added = "ADDED";
    public const string Removed = "REMOVED";

    /// <summary>
    /// Its values, if they are what the user logs in with. An account is added or removed under its name.
    /// </summary>
    public IEnumerable<string> UserNames =>
        (Kind, Action) is ("email" or "user_name", _) or ("account", Added or Removed)
            ? new[] { Old, New }.OfType<string>()
            : [];

    public static Change Of(JsonElement entry) =>
        new(
            entry.TextOf("kind"),
            entry.TextOf("action"),
            entry.TextOf(Names.UserId),
            entry.TextOf("role"),
            entry.TextOf("old"),
            entry.TextOf("new")
        );
}
