using System.Security.Cryptography;
using AuditGen;

namespace Quickstart;

/// <summary>Stands in for a database with one user.</summary>
[AuditExempt("Called only by UserService, which records each change")]
internal sealed class UserStore
{
    private readonly Dictionary<string, User> _users = new() { ["usr_123"] = new User() };

    public Task<bool> SetRole(string userId, string role)
    {
        if (!_users.TryGetValue(userId, out var user))
        {
            CurrentAudit.Fail("UnknownUser");
            return Task.FromResult(false);
        }

        // Identity and EF Core report this by themselves.
        CurrentAudit.AddChange(new(AuditChangeKind.Role, AuditChangeAction.Changed, userId, Old: user.Role, New: role));
        user.Role = role;
        return Task.FromResult(true);
    }

    public Task<bool> SetPassword(string userId, string password)
    {
        if (!_users.TryGetValue(userId, out var user))
        {
            return Task.FromResult(false);
        }

        user.PasswordHash = Rfc2898DeriveBytes.Pbkdf2(password, user.Salt, 600_000, HashAlgorithmName.SHA256, 32);
        return Task.FromResult(true);
    }

    private sealed class User
    {
        public string Role { get; set; } = "EDITOR";

        public byte[] Salt { get; } = RandomNumberGenerator.GetBytes(16);

        public byte[]? PasswordHash { get; set; }
    }
}
