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
    Users = 4,

    /// <summary>Set for all code, if <c>.editorconfig</c> adds members to the rule.</summary>
    Listed = 8,
    All = ~None,
}

internal static class TopicStems
{
    public static ImmutableArray<(Topics Topic, Stems Stems)> All { get; } =
    [(Topics.Roles, Stems.Roles), (Topics.Access, Stems.Access), (Topics.Users, Stems.Users)];
}
