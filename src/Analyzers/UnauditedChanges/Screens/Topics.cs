using AuditGen.Analyzers.UnauditedChanges.Detection;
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

    /// <summary>Users, and what else secures their accounts.</summary>
    Accounts = 8,
    Groups = 16,

    /// <summary>Set for all code, if <c>.editorconfig</c> adds members to the rule.</summary>
    Listed = 32,
    All = ~None,
}

internal static class TopicStems
{
    public static ImmutableArray<(Topics Topic, Stems Stems)> All { get; } =
    [(Topics.Roles, Stems.Roles), (Topics.Access, Stems.Access), (Topics.Users, Stems.Users), (Topics.Roles, Stems.Grants), (Topics.Accounts, Stems.Accounts), (Topics.Groups, Stems.Groups)];
}
