using AuditGen.Analyzers.UnauditedChanges.Screens;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>Every kind of evidence in a body, with the topics that a statement must speak of to be shown to it.</summary>
internal static class EvidenceKinds
{
    /// <summary>Where two kinds see the same change in one place, the earlier one words it.</summary>
    public static ImmutableArray<(EvidenceKind Kind, Topics Screen)> All { get; } =
    [
        (new ListedCall(), Topics.Listed),
        (new ListedWrite(), Topics.Listed),
        (new IdentityPasswordCall(), Topics.Access | Topics.Users),
        (new IdentityRoleCall(), Topics.Roles),
        (new NamedCall(), Topics.Access),
        (new ColumnUpdate(), Topics.Access | Topics.Users),
        (new MemberWrite(), Topics.Access | Topics.Users),
        (new OwnLoginWrite(), Topics.Access),
        (new RoleRowWrite(), Topics.Roles),
        (new RoleCollectionEdit(), Topics.Access),
        (new HolderListEdit(), Topics.Access),
        (new RoleClaimEdit(), Topics.Roles),
        (new RoleTableEdit(), Topics.Roles),
        (new RoleEntryState(), Topics.Roles),
        (new NewUserMember(), Topics.Access | Topics.Users),
        (new NewUserArgument(), Topics.Access),
        (new SqlInString(), Topics.Access),
        (new SqlInField(), Topics.All),
    ];
}
