using AuditGen.Analyzers.UnauditedChanges.Screens;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// Every kind of evidence in a body, with the topics that a statement must speak of to be shown to it.
/// </summary>
internal static class EvidenceKinds
{
    /// <summary>Where two kinds see the same change in one place, the earlier one words it.</summary>
    public static ImmutableArray<(EvidenceKind Kind, Topics Screen)> All { get; } =
    [
        (new ListedCall(), Topics.Listed),
        (new ListedWrite(), Topics.Listed),
        (new IdentityPasswordCall(), Topics.Access | Topics.Accounts),
        (new IdentityRoleCall(), Topics.Roles),
        (new NamedCall(), Topics.Access),
        (new ColumnUpdate(), Topics.Access | Topics.Accounts | Topics.Groups),
        (new MemberWrite(), Topics.Access | Topics.Accounts),
        (new OwnLoginWrite(), Topics.Access),
        (new PasswordTraceWrite(), Topics.Access | Topics.Accounts),
        (new CredentialEdit(), Topics.Accounts),
        (new CredentialWrite(), Topics.Accounts),
        (new RoleRowWrite(), Topics.Roles),
        (new RoleCollectionEdit(), Topics.Access),
        (new HolderListEdit(), Topics.Access | Topics.Groups),
        (new RoleClaimEdit(), Topics.Roles),
        (new RoleTableEdit(), Topics.Roles),
        (new EntryState(), Topics.Roles | Topics.Accounts),
        (new NewUserMember(), Topics.Access | Topics.Accounts),
        (new NewUserArgument(), Topics.Access),
        (new GrantCollectionEdit(), Topics.Access | Topics.Accounts | Topics.Roles | Topics.Groups),
        (new GrantWrite(), Topics.Access | Topics.Accounts | Topics.Roles | Topics.Groups),
        (new MembershipTableEdit(), Topics.Groups),
        (new SeatEdit(), Topics.Accounts),
        (new RaisedEvent(), Topics.Events | Topics.Access | Topics.Accounts),
        (new SqlInString(), Topics.Access | Topics.Accounts),
        (new SqlInField(), Topics.Access | Topics.Accounts),
        (new IdentityAccountCall(), Topics.Accounts),
        (new SecondFactorTokenEdit(), Topics.Accounts),
        (new SecondFactorSetting(), Topics.Accounts),
        (new ClientManagerCall(), Topics.Accounts),
        (new NamedAccountCall(), Topics.Accounts),
        (new AccountMemberWrite(), Topics.Accounts),
        (new LinkedAccountWrite(), Topics.Accounts),
        (new OwnKeyWrite(), Topics.Accounts),
        (new AccountCollectionEdit(), Topics.Accounts),
        (new AccountTableEdit(), Topics.Accounts),
        (new SavedNewAccount(), Topics.Accounts),
        (new SignInAsAnother(), Topics.Accounts),
    ];
}
