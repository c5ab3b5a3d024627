using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class StoreStyleTests
{
    [Fact]
    public Task A_repository_may_be_told_which_field_to_write() =>
        VerifyAsync(
            """
            using System.Linq.Expressions;

            public interface IRows<T>
            {
                void UpdateField<TValue>(int id, Expression<Func<T, TValue>> field, TValue value);
                void SetFields(T row, params Expression<Func<T, object?>>[] fields);
                void AddToSet<TValue>(int id, Expression<Func<T, IEnumerable<TValue>>> field, TValue value);
                void ReadField<TValue>(int id, Expression<Func<T, TValue>> field);
            }

            public class Desk(IRows<Customer> rows)
            {
                public void A() => rows.UpdateField(1, it => it.HashedPassword, "x"); // finds: updates Customer.HashedPassword
                public void B(Customer one) => rows.SetFields(one, it => it.Salt, it => it.HashedPassword); // finds: changes a password
                public void C() => rows.AddToSet(1, it => it.Permissions, "x"); // finds: changes a role
                public void Others() { rows.UpdateField(1, it => it.MustChangePassword, true); rows.ReadField(1, it => it.RoleId); }
            }
            """
        );

    [Fact]
    public Task A_group_carries_the_permissions_that_list_it() =>
        VerifyAsync(
            """
            public class CustomerGroup { public int Id { get; set; } }
            public class Team { public int Id { get; set; } }
            public class Permission { public int Id { get; set; } public string TeamName { get; set; } = ""; public List<int> CustomerGroups { get; } = []; }
            public partial class Customer { public List<int> Groups { get; } = []; public List<Team> Teams { get; } = []; }

            public class Desk
            {
                public void A(Customer it) => it.Groups.Add(1); // finds: changes Customer.Groups
                public void B(Permission it) => it.CustomerGroups.Remove(1); // finds: changes Permission.CustomerGroups
                public void Play(Customer it) => it.Teams.Add(new());
            }
            """
        );

    [Fact]
    public Task A_seat_with_a_role_counts_when_it_is_given_or_taken() =>
        VerifyAsync(
            """
            public class Membership { public int MemberKey { get; set; } public bool IsAdmin { get; set; } }
            public class ProjectUser { public int UserId { get; set; } public Standing Level { get; set; } }
            public class TopicSubscriber { public int UserId { get; set; } }
            public class Guild { public List<Membership> Members { get; } = []; public List<Customer> Owners { get; } = []; }
            public interface IRepository<T> { void DeleteOnCommit(T row); void Update(T row); }

            public class Desk(ShopContext db, IRepository<ProjectUser> seats)
            {
                public void A(ProjectUser it) => db.Remove(it); // finds: changes stored ProjectUser rows with Remove
                public void B(ProjectUser it) => seats.DeleteOnCommit(it); // finds: with DeleteOnCommit
                public void C(Guild guild, Membership it) { guild.Members.Remove(it); db.SaveChanges(); } // finds: changes Guild.Members
                public void D(Guild guild, Customer it) => guild.Owners.Add(it); // finds: changes Guild.Owners

                public void Touch(ProjectUser it) => seats.Update(it);
                public void Unsubscribe(TopicSubscriber it) => db.Remove(it);
                public void Disband(Guild guild) { db.RemoveRange(guild.Members); db.Remove(guild); }
                public void Show(Guild guild, Membership it) => guild.Members.Add(it);
            }
            """
        );

    [Fact]
    public Task An_account_without_a_password_keeps_it_among_its_credentials() =>
        VerifyAsync(
            """
            public record Credential(string Type, string Value);
            public record SiteLogin(string Url);
            public class User { public List<Credential> Credentials { get; } = []; }
            public class VaultUser { public List<SiteLogin> Credentials { get; } = []; }
            public partial class Customer { public List<Credential> Credentials { get; } = []; }

            public class Desk
            {
                public void Replace(User user, Credential it) => user.Credentials.Add(it); // finds: changes a password
                public void IssueKey(User user, Credential it) => user.Credentials.Add(it);
                public void Remember(VaultUser user, SiteLogin it) => user.Credentials.Add(it);
                public void Connect(Customer user, Credential it) => user.Credentials.Add(it);
            }
            """
        );

    [Fact]
    public Task A_password_shows_by_what_is_written_with_it() =>
        VerifyAsync(
            """
            public class User { public string? Hash { get; set; } public string? Salt { get; set; } public DateTime PasswordChangedAt { get; set; } }
            public class ForumUser { public string? Hash { get; set; } }

            public class Desk(ShopContext db, Action<object, string> protect, Logins logins)
            {
                public void A(User user) => user.Hash = "x"; // finds: writes User.Hash
                public void B(User user, string password) { protect(user, password); user.PasswordChangedAt = DateTime.UtcNow; } // finds: changes a password
                public void C(string salt) => db.Add(new User { Salt = salt, PasswordChangedAt = DateTime.UtcNow }); // finds: ACCOUNT_CREATED
                public void D(User user, string password) { logins.AddPasswordAsync(new(), password); user.PasswordChangedAt = DateTime.UtcNow; } // finds: it calls UserManager.AddPasswordAsync. Mark

                public void Note(User user) => user.PasswordChangedAt = DateTime.UtcNow;
                public void Expire(User user, string password) => user.PasswordChangedAt = DateTime.Parse(password);
                public void Paint(ForumUser user) => user.Hash = "x";
            }
            """
        );

    [Fact]
    public Task An_action_that_is_told_the_claims_type_can_give_a_role() =>
        VerifyAsync(
            """
            public record ClaimForm(string ClaimType);

            public class StaffController(Logins logins, IdentityUser who) : Controller
            {
                public Task A(string claimType) => logins.AddClaimAsync(who, new Claim(claimType, "x")); // finds: changes a role
                public Task B(ClaimForm form) => logins.RemoveClaimAsync(who, new Claim(form.ClaimType, "x")); // finds: changes a role
                public Task Rename() => Put("nickname");
                private Task Put(string claimType) => logins.AddClaimAsync(who, new Claim(claimType, "x"));
            }
            """
        );

    [Fact]
    public Task An_event_takes_away_what_its_opposite_gave() =>
        VerifyAsync(
            """
            public record MemberAdded(int Id, string Role);
            public record MemberRemoved(int Id);
            public record SubscriberAdded(int Id);
            public record SubscriberRemoved(int Id);
            public abstract class AggregateRoot { protected void Raise(object it) { } }

            public class Space : AggregateRoot
            {
                public void A() => Raise(new MemberRemoved(1)); // finds: raises MemberRemoved
                public void Mute() => Raise(new SubscriberRemoved(1));
            }
            """
        );

    [Fact]
    public Task A_class_that_saves_itself_is_the_store_of_its_users() =>
        AdviseAsync(
            """
            public class AuthManager(string folder)
            {
                private readonly Dictionary<string, Customer> _users = [];
                private readonly List<ApiKey> _apiKeys = [];
                private readonly List<Customer> _onlineUsers = [];
                public void A(Customer it) => _users.TryAdd(it.Email, it); // finds: ACCOUNT_CREATED
                public void B(string name) => _users.Remove(name); // finds: ACCOUNT_DELETED
                public void C() => _apiKeys.Add(new()); // finds: API_KEY_CHANGED

                public void Greet(Customer it) => _onlineUsers.Add(it);
                public void LoadFile(Customer it) => _users.Add(it.Email, it);
                public void SaveFile() => Console.Write(folder);
            }

            public class UserService(ShopContext db)
            {
                private readonly Dictionary<string, Customer> _users = [];
                public void Forget(string name) => _users.Remove(name);
                public void Save() => db.SaveChanges();
            }
            """
        );

    [Fact]
    public Task Keys_count_on_clients_in_events_and_among_the_settings() =>
        AdviseAsync(
            """
            public record ClientSecret(string Value);
            public record ClientAttached(string Secret);
            public record ClientRevoked(int Id);
            public record ClientCreated(string Company);
            public class Client { public List<string> ClientSecrets { get; } = []; public List<ClientSecret> Secrets { get; } = []; }
            public class ApiResource { public List<string> ApiSecrets { get; } = []; }
            public class Vault { public List<string> Secrets { get; } = []; }
            public class SiteSettings { public string ApiKey { get; set; } = ""; public List<string> ApiKeys { get; } = []; }
            public abstract class AggregateRoot { protected void Raise(object it) { } }

            public class Space : AggregateRoot
            {
                public void A() => Raise(new ClientAttached("x")); // finds: API_KEY_CHANGED
                public void B() => Raise(new ClientRevoked(1)); // finds: API_KEY_CHANGED
                public void Win() => Raise(new ClientCreated("x"));
            }

            public class Desk(Action<object> save)
            {
                public void A(Client it) { it.ClientSecrets.Add("x"); save(it); } // finds: changes Client.ClientSecrets
                public void B(Client it) { it.Secrets.Clear(); save(it); } // finds: changes Client.Secrets
                public void C(SiteSettings it) { it.ApiKey = Guid.NewGuid().ToString("N"); save(it); } // finds: generates SiteSettings.ApiKey
                public void D(ApiResource it) { it.ApiSecrets.Add("x"); save(it); } // finds: changes ApiResource.ApiSecrets

                public void Connect(SiteSettings it, string key) { it.ApiKey = key; it.ApiKeys.Add(key); save(it); }
                public void Hide(Vault it) { it.Secrets.Add("x"); save(it); }
            }
            """
        );

    [Fact]
    public Task A_store_of_any_rows_is_told_which_by_a_type_argument() =>
        AdviseAsync(
            """
            public interface ITenantRepository { void Delete<T>(int id); void Delete(Customer whose); }

            public class Desk(ITenantRepository repository)
            {
                public void A() => repository.Delete<Customer>(1); // finds: ACCOUNT_DELETED
                public void Evict(Customer it) => repository.Delete(it);
                public void SetEmailConfirmed(int userId) => repository.Delete<Employee>(userId);
            }
            """
        );

    [Fact]
    public Task A_new_role_row_is_reported_where_it_is_written_and_not_on_its_way_there() =>
        VerifyAsync(
            """
            public interface IGrants { void AddCustomerRole(CustomerRoleMapping it); }
            public interface IRepository<T> { void Add(T it); }
            public class GrantRepository(ShopContext db) : IGrants { public void AddCustomerRole(CustomerRoleMapping it) { db.Add(it); db.SaveChanges(); } } // finds: ROLE_CHANGED

            public class Desk(IGrants repository, IRepository<CustomerRoleMapping> generic)
            {
                public void Initialized() => repository.AddCustomerRole(new() { RoleId = 2 });
                public void Filled() { var it = new CustomerRoleMapping(); it.RoleId = 2; repository.AddCustomerRole(it); }
                public void A() => generic.Add(new() { RoleId = 2 }); // finds: ROLE_CHANGED
            }
            """
        );

    [Fact]
    public Task Roles_that_a_sign_in_fills_in_and_a_login_to_a_service_change_nothing() =>
        VerifyAsync(
            """
            public class Indexer { public int Id { get; set; } public string UserName { get; set; } = ""; public string Password { get; set; } = ""; }

            public class Desk(ShopContext db)
            {
                public Customer Authenticate(Customer it, HashSet<string> found) { it.Permissions = found; return it; }
                public Customer Login(Customer it, HashSet<string> found) { it.Permissions = found; db.SaveChanges(); return it; } // finds: changes a role
                public void Connect(Indexer it) { it.Password = "x"; db.SaveChanges(); }
            }
            """
        );

    [Fact]
    public Task An_address_that_is_only_filled_in_or_tidied_stays_as_it_is() =>
        AdviseAsync(
            """
            public class Desk(ShopContext db, Func<Customer> make)
            {
                public Customer Convert() { var user = make(); user.Email = "a"; return user; }
                public Customer Move() { var user = make(); user.Email = "a"; db.SaveChanges(); return user; } // finds: EMAIL_CHANGED
                public void Sample() { var user = Activator.CreateInstance<Customer>(); user.TotpSecret = "a"; }
                public void Tidy(Customer user) { user.GoogleId = user.GoogleId?.Trim(); user.Email ??= ""; }
            }
            """
        );

    [Fact]
    public Task A_user_that_is_read_from_a_file_is_a_stored_one() =>
        VerifyAsync(
            """
            public class Desk
            {
                public void A(string text) { var it = System.Text.Json.JsonSerializer.Deserialize<Customer>(text)!; it.HashedPassword = "x"; } // finds: changes a password
            }
            """
        );
}
