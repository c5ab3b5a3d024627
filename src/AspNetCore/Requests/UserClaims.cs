namespace AuditGen.AspNetCore.Requests;

/// <summary>Reads what a record says about a principal. Only authenticated identities count.</summary>
internal sealed class UserClaims(string? configuredIdClaim, Func<string> identityIdClaim)
{
    /// <summary>
    /// The claims that can identify a user and that the token handlers rename, unless they are told not to.
    /// </summary>
    private static readonly (string InToken, string Mapped)[] Renamed =
    [
        ("oid", "http://schemas.microsoft.com/identity/claims/objectidentifier"),
        ("sub", ClaimTypes.NameIdentifier),
        ("nameid", ClaimTypes.NameIdentifier),
        ("unique_name", ClaimTypes.Name),
        ("email", ClaimTypes.Email),
        ("upn", ClaimTypes.Upn),
        ("primarysid", ClaimTypes.PrimarySid),
        ("winaccountname", ClaimTypes.WindowsAccountName),
    ];

    private readonly Lazy<string?[]> _idClaims = new(
        () => [.. SpellingsOf(configuredIdClaim), identityIdClaim(), ClaimTypes.NameIdentifier, "sub"],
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

    public static string? Find(ClaimsPrincipal? user, string? claimType) => Find(IdentitiesOf(user), claimType);

    public string? IdOf(ClaimsPrincipal? user) => user is null ? null : IdOf(IdentitiesOf(user));

    public bool HasId(ClaimsPrincipal? user, string id) => _idClaims.Value.Any(type => Find(user, type) == id);

    /// <summary>
    /// The identity that the user's belongs to vouches for the actor, which so needs no authentication type.
    /// </summary>
    public string? ImpersonatorOf(ClaimsPrincipal? user) =>
        IdentitiesOf(user).FirstOrDefault(identity => identity.Actor is not null)?.Actor is { } actor
            ? IdOf([actor])
            : null;

    private static IEnumerable<string?> SpellingsOf(string? claimType) =>
        Renamed
            .Where(claim => claim.InToken == claimType || claim.Mapped == claimType)
            .Select(claim => claim.InToken == claimType ? claim.Mapped : claim.InToken)
            .Prepend(claimType);

    private static string? Find(IEnumerable<ClaimsIdentity> identities, string? claimType) =>
        string.IsNullOrEmpty(claimType)
            ? null
            : identities.Select(identity => identity.FindFirst(claimType)?.Value).FirstOrDefault(IsKnown);

    private static IEnumerable<ClaimsIdentity> IdentitiesOf(ClaimsPrincipal? user) =>
        user?.Identities.Where(identity => identity.IsAuthenticated) ?? [];

    private static bool IsKnown(string? value) => !string.IsNullOrEmpty(value);

    private string? IdOf(IEnumerable<ClaimsIdentity> identities)
    {
        var ids = _idClaims.Value.Select(type => Find(identities, type));
        var names = identities.Select(identity => identity.Name);
        return ids.Concat(names).FirstOrDefault(IsKnown) ?? Find(identities, ClaimTypes.Email);
    }
}
