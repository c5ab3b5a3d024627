using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Screens;

/// <summary>What a piece of code speaks of.</summary>
[Flags]
internal enum Topics
{
    None = 0,
    Roles = 1,

    /// <summary>Roles, ranks and passwords.</summary>
    Access = 2,
    Groups = 4,

    /// <summary>What else secures an account, or users together with <see cref="Edits"/>.</summary>
    Accounts = 8,

    /// <summary>Aggregates and the events that they raise.</summary>
    Events = 16,

    /// <summary>Set for all code, if <c>.editorconfig</c> adds members to the rule.</summary>
    Listed = 32,

    // Each of these two is too common to mean anything alone.
    Users = 64,
    Edits = 128,

    All = ~None,
}

internal static class TopicStems
{
    public static ImmutableArray<(Topics Topic, Stems Stems)> All { get; } =
    [
        (Topics.Roles, Stems.Roles),
        (Topics.Roles, Stems.Grants),
        (Topics.Access, Stems.Access),
        (Topics.Groups, Stems.Groups),
        (Topics.Accounts, Stems.Security),
        (Topics.Events, Stems.Events),
        (Topics.Users, Stems.Users),
        (Topics.Edits, Stems.Edits),
    ];

    /// <summary>The topics that a kind of evidence can ask for.</summary>
    public static Topics Combined(this Topics mentioned)
    {
        const Topics Halves = Topics.Users | Topics.Edits;
        var editsUsers = (mentioned & Halves) == Halves;
        return (mentioned & ~Halves) | (editsUsers ? Topics.Accounts : Topics.None);
    }
}
