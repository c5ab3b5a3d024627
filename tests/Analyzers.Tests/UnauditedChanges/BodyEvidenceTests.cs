using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class BodyEvidenceTests
{
    [Fact]
    public Task Identity_calls_count_however_they_are_written() =>
        VerifyAsync(
            """
            public class Desk(UserManager<IdentityUser> logins, RoleManager<IdentityRole> titles, IUserPasswordStore<IdentityUser> store, IdentityUser who)
            {
                public Task A(string[] all) => logins.AddToRolesAsync(who, all); // finds: Desk.A changes a role without an audit record: it calls UserManager.AddToRolesAsync. Mark it [AuditEvent("ROLE_CHANGED")]
                public Task? B() => logins?.RemoveFromRoleAsync(who, "x"); // finds: UserManager.RemoveFromRoleAsync
                public Task C() => logins.RemovePasswordAsync(who); // finds: [AuditEvent("PASSWORD_CHANGED")]
                public Task D(string text) => logins.CreateAsync(password: text, user: who); // finds: CreateAsync with a password
                public Task E() => titles.CreateAsync(new("x")); // finds: RoleManager.CreateAsync
                public Task F(IdentityRole it) => titles.AddClaimAsync(it, new("may", "edit")); // finds: RoleManager.AddClaimAsync
                public Task G() => logins.AddClaimAsync(who, new(ClaimTypes.Role, "x")); // finds: UserManager.AddClaimAsync
                public Task H(IdentityRole[] all) => Task.WhenAll(all.Select(titles.DeleteAsync)); // finds: RoleManager.DeleteAsync
                public Task I() => store.SetPasswordHashAsync(who, "x", default); // finds: IUserPasswordStore.SetPasswordHashAsync
                public void J() => who.PasswordHash = "x"; // finds: writes IdentityUser.PasswordHash

                public async Task Later() // finds: AddPasswordAsync on line 17
                {
                    await Inner();
                    Task Inner() => logins.AddPasswordAsync(who, "x");
                }

                public Task Either(bool on) { Func<IdentityUser, string, Task> change = on ? logins.AddToRoleAsync : logins.RemoveFromRoleAsync; return change(who, "x"); } // finds: AddToRoleAsync

                public Task Colour() => logins.AddClaimAsync(who, new("colour", "red"));
                public Task Open() => logins.CreateAsync(who);
                public Task Rename() => logins.UpdateAsync(who);
                public Task Ask() => Task.WhenAll(logins.IsInRoleAsync(who, "x"), logins.HasPasswordAsync(who), titles.RoleExistsAsync("x"));
                public string Name() => nameof(logins.AddToRoleAsync);
            }

            public class Derived() : UserManager<IdentityUser>(null!, null!, null!, null!, null!, null!, null!, null!, null!)
            {
                public Task Join(IdentityUser who, string text) => CreateAsync(who, text); // finds: with a password
            }
            """
        );

    [Fact]
    public Task Writes_to_a_stored_user_count() =>
        VerifyAsync(
            """
            public partial class Customer
            {
                public Customer() { }
                public Customer(string hash) => HashedPassword = hash;
                public void Lock() => this.HashedPassword = null; // finds: writes Customer.HashedPassword
                public void Allow(string what) => Permissions.Add(what); // finds: changes Customer.Permissions
                public static Customer Sign(string hash) => new() { HashedPassword = hash };
            }

            public class Patron { public int Id { get; set; } public string UserName { get; set; } = ""; public byte[] Pwd = []; }
            public class Seat { public int TenantUserId { get; set; } public string Role { get; set; } = ""; }
            public class EntityWithOptions;
            public class Subscriber : EntityWithOptions { public string? Password { get; set; } }
            public class UserHistoryPassword { public string? Password { get; set; } }
            public record Employee(int Id, string Role);
            public class UserModel { public string Role { get; set; } = ""; }

            public class Desk(ShopContext db)
            {
                public void A(Customer c, bool on) => c.IsSuperUser |= on; // finds: writes Customer.IsSuperUser
                public void B(Customer customer, Standing to) => customer.Kind = to; // finds: writes Customer.Kind
                public void C(Customer? c) => c?.RoleId = 2; // finds: writes Customer.RoleId
                public void D(Customer c) => (c.Salt, c.HashedPassword) = ("a", "b"); // finds: changes a password
                public void E(Patron p) => p.Pwd = [1]; // finds: writes Patron.Pwd
                public void F(Seat s) => s.Role = "x"; // finds: writes Seat.Role
                public void G<T>(T it) where T : Customer => it.Permissions = ["x"]; // finds: Permissions
                public void H(Customer c) { var held = c.Permissions; held.Clear(); } // finds: changes Customer.Permissions
                public void I(string hash) => db.Customers.Add(new Customer { HashedPassword = hash }); // finds: stores a new Customer with its HashedPassword
                public void J() { var c = new Customer(); c.IsSuperUser = true; db.Add(c); } // finds: writes Customer.IsSuperUser
                public void K(Employee e) => db.Update(e with { Role = "x" }); // finds: Employee
                public void L(UserModel m) { m.Role = "x"; db.Update(m); } // finds: writes UserModel.Role
                public Customer GetOrRepair(Customer c) { c.RoleId = 1; db.SaveChanges(); return c; } // finds: RoleId
                public void M(List<Customer> all) => all.ForEach(c => c.Kind = Standing.StoreAdmin); // finds: Customer.Kind
                public void N(Subscriber s) => s.Password = "x"; // finds: Subscriber.Password

                public void Remember(string hash) => db.Add(new UserHistoryPassword { Password = hash });
                public void Nag(Customer c) => c.MustChangePassword = true;
                public void Ordinary() => db.Customers.Add(new Customer { Email = "x", IsSuperUser = false });
                public Customer Draft() { var c = new Customer(); c.RoleId = 1; c.Permissions.Add("x"); return c; }
                public Customer Show(Customer c) { c.HashedPassword = null; return c; }
                public Customer LoadFully(Customer c) { c.Permissions = ["x"]; return c; }
                public void Prime(Customer c) => c.Permissions ??= [];
                public void Seal(Customer c) => c.HashedPassword = Protect(c.HashedPassword);
                public void Echo(UserModel m) => m.Role = "x";
                private static string? Protect(string? text) => text;
            }
            """
        );

    [Fact]
    public Task A_member_can_be_written_without_an_assignment() =>
        VerifyAsync(
            """
            public partial class Customer { public byte[] PasswordDigest = []; public int PasswordAttempts; public System.Collections.Immutable.ImmutableList<string> Roles = []; }

            public class Desk
            {
                public void A(Customer customer) => customer.Kind++; // finds: writes Customer.Kind
                public void B(Customer it) { --it.RoleId; } // finds: writes Customer.RoleId
                public void C(Customer it) => Derive(out it.PasswordDigest); // finds: changes a password
                public void D(Customer it) => it.Roles = it.Roles.Add("x"); // finds: writes Customer.Roles

                public void Count(Customer it) => it.PasswordAttempts++;
                public void Look(Customer it) => Check(in it.PasswordDigest);
                public int Preview(Customer it) => it.Roles.Add("x").Count;
                private static void Derive(out byte[] bytes) => bytes = [];
                private static void Check(in byte[] bytes) { }
            }
            """
        );

    [Fact]
    public Task A_dictionary_is_the_store_of_a_service_that_has_no_other() =>
        VerifyAsync(
            """
            public class AccountService(ILogger<AccountService> log)
            {
                private static readonly Dictionary<string, HashSet<string>> Roles = [];
                private readonly Dictionary<string, string> _passwordHashes = [];
                public void A(string id) => Roles[id].Add("x"); // finds: changes AccountService.Roles
                public void B(string id) => _passwordHashes[id] = "x"; // finds: writes AccountService._passwordHashes
                public void C(string id) => _passwordHashes.TryAdd(id, "x"); // finds: changes a password
                public void Load(string id) => Roles[id] = [log.ToString()!];
            }

            public class UserService(ShopContext db)
            {
                private readonly Dictionary<int, int> _roles = [];
                public void Warm(int id) => _roles[id] = db.Customers.Find(id)!.RoleId;
            }

            public class MenuService
            {
                private readonly Dictionary<string, string> _roles = [];
                public void Guard(string page) => _roles[page] = "x";
            }
            """
        );

    [Fact]
    public Task An_object_that_may_be_a_copy_counts_once_it_is_saved() =>
        VerifyAsync(
            """
            public class UserData { public string Password { get; set; } = ""; }
            public class UserTenant { public string Permissions { get; set; } = ""; }
            public interface IKeeper { void SaveUserRecord(object row); void Persist(object row); void SaveToSession(object row); void Show(object row); void Add(object row); }

            public class Desk(IKeeper people, IKeeper loginCache, IKeeper userService, List<UserData> shown)
            {
                public void A(UserData it) { it.Password = "x"; people.SaveUserRecord(it); } // finds: writes UserData.Password
                public void B(UserTenant it) { it.Permissions = "x"; people.Persist(it); } // finds: writes UserTenant.Permissions
                public void C(UserTenant it) { it.Permissions = "x"; people.Show(it); }
                public void D(UserData it) { it.Password = "x"; people.SaveToSession(it); }
                public void E(UserData it) { it.Password = "x"; loginCache.Persist(it); }
                public void F(UserData it) { it.Password = "x"; shown.Insert(0, it); }
                public void G() { var it = new Customer(); it.HashedPassword = "x"; userService.Add(it); } // finds: writes Customer.HashedPassword
                public void H() { var it = new Customer(); it.HashedPassword = "x"; people.Add(it); }
                public Func<Customer, string, Customer> CustomerRightsMapping() => (it, row) => { it.Permissions.Add(row); return it; };
            }
            """
        );

    [Fact]
    public Task What_a_user_owns_for_signing_in_is_stored_with_it() =>
        VerifyAsync(
            """
            public class Secrets { public string Password { get; set; } = ""; }
            public partial class Customer { public Secrets Credentials { get; } = new(); public Secrets Lastfm { get; } = new(); }
            public class Feed { public Secrets Credentials { get; } = new(); }

            public class Desk
            {
                public void A(Customer it) => it.Credentials.Password = "x"; // finds: writes Secrets.Password
                public void B(Customer it) => it.Lastfm.Password = "x";
                public void C(Feed it) => it.Credentials.Password = "x";
            }
            """
        );

    [Fact]
    public Task The_single_login_of_an_application_counts_among_its_settings() =>
        VerifyAsync(
            """
            public class ServerConfig { public string AdminPassword = "", UserPasswordHash = "", Password = ""; }

            public class Desk(ServerConfig config)
            {
                public void A(string text) => config.AdminPassword = ComputeHash(text); // finds: writes ServerConfig.AdminPassword
                public void B(string text) { var digest = ComputeHash(text); config.UserPasswordHash = digest; } // finds: UserPasswordHash
                public void Copy(ServerConfig from) => config.AdminPassword = from.AdminPassword;
                public void ForOtherService(string text) => config.Password = ComputeHash(text);
                private static string ComputeHash(string text) => text;
            }
            """
        );

    [Fact]
    public Task The_type_of_a_member_can_speak_against_its_name() =>
        VerifyAsync(
            """
            public enum Job { Director, Producer }
            public class Staff { public Job Role { get; set; } }
            public class LoginRequest;
            public class Identity { public LoginRequest? Password { get; set; } public string? OneTimePasswordHash { get; set; } }
            public class EntityTypeConfiguration<T>;
            public class RoleMap : EntityTypeConfiguration<Staff>;

            public class Desk
            {
                public void A(Staff it, Job job) => it.Role = job;
                public void B(Identity it) => it.Password = new();
                public void C(Identity it) => it.OneTimePasswordHash = "x";
                public void D(ShopContext db) => db.Add(new RoleMap());
            }
            """
        );

    [Fact]
    public Task A_method_is_named_with_the_classes_around_it() =>
        VerifyAsync(
            """
            public static class Promotions
            {
                extension(Customer it)
                {
                    public void Raise() => it.IsSuperUser = true; // finds: Promotions.Raise changes a role
                }

                public class Handler { public void Handle(Customer it) => it.IsSuperUser = true; } // finds: Promotions.Handler.Handle changes a role
            }
            """
        );

    [Fact]
    public Task A_user_is_recognised_by_its_shape_under_any_name() =>
        VerifyAsync(
            """
            public class Borrower { public int Id { get; set; } public string PasswordHash { get; set; } = ""; }
            public class Student { public int Id { get; set; } public string Password { get; set; } = ""; public string Role { get; set; } = ""; }
            public class Participant { public Standing Level { get; set; } }
            public class Person { public int Id { get; set; } public string Role { get; set; } = ""; }
            public class Paste { public int Id { get; set; } public string PasswordHash { get; set; } = ""; }
            public class Line { public int UserId { get; set; } public string Role { get; set; } = ""; public string Content { get; set; } = ""; }
            public class Role { public List<Customer> Users { get; } = []; }
            public class Store { public List<Customer> Admins { get; } = []; }

            public class Desk
            {
                public void A(Borrower it) => it.PasswordHash = "x"; // finds: Borrower.PasswordHash
                public void B(Student it) => it.Role = "x"; // finds: Student.Role
                public void C(Participant it, Standing to) => it.Level = to; // finds: Participant.Level
                public void D(Role it, Customer c) => it.Users.Add(c); // finds: changes Role.Users
                public void E(Store it, Customer c) => it.Admins.Remove(c); // finds: changes Store.Admins
                public void F(Person it) => it.Role = "Hamlet";
                public void G(Paste it) => it.PasswordHash = "x";
                public void H(Line it) => it.Role = "user";
            }

            public class InMemoryStore(Dictionary<string, List<string>> seed)
            {
                private readonly Dictionary<string, List<string>> _userRoles = seed;
                public void Put(string id) => _userRoles[id].Add("x"); // finds: InMemoryStore._userRoles
            }
            """
        );

    [Fact]
    public Task Handlers_and_top_level_statements_are_reported_where_they_stand() =>
        InShop(
                """
                var app = WebApplication.Create();
                var logins = app.Services.GetRequiredService<Logins>();
                await logins.AddToRoleAsync(new(), "x"); // finds: A top-level statement changes a role without an audit record: it calls UserManager.AddToRoleAsync. Move the change
                app.MapGroup("/a").MapPut("/{id}", async (Customer c) => // finds: The MapPut handler for /{id} changes a password
                {
                    await Task.Yield();
                    c.HashedPassword = "x";
                });
                app.MapPost("/b", Raise);
                static void Raise(Customer c) => c.IsSuperUser = true; // finds: Program.Raise

                public class Wiring
                {
                    private readonly Action<Customer> raise = c => c.RoleId = 1; // finds: A lambda in Wiring
                    public Wiring(Customer c) => c.RoleId = 1; // finds: The constructor of Wiring
                    public Customer Chief { set => value.IsSuperUser = true; } // finds: Wiring.Chief

                    public void Map(WebApplication app)
                    {
                        app.MapPost("/c", Local);
                        void Local(Customer c) => c.RoleId = 1; // finds: Wiring.Local
                    }
                }
                """
            )
            .AsExecutable()
            .VerifyAsync();

    [Fact]
    public Task Unresolved_types_are_judged_by_their_names() =>
        TestProject
            .Of(
                """
                public class Desk(RoleManager<Missing> titles, IGone gone, Table table)
                {
                    public void A(Missing it) => titles.DeleteAsync(it); // finds: RoleManager.DeleteAsync
                    public void B() { var user = gone.Find(); user.PasswordHash = "x"; } // finds: user.PasswordHash
                    public void C(AppUser it) => it.Roles.Add("x"); // finds: AppUser.Roles
                    public void D() => gone.AssignRole(1, 2); // finds: IGone.AssignRole
                    public void E() { var smtp = gone.Find(); smtp.Password = "x"; }
                    public string Link() => Url.ResetPassword(1);
                    public void F() { table.Add(; table. = ; new { Role = }; roles.Add(
                """
            )
            .VerifyAsync(compiles: false);
}
