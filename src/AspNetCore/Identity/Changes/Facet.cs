namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>What a store keeps about a user or a role apart from its own object, and has to be asked for.</summary>
internal enum Facet
{
    Roles,
    Claims,
    Logins,
    AuthenticatorKey,
    RecoveryCodes,
    Passkeys,
}
