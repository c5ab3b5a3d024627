using Microsoft.AspNetCore.Identity;

namespace AuditGen;

/// <summary>
/// The settings of <c>AddAuditGen</c>. They are bound from the <c>AuditGen</c> configuration section
/// and read once, at start-up.
/// </summary>
public sealed class AuditGenOptions
{
    /// <summary>The audit file.</summary>
    public AuditFileOptions File { get; } = new();

    /// <summary>
    /// The claim that identifies a user. By default: Identity's id claim, the name identifier, <c>sub</c> or the name.
    /// </summary>
    public string? UserIdClaim { get; set; }

    /// <summary>
    /// The header that names the tenant of a user who has no <c>tenant_id</c> claim. Null or empty believes no header.
    /// </summary>
    public string? TenantHeader { get; set; } = "X-Tenant-ID";

    /// <summary>
    /// Finds a request's tenant, instead of the claim and the header. It runs for each record and as a request ends.
    /// </summary>
    public Func<HttpContext, string?>? TenantResolver { get; set; }

    /// <summary>
    /// Whether a login name that matches no account is recorded. It may be a password, typed into the wrong box.
    /// </summary>
    public bool RecordUnknownUserNames { get; set; } = true;

    /// <summary>
    /// Whether e-mail addresses may stand in <c>changes</c>, and in the fields that say whom a record is about.
    /// </summary>
    public bool RecordEmailAddresses { get; set; } = true;

    /// <summary>
    /// Whether a change that happens outside every marked call gets an <c>ACCOUNT_CHANGED</c> record, and a refused one
    /// <c>ACCOUNT_CHANGE_REFUSED</c>.
    /// </summary>
    public bool RecordUnclaimedChanges { get; set; } = true;

    /// <summary>How many anonymous refusals are recorded one by one.</summary>
    public AuditFloodOptions Floods { get; } = new();

    /// <summary>
    /// The schemes whose cookie holds a step of a login, so that signing in to one is no login. Identity's are in it
    /// from the start.
    /// </summary>
    public ISet<string> IgnoredSchemes { get; } =
        new HashSet<string>(StringComparer.Ordinal)
        {
            IdentityConstants.ExternalScheme,
            IdentityConstants.TwoFactorUserIdScheme,
            IdentityConstants.TwoFactorRememberMeScheme,
        };
}
