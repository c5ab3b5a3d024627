using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class AccountModelTests
{
    private const string Credentials = """
        public class UserCredential
        {
            public int Id { get; set; }
            public string Value { get; set; } = "";
            public bool IsActive { get; set; }
            public int TotpDigits { get; set; }
        }

        public class User
        {
            public List<UserCredential> Credentials { get; } = [];
            public UserCredential? CurrentPassword => Credentials.FirstOrDefault();
        }

        """;

    [Fact]
    public Task A_password_may_be_named_for_its_algorithm() =>
        VerifyAsync(
            """
            public class User { public string PasswordBcrypt = "", PwdArgon2 = "", PasswordSha256 = "", AvatarSha256 = ""; }
            public class LoginRequest { public string PasswordSha256 = ""; }
            public class Desk
            {
                public void A(User it) => it.PasswordBcrypt = "x"; // finds: changes a password
                public void B(User it) => it.PwdArgon2 = "x"; // finds: changes a password
                public void C(User it) => it.PasswordSha256 = "x"; // finds: changes a password
                public void D(User it) => it.AvatarSha256 = "x";
                public void E(LoginRequest it) => it.PasswordSha256 = "x";
            }

            public class ForumDatabase : DbContext { public void SetUserPassword(int id) => SaveChanges(); } // finds: is named for that
            public class DatabaseLogin { public void SetPassword(string text) => Console.Write(text.Length); }
            """
        );

    [Fact]
    public Task A_hash_in_a_credential_is_a_password() =>
        VerifyAsync(
            Credentials
                + """
                public class SiteCredential { public string Value = "", Url = ""; }
                public class Desk
                {
                    public void A(UserCredential it) => it.Value = Hash("x"); // finds: writes UserCredential.Value
                    public void B(User user) { var made = Hash("x"); user.Credentials[0].Value = made; } // finds: changes a password
                    public void C(User user, UserCredential it) => user.Credentials.Remove(it); // finds: changes User.Credentials
                    public void Unhashed(UserCredential it) => it.Value = "x";
                    public void Unstored() { var it = new UserCredential(); it.Value = Hash("x"); }
                    public void Elsewhere(SiteCredential it) => it.Value = Hash("x");
                    private static string Hash(string text) => text;
                }
                """
        );

    [Fact]
    public Task A_credential_is_no_account() =>
        AdviseAsync(
            Credentials
                + """
                public class Desk
                {
                    public void Prefer(UserCredential it) => it.IsActive = true;
                    public void StartTotp(User user) => user.Credentials.Add(new()); // finds: changes a second factor
                    public void NewOtpKey(User user) => user.Credentials.Add(new()); // finds: changes a second factor
                }
                """
        );

    [Fact]
    public Task A_builders_steps_change_nothing_unless_they_save() =>
        VerifyAsync(
            """
            public partial class Customer { public void Promote() => IsSuperUser = true; }
            public class CustomerBuilder(Customer made, ShopContext db)
            {
                public CustomerBuilder WithRole(int id) { made.RoleId = id; return this; }
                public CustomerBuilder AsChief() { made.Promote(); return this; }
                public CustomerBuilder Stored() { made.Promote(); db.SaveChanges(); return this; } // finds: calls Customer.Promote
            }

            public class Editor(Customer held)
            {
                public Editor WithRole(int id) { held.RoleId = id; return this; } // finds: writes Customer.RoleId
            }
            """
        );

    [Fact]
    public Task A_check_that_lifts_an_expired_lock_changes_nothing() =>
        AdviseAsync(
            """
            public partial class Customer
            {
                public void Release() => Status = AccountState.Active;
                public bool IsBarred() { if (LockedUntil < DateTime.UtcNow) Release(); return Status != AccountState.Active; }
            }

            public class Desk(ShopContext db)
            {
                public void Validate(Customer user) { user.IsBarred(); db.SaveChanges(); }
                public void SignIn(Customer user, DateTime now) { if (now >= user.LockedUntil) user.LockedUntil = null; }
                public void Login(Customer user, bool wrong) { if (wrong) user.LockedUntil = DateTime.MaxValue; } // finds: lock or status
                public void Verify(Customer user) { if (user.LastLoginAt < DateTime.Now) user.Status = AccountState.Suspended; } // finds: lock or status
                public void Sweep(Customer user) { if (user.LockedUntil < DateTime.Now) user.Release(); db.SaveChanges(); } // finds: calls Customer.Release
            }
            """
        );

    [Fact]
    public Task A_state_counts_where_it_can_bar_the_account() =>
        AdviseAsync(
            """
            public class GameUser { public AccountState State { get; set; } }
            public class ShopUser { public string State { get; set; } = ""; }
            public class LobbyUser { public Presence State { get; set; } }
            public class Desk
            {
                public void A(GameUser user, AccountState next) => user.State = next; // finds: writes GameUser.State
                public void B(ShopUser user) => user.State = "Ohio";
                public void C(LobbyUser user) => user.State = Presence.Away;
            }
            """
        );

    [Fact]
    public Task A_file_is_a_store_and_a_list_of_blocked_users_holds_no_accounts() =>
        AdviseAsync(
            """
            public class BlockedUser { public string Name { get; set; } = ""; }
            public class Desk(ShopContext db)
            {
                public void DeleteUser(string[] rest) => System.IO.File.WriteAllLines("logins", rest); // finds: deletes an account
                public void CreateUser(string line) => System.IO.File.AppendAllText("logins", line); // finds: creates an account
                public void EraseUser(string user) => System.IO.File.Exists(user);
                public void Shun(BlockedUser user) => db.Add(user);
            }
            """
        );

    [Fact]
    public Task A_linked_id_or_a_users_provider_is_an_external_login() =>
        AdviseAsync(
            """
            public record UserLoginProvider(string Scheme, string Subject);
            public record CareProvider(string Name);
            public partial class Customer
            {
                public long LinkedSteamId, LinkedGitHubUserId, LinkedInvoiceId, DiscordId;
                public List<UserLoginProvider> AuthProviders { get; } = [];
                public List<CareProvider> Providers { get; } = [];
            }

            public class Desk
            {
                public void A(Customer user) => user.LinkedSteamId = 0; // finds: an external login
                public void B(Customer user) => user.LinkedGitHubUserId = 1; // finds: an external login
                public void C(Customer user) => user.AuthProviders.Clear(); // finds: an external login
                public void D(Customer user) => user.LinkedInvoiceId = 1;
                public void E(Customer user) => user.DiscordId = 1;
                public void F(Customer user) => user.Providers.Clear();
            }
            """
        );

    [Fact]
    public Task A_reader_keeps_a_change_that_it_hands_on_with_the_store() =>
        AdviseAsync(
            """
            public class Desk(ShopContext db)
            {
                public void Filter(Customer user) { user.Email = "a"; Confirm(db, user); } // finds: an e-mail address
                public void Mask(Customer user) { user.Email = "*"; Confirm(null, user); }
                public void Redact(Customer user) { user.Email = "*"; LoadOrders(db, user); }
                private static void Confirm(ShopContext? store, Customer it) => store?.SaveChanges();
                private static void LoadOrders(ShopContext store, Customer it) { }
            }
            """
        );

    [Fact]
    public Task Deleting_a_group_or_replacing_saved_permissions_changes_access() =>
        VerifyAsync(
            """
            public class Group { public int Id { get; set; } public List<string> Roles { get; } = []; }
            public class TaxGroup { public int Id { get; set; } }
            public record ResourcePermission(string Subject, string Scope);
            public class ApiResource { public List<ResourcePermission> Permissions { get; set; } = []; }
            public interface IRepository<T> { void Update(T row); void Delete(Group of); }
            public class Desk(ShopContext db, IRepository<ApiResource> store)
            {
                public void A(Group it) => db.Remove(it); // finds: changes stored Group rows
                public void B(List<Group> all) => db.Set<Group>().RemoveRange(all); // finds: changes stored Group rows
                public void C(ApiResource it) { it.Permissions.Clear(); store.Update(it); } // finds: changes ApiResource.Permissions
                public void D(ApiResource it) { it.Permissions = [new("a", "b")]; store.Update(it); } // finds: writes ApiResource.Permissions
                public void Empty(Group it) => db.Add(it);
                public void Other(TaxGroup it) => db.Remove(it);
                public void OfGroup(Group it) => store.Delete(it);
                public void Unsaved(ApiResource it) => it.Permissions.Clear();
            }
            """
        );
}
