using System.Globalization;

namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>
/// What matters of a user's or a role's own object. Stamps and the count of failures are only bookkeeping.
/// </summary>
internal sealed record Profile
{
    public string? Name { get; init; }

    public string? Email { get; init; }

    public bool IsEmailConfirmed { get; init; }

    public string? PhoneNumber { get; init; }

    public string? PasswordHash { get; init; }

    public bool HasSecondFactor { get; init; }

    public bool CanBeLocked { get; init; }

    public DateTimeOffset? LockoutEnd { get; init; }

    /// <param name="after">The same object's profile after a write.</param>
    /// <param name="nameKind">The kind of change that a new name is.</param>
    public List<AuditChange> ChangesTo(Profile after, AuditChangeKind nameKind)
    {
        // A new address always starts unconfirmed or is confirmed by its change, which needs no entry of its own.
        var before = Email == after.Email ? this : this with { IsEmailConfirmed = after.IsEmailConfirmed };
        var now = DateTimeOffset.UtcNow;
        return Fact.ChangesBetween(before.FactsAt(now, nameKind), after.FactsAt(now, nameKind));
    }

    private static Fact Setting(AuditChangeKind kind, string name, bool isOn) =>
        new(kind, name, $"{name}={(isOn ? "true" : "false")}", isOn);

    private IEnumerable<Fact> FactsAt(DateTimeOffset now, AuditChangeKind nameKind)
    {
        yield return new Fact(nameKind, "name", Name, Name);
        if (!string.IsNullOrEmpty(Email))
        {
            yield return new Fact(AuditChangeKind.Email, "address", Email, Email);
        }

        if (!string.IsNullOrEmpty(PasswordHash))
        {
            yield return new Fact(AuditChangeKind.Password, "hash", Text: null, PasswordHash);
        }

        if (HasSecondFactor)
        {
            yield return new Fact(AuditChangeKind.Mfa, "enabled", Text: null);
        }

        // A lock that has run out is no lock, and an end in the past is how one is lifted.
        if (LockoutEnd > now)
        {
            var end = LockoutEnd.Value.UtcDateTime.ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture);
            yield return new Fact(AuditChangeKind.Lockout, "end", end, end);
        }

        yield return Setting(AuditChangeKind.Lockout, "lockout_enabled", CanBeLocked);
        yield return Setting(AuditChangeKind.Account, "email_confirmed", IsEmailConfirmed);

        // The number is personal, and says nothing to an investigator that the account does not.
        yield return new Fact(AuditChangeKind.Account, "phone_number", "phone_number", PhoneNumber ?? "");
    }
}
