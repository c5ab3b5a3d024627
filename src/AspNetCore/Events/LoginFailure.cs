namespace AuditGen.AspNetCore.Events;

internal sealed record LoginFailure(
    string Reason,
    string? AttemptedUser = null,
    string? UserId = null,
    string? Method = null,
    string? Scheme = null
)
{
    /// <summary>Whether the account exists, so that someone may be guessing their way into it.</summary>
    public bool IsOfAccount { get; init; }

    /// <summary>Whether the name that was typed is the password that was typed.</summary>
    public bool IsNameWithheld { get; init; }

    /// <summary>Stands for the password that was tried. It is never written.</summary>
    public int? Guess { get; init; }

    public bool IsSameGuessAs(LoginFailure? other) =>
        Guess is not null && (Guess, UserId) == (other?.Guess, other?.UserId);
}
