namespace AuditGen.AspNetCore.Requests;

/// <summary>Reads what a record says about a principal. Only authenticated identities count.</summary>
internal sealed class UserClaims(string? configuredIdClaim, Func<string> identityIdClaim)
{
    private readonly Lazy<string?[]> _idClaims = new(
        () => [configuredIdClaim, identityIdClaim(), ClaimTypes.NameIdentifier, "sub"],
        LazyThreadSafetyMode.PublicationOnly
    );

    public static string? TenantOf(ClaimsPrincipal? user) => Find(user, "tenant_id");

    public static string[] RolesOf(ClaimsPrincipal user) =>
        [
            .. IdentitiesOf(user)
                .SelectMany(identity => identity.FindAll(identity.RoleClaimType))
                .Select(claim => claim.Value)
                .Distinct(),
        ];

    public static bool IsAuthenticated(ClaimsPrincipal? user) => IdentitiesOf(user).Any();

    public static string? Find(ClaimsPrincipal? user, string? claimType) =>
        string.IsNullOrEmpty(claimType)
            ? null
            : IdentitiesOf(user).Select(identity => identity.FindFirst(claimType)?.Value).FirstOrDefault(IsKnown);

    public string? IdOf(ClaimsPrincipal? user) =>
        user is null
            ? null
            : _idClaims
                .Value.Select(type => Find(user, type))
                .Concat(IdentitiesOf(user).Select(identity => identity.Name))
                .FirstOrDefault(IsKnown)
                ?? Find(user, ClaimTypes.Email);

    private static IEnumerable<ClaimsIdentity> IdentitiesOf(ClaimsPrincipal? user) =>
        user?.Identities.Where(identity => identity.IsAuthenticated) ?? [];

    private static bool IsKnown(string? value) => !string.IsNullOrEmpty(value);
}
