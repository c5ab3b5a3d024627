using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace AuditGen.AspNetCore.Identity;

/// <summary>Takes the place of the stock manager.</summary>
internal sealed class AuditedUserManager<TUser>(
    IUserStore<TUser> store,
    IOptions<IdentityOptions> optionsAccessor,
    IPasswordHasher<TUser> passwordHasher,
    IEnumerable<IUserValidator<TUser>> userValidators,
    IEnumerable<IPasswordValidator<TUser>> passwordValidators,
    ILookupNormalizer keyNormalizer,
    IdentityErrorDescriber errors,
    IServiceProvider services,
    ILogger<UserManager<TUser>> logger
)
    : UserManager<TUser>(
        store,
        optionsAccessor,
        passwordHasher,
        userValidators,
        passwordValidators,
        keyNormalizer,
        errors,
        services,
        logger
    ),
        IAuditedManager
    where TUser : class
{
    public override Task<IdentityResult> ChangePasswordAsync(TUser user, string currentPassword, string newPassword) =>
        UserHooks<TUser>.ChangePasswordAsync(this, base.ChangePasswordAsync, user, currentPassword, newPassword);

    public override Task<IdentityResult> ResetPasswordAsync(TUser user, string token, string newPassword) =>
        UserHooks<TUser>.ResetPasswordAsync(this, base.ResetPasswordAsync, user, token, newPassword);

    public override Task<IdentityResult> AddPasswordAsync(TUser user, string password) =>
        UserHooks<TUser>.AddPasswordAsync(this, base.AddPasswordAsync, user, password);

    public override Task<TUser?> FindByNameAsync(string userName) =>
        UserHooks<TUser>.FindByNameAsync(this, base.FindByNameAsync, userName);

    public override Task<TUser?> FindByEmailAsync(string email) =>
        UserHooks<TUser>.FindByEmailAsync(this, base.FindByEmailAsync, email);

    public override Task<bool> CheckPasswordAsync(TUser user, string password) =>
        UserHooks<TUser>.CheckPasswordAsync(this, base.CheckPasswordAsync, user, password);
}
