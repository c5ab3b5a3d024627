using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity.Changes;

internal sealed class RoleSubject<TRole>(IRoleStore<TRole> store, TRole role) : Subject(role)
    where TRole : class
{
    public override AuditChangeKind NameKind => AuditChangeKind.Role;

    public override AuditChangeKind ExistenceKind => AuditChangeKind.Role;

    public override Task<string?> ReadUserIdAsync() => Task.FromResult<string?>(null);

    public override async Task<Profile> ReadProfileAsync() =>
        new() { Name = await OrDefaultAsync(() => store.GetRoleNameAsync(role, default)).ConfigureAwait(false) };

    public override Task<Profile?> QueryProfileAsync() =>
        OrDefaultAsync(() =>
            store is IQueryableRoleStore<TRole> queryable
                ? ProfileQuery<TRole>.RunAsync(() => queryable.Roles, role)
                : null
        );

    public override async Task<Subject?> ReloadAsync()
    {
        var id = await OrDefaultAsync(() => store.GetRoleIdAsync(role, default)).ConfigureAwait(false);
        var stored = await OrDefaultAsync(() => store.FindByIdAsync(id!, default)).ConfigureAwait(false);
        return stored is null ? null : new RoleSubject<TRole>(store, stored);
    }

    protected override async Task<IEnumerable<Fact>?> FactsOfAsync(Facet facet) =>
        facet == Facet.Claims && store is IRoleClaimStore<TRole> claims
            ? (await claims.GetClaimsAsync(role, default).ConfigureAwait(false)).Select(Facts.OfClaim)
            : null;
}
