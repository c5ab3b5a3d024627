using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity.Changes;

internal sealed class UserSubject<TUser>(IUserStore<TUser> store, TUser user) : Subject(user)
    where TUser : class
{
    public override AuditChangeKind NameKind => AuditChangeKind.UserName;

    public override AuditChangeKind ExistenceKind => AuditChangeKind.Account;

    public override Task<string?> ReadUserIdAsync() => OrDefaultAsync(() => store.GetUserIdAsync(user, default));

    public Task<string?> ReadNameAsync() => OrDefaultAsync(() => store.GetUserNameAsync(user, default));

    public override async Task<Profile> ReadProfileAsync() =>
        new()
        {
            Name = await ReadNameAsync().ConfigureAwait(false),
            Email = await Ask((IUserEmailStore<TUser> emails) => emails.GetEmailAsync(user, default)),
            IsEmailConfirmed = await Ask(
                (IUserEmailStore<TUser> emails) => emails.GetEmailConfirmedAsync(user, default)
            ),
            PhoneNumber = await Ask((IUserPhoneNumberStore<TUser> phones) => phones.GetPhoneNumberAsync(user, default)),
            PasswordHash = await Ask((IUserPasswordStore<TUser> hashes) => hashes.GetPasswordHashAsync(user, default)),
            HasSecondFactor = await Ask(
                (IUserTwoFactorStore<TUser> mfa) => mfa.GetTwoFactorEnabledAsync(user, default)
            ),
            CanBeLocked = await Ask((IUserLockoutStore<TUser> locks) => locks.GetLockoutEnabledAsync(user, default)),
            LockoutEnd = await Ask((IUserLockoutStore<TUser> locks) => locks.GetLockoutEndDateAsync(user, default)),
        };

    public override Task<Profile?> QueryProfileAsync() =>
        OrDefaultAsync(() =>
            store is IQueryableUserStore<TUser> queryable
                ? ProfileQuery<TUser>.RunAsync(() => queryable.Users, user)
                : null
        );

    public override async Task<Subject?> ReloadAsync()
    {
        var id = await ReadUserIdAsync().ConfigureAwait(false);
        var stored = await OrDefaultAsync(() => store.FindByIdAsync(id!, default)).ConfigureAwait(false);
        return stored is null ? null : new UserSubject<TUser>(store, stored);
    }

    protected override async Task<IEnumerable<Fact>?> FactsOfAsync(Facet facet)
    {
        switch (facet)
        {
            case Facet.Roles when store is IUserRoleStore<TUser> roles:
                return (await roles.GetRolesAsync(user, default).ConfigureAwait(false)).Select(Facts.OfRole);
            case Facet.Claims when store is IUserClaimStore<TUser> claims:
                return (await claims.GetClaimsAsync(user, default).ConfigureAwait(false)).Select(Facts.OfClaim);
            case Facet.Logins when store is IUserLoginStore<TUser> logins:
                var known = await logins.GetLoginsAsync(user, default).ConfigureAwait(false);
                return known.Select(login => Facts.OfLogin(login.LoginProvider, login.ProviderKey));
            case Facet.AuthenticatorKey when store is IUserAuthenticatorKeyStore<TUser> keys:
                return
                [
                    Facts.OfAuthenticatorKey(await keys.GetAuthenticatorKeyAsync(user, default).ConfigureAwait(false)),
                ];
#if NET10_0_OR_GREATER
            case Facet.Passkeys when store is IUserPasskeyStore<TUser> passkeys:
                var held = await passkeys.GetPasskeysAsync(user, default).ConfigureAwait(false);
                return held.Select(passkey => Facts.OfPasskey(passkey.CredentialId, passkey.Name));
#endif
            default:
                return null;
        }
    }

    /// <summary>Gives the default where the store is not of that kind.</summary>
    private ConfiguredTaskAwaitable<T?> Ask<TStore, T>(Func<TStore, Task<T>> read) =>
        OrDefaultAsync(() => store is TStore capable ? read(capable) : null).ConfigureAwait(false);
}
