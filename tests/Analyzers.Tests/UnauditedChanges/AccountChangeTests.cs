using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class AccountChangeTests
{
    [Fact]
    public Task Identitys_other_changes_count() =>
        AdviseAsync(
            """
            public class Desk(Logins logins, SignInManager<IdentityUser> gate, IdentityUser who)
            {
                public Task A() => logins.SetTwoFactorEnabledAsync(who, false); // finds: Desk.A changes a second factor without an audit record: it calls UserManager.SetTwoFactorEnabledAsync. Mark it [AuditEvent("MFA_CHANGED")]
                public Task B() => logins.GenerateNewTwoFactorRecoveryCodesAsync(who, 5); // finds: MFA_CHANGED
                public Task C() => logins.SetLockoutEndDateAsync(who, null); // finds: LOCKOUT_CHANGED
                public Task D() => logins.ChangeEmailAsync(who, "a", "b"); // finds: EMAIL_CHANGED
                public Task E() => logins.RemoveLoginAsync(who, "a", "b"); // finds: EXTERNAL_LOGIN_CHANGED
                public Task F() => logins.CreateAsync(who); // finds: creates an account
                public Task G(IdentityUser[] all) => Task.WhenAll(all.Select(logins.DeleteAsync)); // finds: ACCOUNT_DELETED
                public Task LoginAs() => gate.SignInAsync(who, false); // finds: signs in as another user
                public Task H(string by) => gate.SignInWithClaimsAsync(who, false, [new Claim("impersonator", by)]); // finds: USER_IMPERSONATED

                public Task Login() => gate.SignInAsync(who, false);
                public Task Ask() => Task.WhenAll(logins.GetLoginsAsync(who), logins.AccessFailedAsync(who), logins.ConfirmEmailAsync(who, "a"));
                public Task IsForTheOtherRule() => logins.CreateAsync(who, "x");
                [AuditEvent("A")] public Task Marked() => Remove();
                private Task Remove() => logins.DeleteAsync(who);
            }
            """
        );

    [Fact]
    public Task What_secures_a_stored_account_counts() =>
        AdviseAsync(
            """
            public class Desk(ShopContext db, Customer it)
            {
                public void A() => it.TotpSecret = null; // finds: writes Customer.TotpSecret
                public void B() => it.LockedUntil = DateTime.MaxValue; // finds: LOCKOUT_CHANGED
                public void C() => it.Status = AccountState.Suspended; // finds: lock or status
                public void D() => it.IsDeleted = true; // finds: deletes an account
                public void E() => it.GoogleId = "x"; // finds: external login
                public void F() { it.Email = "a"; it.UserName = "a"; } // finds: changes an e-mail address and a user name
                public void G() => it.ApiKeys.Add(new()); // finds: API_KEY_CHANGED
                public void H(ApiKey key) => key.RevokedAt = DateTime.UtcNow; // finds: writes ApiKey.RevokedAt
                public void I() => db.Customers.Remove(it); // finds: ACCOUNT_DELETED
                public void J() { var user = new Customer(); user.Email = "a"; db.Add(user); } // finds: creates an account without an audit record: it changes stored Customer rows with Add.
                public int K() => db.Set<ApiKey>().ExecuteDelete(); // finds: an API key
                public int L() => db.Customers.ExecuteUpdate(set => set.SetProperty(c => c.Email, "a")); // finds: updates Customer.Email in bulk
                public int M() => db.Database.ExecuteSqlRaw("UPDATE users SET mfa_enabled = 0 WHERE id = 1"); // finds: users.mfa_enabled
                public int N() => db.Database.ExecuteSqlRaw("DELETE FROM app_users WHERE id = 1"); // finds: deletes from app_users
                public void P(AppUser user) => user.Status = "suspended"; // finds: LOCKOUT_CHANGED
                public void Q(AppUser user) => user.Logins.Clear(); // finds: an external login
                public void O() => db.Attach(it).State = EntityState.Deleted; // finds: deletes an account
                public void OnGetUnlock() { it.LockedUntil = null; TrySaveChanges(); } // finds: LOCKOUT_CHANGED

                private void TrySaveChanges() => db.Entry(it).State = EntityState.Modified;
                public void Touch(ApiKey key) { it.LastLoginAt = key.LastUsedAt = default; it.EmailConfirmed = true; db.Update(key); db.Update(it); }
                public void Tidy() => it.Email = it.Email.Trim().ToLowerInvariant();
                public Customer Show() { it.TotpSecret = null; return it; }
                public void Rest(AppUser user) => user.Status = "away";
                public void Wander(ChatUser user) => user.Status = Presence.Away;
                public void Dismiss(Employee employee) { employee.IsActive = false; employee.Email = ""; db.Remove(employee); }
                public void Freeze(Account account) { account.IsLocked = true; db.Remove(account); }
                public void Unlink(ProjectUser link) => db.Remove(link);
                public void List(List<Customer> users) => users.Add(it);
                public int Orders() => db.Database.ExecuteSqlRaw("UPDATE customers SET email = 'a'; DELETE FROM project_users WHERE id = 1");
            }
            """
        );

    [Fact]
    public Task A_name_counts_only_where_it_leaves_no_doubt() =>
        AdviseAsync(
            """
            public interface IDirectory { void SuspendUser(int id); void RevokeApiKey(int id); void SetApiKey(string key); void DeleteUserFromRoom(int id); }
            public interface IUserStore { void Drop(int id); void SaveRow(object row); }
            public class GroupRepository(IUserStore store) { public void DeleteUser(int id) => store.Drop(id); }

            public class Desk(IDirectory directory, IUserStore store, System.Net.Http.HttpClient http)
            {
                public void A() => directory.SuspendUser(1); // finds: calls IDirectory.SuspendUser
                public void B() => directory.RevokeApiKey(1); // finds: an API key
                public void DisableTwoFactor(int id) => Console.Write(id); // finds: is named for that
                public void DeleteUser(int id) => store.Drop(id); // finds: deletes an account
                public void Impersonate(int id) => Console.Write(id); // finds: signs in as another user

                public void C() { var key = new ApiKey(); store.SaveRow(key); } // finds: saves a new ApiKey

                public void BanUser() => A();
                public void Others() { directory.SetApiKey("x"); directory.DeleteUserFromRoom(1); }
                public Customer CreateUser() => new();
                public string CreateApiKey() => Guid.NewGuid().ToString();
                public void CloseAccount(int id) => store.Drop(id);
                public Task LockUser() => http.PostAsync("lock", null);
                public bool CanImpersonate() => false;
                public void RemoveAuthenticator(int step) => Console.Write(step);
                public void ResetAuthenticator(int userId) => Console.Write(userId); // finds: a second factor
            }
            """
        );

    [Fact]
    public Task A_second_factor_counts_among_Identitys_tokens() =>
        AdviseAsync(
            """
            public class Vault : DbContext { public DbSet<IdentityUserToken<int>> UserTokens => Set<IdentityUserToken<int>>(); }

            public class Desk(Vault db, Logins logins, IdentityUser who)
            {
                public int A() => db.UserTokens.Where(it => it.Name == "RecoveryCodes").ExecuteDelete(); // finds: MFA_CHANGED
                public void B() { var old = db.UserTokens.Where(it => it.Name == "AuthenticatorKey"); db.UserTokens.RemoveRange(old); } // finds: UserTokens rows
                public void C() => db.UserTokens.Where(it => it.Name == "AuthenticatorKey").ToList().ForEach(it => db.UserTokens.Remove(it)); // finds: MFA_CHANGED
                public Task D() => logins.RemoveAuthenticationTokenAsync(who, "own", "AuthenticatorKey"); // finds: MFA_CHANGED

                public int Expire() => db.UserTokens.Where(it => it.Name == "refresh").ExecuteDelete();
                public Task Remember() => logins.SetAuthenticationTokenAsync(who, "own", "refresh", "x");
            }
            """
        );

    [Fact]
    public Task An_OAuth_client_is_a_key() =>
        AdviseAsync(
            """
            public interface IOpenIddictApplicationManager { Task CreateAsync(object it); Task DeleteAsync(object it); Task CountAsync(); }
            public interface IOpenIddictScopeManager { Task CreateAsync(object it); }

            public class Desk(IOpenIddictApplicationManager apps, IOpenIddictScopeManager scopes)
            {
                public Task A() => apps.CreateAsync("x"); // finds: API_KEY_CHANGED
                public Task B() => apps.DeleteAsync("x"); // finds: API_KEY_CHANGED
                public Task Others() => Task.WhenAll(apps.CountAsync(), scopes.CreateAsync("x"));
            }
            """
        );

    [Fact]
    public Task Impersonation_counts_as_one_branch_of_a_sign_in() =>
        AdviseAsync(
            """
            public class Desk(SignInManager<IdentityUser> gate, IdentityUser who)
            {
                public async Task A(string grant) { if (grant == "impersonate") await gate.SignInAsync(who, false); } // finds: USER_IMPERSONATED
                public async Task B() { if (WantsImpersonation()) { await gate.SignInAsync(who, false); } } // finds: USER_IMPERSONATED

                public async Task Refresh(string? impersonator) { if (impersonator == null) await gate.SignInAsync(who, false); }
                public async Task Enter() { if (!WantsImpersonation()) await gate.SignInAsync(who, false); }
                private static bool WantsImpersonation() => true;
            }
            """
        );

    [Fact]
    public Task A_document_collection_is_a_table_under_any_name() =>
        AdviseAsync(
            """
            public interface ILiteCollection<T> { void DeleteMany(Func<T, bool> which); }

            public class Desk
            {
                public void A(ILiteCollection<Customer> col) => col.DeleteMany(it => it.Id == 1); // finds: ACCOUNT_DELETED
                public void Fire(ILiteCollection<Employee> col) => col.DeleteMany(it => it.Id == 1);
            }
            """
        );

    [Theory]
    [InlineData("AuditGen.AspNetCore", "Tracked InBulk")]
    [InlineData("AuditGen.EntityFrameworkCore", "InBulk")]
    public async Task Advice_is_quiet_about_what_an_installed_package_will_record(string package, string reported)
    {
        var project = InShop(
            """
            public class Desk(ShopContext db, Logins logins)
            {
                public Task Managed(IdentityUser who) => logins.DeleteAsync(who);
                public void Tracked(Customer it) { it.Email = "a"; db.SaveChanges(); }
                public int InBulk() => db.Customers.ExecuteDelete();
            }
            """
        );

        var findings = await project.WithPackage(package).FindingsAsync(AdviceId);

        Assert.Equal(reported.Split(' '), findings.Select(finding => finding.Message().Split(' ', '.')[1]));
    }

    [Fact]
    public Task An_id_from_elsewhere_counts_where_it_is_linked() =>
        AdviseAsync(
            """
            public class Sso { public string? Subject { get; set; } }
            public partial class Customer
            {
                public string? SteamAccountId { get; set; }
                public string? StripeAccountId { get; set; }
                public int SsoId { get; set; }
                public Sso Oidc { get; } = new();
            }

            public class Desk
            {
                public void UnlinkSteam(Customer user) => user.SteamAccountId = null; // finds: EXTERNAL_LOGIN_CHANGED
                public void OnLinkCallback(Customer user) => user.Oidc.Subject = "x"; // finds: EXTERNAL_LOGIN_CHANGED

                public void Import(Customer user) => user.SteamAccountId = "x";
                public void LinkPayouts(Customer user) => user.StripeAccountId = "x";
                public void Enter(Customer user) => user.SsoId = user.Id;
                public void Redeem((Customer User, int UserId) code) => code.User.SsoId = code.UserId;
            }
            """
        );

    [Fact]
    public Task A_lock_that_has_run_out_is_cleared_without_a_record() =>
        AdviseAsync(
            """
            public class Desk
            {
                public void ResetFailedAttempts(Customer user) => user.LockedUntil = null;
                public void CountFailure(Customer user) => user.LockedUntil = DateTime.MaxValue; // finds: LOCKOUT_CHANGED
            }
            """
        );

    [Fact]
    public Task A_claim_or_phone_number_counts_in_code_about_the_second_factor() =>
        AdviseAsync(
            """
            public class MfaService(Logins logins, IdentityUser who)
            {
                public Task Prefer() => logins.AddClaimAsync(who, new Claim("method", "sms")); // finds: MFA_CHANGED
                public Task Enrol() => logins.SetPhoneNumberAsync(who, "1"); // finds: MFA_CHANGED
                public Task AfterLogin() => logins.AddClaimAsync(who, new Claim("amr", "sms"));
            }

            public class Contacts(Logins logins, IdentityUser who) { public Task Edit() => logins.SetPhoneNumberAsync(who, "1"); }
            """
        );

    [Fact]
    public Task A_flag_about_passwords_or_a_link_to_a_user_makes_no_account() =>
        AdviseAsync(
            """
            public interface ISubscriber;
            public class Company : ISubscriber { public bool UseResetPassword { get; set; } public bool UseTotp { get; set; } }
            public record ShelfUser(int ShelfId, int UserId, bool HidePasswords);
            public record TvSeries_User(int TvSeriesID, int AppUserID);

            public class Desk(ShopContext db)
            {
                public void Upgrade(Company it) => it.UseTotp = true;
                public void Share(ShelfUser it) => db.Add(it);
                public void Forget(TvSeries_User it) => db.Remove(it);
                public void A(AppUser it) => db.Remove(it); // finds: ACCOUNT_DELETED
            }
            """
        );
}
