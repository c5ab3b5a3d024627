using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Logging;

namespace AuditGen.AspNetCore.Identity;

/// <summary>Takes the place of the stock manager.</summary>
internal sealed class AuditedRoleManager<TRole>(
    IRoleStore<TRole> store,
    IEnumerable<IRoleValidator<TRole>> roleValidators,
    ILookupNormalizer keyNormalizer,
    IdentityErrorDescriber errors,
    ILogger<RoleManager<TRole>> logger
) : RoleManager<TRole>(store, roleValidators, keyNormalizer, errors, logger), IAuditedManager
    where TRole : class
{
    public override Task<TRole?> FindByIdAsync(string roleId) =>
        RoleHooks<TRole>.FindByIdAsync(Store, base.FindByIdAsync, roleId);

    public override Task<TRole?> FindByNameAsync(string roleName) =>
        RoleHooks<TRole>.FindByNameAsync(Store, base.FindByNameAsync, roleName);

    public override Task<IdentityResult> CreateAsync(TRole role) => WriteAsync(role, () => base.CreateAsync(role));

    public override Task<IdentityResult> UpdateAsync(TRole role) => WriteAsync(role, () => base.UpdateAsync(role));

    public override Task<IdentityResult> DeleteAsync(TRole role) => WriteAsync(role, () => base.DeleteAsync(role));

    public override Task<IdentityResult> AddClaimAsync(TRole role, Claim claim) =>
        WriteAsync(role, () => base.AddClaimAsync(role, claim), [claim]);

    public override Task<IdentityResult> RemoveClaimAsync(TRole role, Claim claim) =>
        WriteAsync(role, () => base.RemoveClaimAsync(role, claim), [claim]);

    protected override Task<IdentityResult> UpdateRoleAsync(TRole role) =>
        WriteAsync(role, () => base.UpdateRoleAsync(role));

    private Task<TResult> WriteAsync<TResult>(
        TRole role,
        Func<Task<TResult>> proceed,
        object?[]? arguments = null,
        [CallerMemberName] string methodName = ""
    ) => RoleHooks<TRole>.WriteAsync(Store, role, proceed, arguments ?? [], methodName);
}
