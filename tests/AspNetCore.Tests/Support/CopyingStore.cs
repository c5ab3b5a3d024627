using System.Text.Json;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Tests.Support;

/// <summary>
/// A store like one written with Dapper: it tracks nothing, answers no LINQ query, writes a role or a claim at once,
/// and leaves out what its application does not use.
/// </summary>
public sealed class CopyingStore
    : IUserPasswordStore<IdentityUser>,
        IUserRoleStore<IdentityUser>,
        IUserClaimStore<IdentityUser>,
        IUserTwoFactorStore<IdentityUser>
{
    private readonly Dictionary<string, IdentityUser> _users = [];
    private readonly List<(string UserId, Claim Claim)> _claims = [];

    public List<(string UserId, string Role)> Roles { get; } = [];

    public int Writes { get; private set; }

    public bool CanListRoles { get; set; } = true;

    public IdentityUser Load(string id) => Copy(_users[id])!;

    public Task<IdentityResult> CreateAsync(IdentityUser user, CancellationToken cancellationToken) =>
        UpdateAsync(user, cancellationToken);

    public Task<IdentityResult> UpdateAsync(IdentityUser user, CancellationToken cancellationToken)
    {
        Writes++;
        _users[user.Id] = Copy(user)!;
        return Task.FromResult(IdentityResult.Success);
    }

    public Task<IdentityResult> DeleteAsync(IdentityUser user, CancellationToken cancellationToken) =>
        throw new TimeoutException();

    public Task<IdentityUser?> FindByIdAsync(string userId, CancellationToken cancellationToken) =>
        Task.FromResult(Copy(_users.GetValueOrDefault(userId)));

    public Task<IdentityUser?> FindByNameAsync(string normalizedUserName, CancellationToken cancellationToken) =>
        Task.FromResult(Copy(_users.Values.FirstOrDefault(user => user.NormalizedUserName == normalizedUserName)));

    public Task<string> GetUserIdAsync(IdentityUser user, CancellationToken cancellationToken) =>
        Task.FromResult(user.Id);

    public Task<string?> GetUserNameAsync(IdentityUser user, CancellationToken cancellationToken) =>
        Task.FromResult(user.UserName);

    public Task SetUserNameAsync(IdentityUser user, string? userName, CancellationToken cancellationToken) =>
        Task.FromResult(user.UserName = userName);

    public Task<string?> GetNormalizedUserNameAsync(IdentityUser user, CancellationToken cancellationToken) =>
        Task.FromResult(user.NormalizedUserName);

    public Task SetNormalizedUserNameAsync(
        IdentityUser user,
        string? normalizedName,
        CancellationToken cancellationToken
    ) => Task.FromResult(user.NormalizedUserName = normalizedName);

    public Task SetPasswordHashAsync(IdentityUser user, string? passwordHash, CancellationToken cancellationToken) =>
        Task.FromResult(user.PasswordHash = passwordHash);

    public Task<string?> GetPasswordHashAsync(IdentityUser user, CancellationToken cancellationToken) =>
        Task.FromResult(user.PasswordHash);

    public Task<bool> HasPasswordAsync(IdentityUser user, CancellationToken cancellationToken) =>
        Task.FromResult(user.PasswordHash is not null);

    public Task AddToRoleAsync(IdentityUser user, string roleName, CancellationToken cancellationToken)
    {
        Roles.Add((user.Id, roleName));
        return Task.CompletedTask;
    }

    public Task RemoveFromRoleAsync(IdentityUser user, string roleName, CancellationToken cancellationToken) =>
        Task.FromResult(Roles.Remove((user.Id, roleName)));

    public Task<IList<string>> GetRolesAsync(IdentityUser user, CancellationToken cancellationToken) =>
        CanListRoles
            ? Task.FromResult<IList<string>>([.. Roles.Where(row => row.UserId == user.Id).Select(row => row.Role)])
            : throw new NotSupportedException();

    public Task<bool> IsInRoleAsync(IdentityUser user, string roleName, CancellationToken cancellationToken) =>
        Task.FromResult(Roles.Contains((user.Id, roleName)));

    public Task<IList<Claim>> GetClaimsAsync(IdentityUser user, CancellationToken cancellationToken) =>
        Task.FromResult<IList<Claim>>([.. _claims.Where(row => row.UserId == user.Id).Select(row => row.Claim)]);

    public Task AddClaimsAsync(IdentityUser user, IEnumerable<Claim> claims, CancellationToken cancellationToken)
    {
        _claims.AddRange(claims.Select(claim => (user.Id, claim)));
        return Task.CompletedTask;
    }

    public Task ReplaceClaimAsync(
        IdentityUser user,
        Claim claim,
        Claim newClaim,
        CancellationToken cancellationToken
    ) => throw new NotSupportedException();

    public Task RemoveClaimsAsync(IdentityUser user, IEnumerable<Claim> claims, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<IList<IdentityUser>> GetUsersInRoleAsync(string roleName, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<IList<IdentityUser>> GetUsersForClaimAsync(Claim claim, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task SetTwoFactorEnabledAsync(IdentityUser user, bool enabled, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public Task<bool> GetTwoFactorEnabledAsync(IdentityUser user, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    public void Dispose() { }

    private static IdentityUser? Copy(IdentityUser? user) =>
        JsonSerializer.Deserialize<IdentityUser>(JsonSerializer.Serialize(user));
}
