using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class GrantEvidenceTests
{
    [Fact]
    public Task Joining_a_group_counts_when_the_group_carries_permissions() =>
        VerifyAsync(
            """
            public class SecurityGroup { public int Id { get; set; } public List<string> Permissions { get; } = []; public List<Customer> Members { get; } = []; }
            public class MailingGroup { public int Id { get; set; } public List<Customer> Members { get; } = []; }
            public class Team { public int Id { get; set; } }
            public record TeamPermission(int TeamId, string Operation);
            public record TeamMember(int TeamId, int UserId);
            public record UserMailingGroup(int UserId, MailingGroup Group);

            public partial class Customer
            {
                private readonly Dictionary<int, SecurityGroup> _memberOf = [];
                public List<SecurityGroup> Groups { get; } = [];
                public List<MailingGroup> Lists { get; } = [];
                public SecurityGroup? Group { get; set; }
                public int GroupId { get; set; }
                public void Join(SecurityGroup it) => _memberOf[it.Id] = it; // finds: writes Customer._memberOf
                public void Leave(int id) => _memberOf.Remove(id); // finds: changes Customer._memberOf
            }

            public class Desk(ShopContext db)
            {
                public void A(Customer c, SecurityGroup it) => c.Groups.Add(it); // finds: changes Customer.Groups
                public void B(Customer c, SecurityGroup it) => it.Members.Remove(c); // finds: changes SecurityGroup.Members
                public void C(Customer c) => c.GroupId = 2; // finds: writes Customer.GroupId
                public void D() => db.Add(new TeamMember(1, 2)); // finds: changes stored TeamMember rows

                public void Subscribe(Customer c, MailingGroup it) { c.Lists.Add(it); it.Members.Add(c); db.Add(new UserMailingGroup(1, it)); }
                public void Gather(List<SecurityGroup> groups, SecurityGroup it) => groups.Add(it);
            }
            """
        );

    [Fact]
    public Task A_permission_row_counts_under_a_longer_name() =>
        VerifyAsync(
            """
            public record PermissionRule(string Operation);
            public record PermissionForReport(int GroupId, int ReportId);
            public record FolderPermissionGrant(int UserId, int FolderId);
            public record PermissionAuditEntry(int UserId);
            public record RoleBinding(string Subject);
            public record AclEntry(string Path);
            public record PermissionCaption(string Text);
            public record PermissionRequest(int UserId);
            public record PermissionChangeLog(int UserId);
            public record RoleDescription(string Text);

            public class Desk(ShopContext db)
            {
                public void A(PermissionRule it) => db.Add(it); // finds: PermissionRule rows
                public void B(PermissionForReport it) => db.Remove(it); // finds: PermissionForReport rows
                public void C(RoleBinding it) => db.Update(it); // finds: RoleBinding rows
                public void D(AclEntry it) => db.Add(it); // finds: AclEntry rows
                public void E(FolderPermissionGrant it) => db.Add(it); // finds: FolderPermissionGrant rows
                public void Note(PermissionAuditEntry it) => db.Add(it);
                public void Others(PermissionCaption a, PermissionRequest b, PermissionChangeLog c, RoleDescription d) { db.Add(a); db.Add(b); db.Add(c); db.Add(d); }
            }
            """
        );

    [Fact]
    public Task Role_claims_count_however_they_are_gathered() =>
        VerifyAsync(
            """
            public class Desk(Logins logins, IdentityUser who)
            {
                private const string May = "urn:permission";

                public Task A() { List<Claim> all = []; all.Add(new(ClaimTypes.Role, "x")); return logins.AddClaimsAsync(who, all); } // finds: AddClaimsAsync
                public Task B() { List<Claim> all = []; void Put(string type) => all.Add(new Claim(type, "x")); Put(May); return logins.AddClaimsAsync(who, all); } // finds: AddClaimsAsync
                public Task C(string[] names) => logins.RemoveClaimsAsync(who, names.Select(name => new Claim(May, name)).ToList()); // finds: RemoveClaimsAsync
                public async Task D() { foreach (var each in Standard()) await logins.AddClaimAsync(who, each); } // finds: AddClaimAsync
                public Task E() { List<Claim> all = []; Fill(all); return logins.AddClaimsAsync(who, all); } // finds: AddClaimsAsync

                public Task Nickname(string role) { List<Claim> all = []; void Put(string type) => all.Add(new Claim(type, "x")); Put("nick"); return logins.AddClaimsAsync(who, all); }
                private static Claim[] Standard() => [new(ClaimTypes.Role, "x")];
                private static void Fill(List<Claim> all) => all.Add(new(May, "x"));
            }
            """
        );

    [Fact]
    public Task An_aggregate_changes_where_it_raises_the_event_and_not_where_it_replays_it() =>
        VerifyAsync(
            """
            public record ContributorAssigned(string Id, string Role);
            public record RoleRevokedFromUser(string Id);
            public record UserPasswordChangedEvent;
            public record PasswordResetRequested;
            public record AccessGranted(string Permission);
            public record ActorAssigned(string Role);
            public abstract class AggregateRoot { protected void RaiseEvent(object it) { } }

            public class Site : AggregateRoot
            {
                private readonly List<object> _domainEvents = [];
                private readonly Dictionary<string, string> _roles = [];
                public void A(string id) => RaiseEvent(new ContributorAssigned(id, "x")); // finds: changes a role without an audit record: it raises ContributorAssigned
                public void B(string id) { var it = new RoleRevokedFromUser(id); _domainEvents.Add(it); } // finds: raises RoleRevokedFromUser
                public void C() => RaiseEvent(new UserPasswordChangedEvent()); // finds: changes a password
                public void D() => Keep(new AccessGranted("x")); // finds: raises AccessGranted

                private void Keep(object it) => _domainEvents.Add(it);
                public void Ask() => RaiseEvent(new PasswordResetRequested());
                public void Cast() => RaiseEvent(new ActorAssigned("x"));
                public void Apply(ContributorAssigned it) => _roles[it.Id] = it.Role;
            }

            public class Notifier { public void Tell() => RaiseEvent(new UserPasswordChangedEvent()); private static void RaiseEvent(object it) { } }
            """
        );

    [Fact]
    public Task An_entitys_own_collection_counts_by_what_it_holds() =>
        VerifyAsync(
            """
            public record Seat(int UserId, string Role);

            public class Board
            {
                private readonly Dictionary<int, Standing> _members = [];
                private readonly List<Seat> _seats = [];
                private readonly HashSet<int> _adminIds = [];
                private readonly List<CustomerRoleMapping> _links = [];
                private readonly List<string> _tags = [];
                public int Id { get; set; }

                public Board(int owner) => _adminIds.Add(owner);
                public void A(int id, Standing to) => _members[id] = to; // finds: writes Board._members
                public void B(int id, string role) => _seats.Add(new(id, role)); // finds: stores a new Seat with its Role
                public void C(int id) => _adminIds.Remove(id); // finds: changes Board._adminIds
                public void D() => _links.Clear(); // finds: changes Board._links
                public void Tag(string role) => _tags.Add(role);
            }

            public partial class Customer
            {
                private readonly List<string> _held = [];
                public IReadOnlyList<string> Roles => _held.AsReadOnly();
                public void Give(string what) => _held.Add(what); // finds: changes Customer._held
            }

            public class BoardView { private readonly List<Seat> _seats = []; public int Id { get; set; } public void Put(string role) => _seats.Add(new(1, role)); }
            """
        );

    [Fact]
    public Task A_form_that_posts_the_change_is_not_where_it_is_made() =>
        VerifyAsync(
            """
            public interface IRemote { Task UpdateAsync(Customer it); }
            public class Remote(System.Net.Http.HttpClient http) : IRemote { public Task UpdateAsync(Customer it) => http.PutAsync("users", null); }

            public class Edit(IRemote remote, System.Net.Http.HttpClient http, ShopContext db, Customer it) : Microsoft.AspNetCore.Components.ComponentBase
            {
                public Task Through() { it.HashedPassword = "x"; return remote.UpdateAsync(it); }
                public Task Directly() { it.IsSuperUser = true; return http.PostAsync("users", null); }
                public void Toggle() => it.IsSuperUser = !it.IsSuperUser;
                public Task OnServer() { it.IsSuperUser = true; return db.SaveChangesAsync(); } // finds: IsSuperUser
            }

            public class Backend(IRemote remote) { public Task Sync(Customer it) { it.IsSuperUser = true; return remote.UpdateAsync(it); } } // finds: IsSuperUser
            """
        );

    [Fact]
    public Task A_member_that_is_never_stored_changes_nothing() =>
        VerifyAsync(
            """
            using System.ComponentModel.DataAnnotations.Schema;

            public partial class Customer
            {
                [NotMapped] public string? Password { get; set; }
                public bool IsAdmin { get; set; }
                [NotMapped] public int Role { get => RoleId; set => RoleId = value; }
            }

            public class Desk(ShopContext db)
            {
                public static void Describe(ModelBuilder model) => model.Entity<Customer>().Ignore(it => it.IsAdmin);
                public void Blank(Customer it) { it.Password = ""; it.IsAdmin = true; db.SaveChanges(); }
                public void Forwarded(Customer it) { it.Role = 1; db.SaveChanges(); } // finds: writes Customer.Role
            }
            """
        );
}
