namespace AuditGen.AspNetCore.Events;

internal sealed record LoginFailure(
    string Reason,
    string? AttemptedUser = null,
    string? UserId = null,
    string? Method = null,
    string? Scheme = null
);
