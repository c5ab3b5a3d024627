using Microsoft.CodeAnalysis;
using static AuditGen.Analyzers.Tests.UnauditedChanges.Snippets;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class HelperTests
{
    private const string Model = """
        public interface IRekeyer { void Rekey(User it); }
        public class User
        {
            public int Id { get; set; }
            public string PasswordHash { get; set; } = "";
            public List<string> Roles { get; } = [];
            public void Rehash(string hash) => PasswordHash = hash;
            [AuditEvent("ROLE_CHANGED")] public void Strip() => Roles.Clear();
        }

        public static class UserEdits { public static void Allow(this User it, string what) => it.Roles.Add(what); }
        public class Users : IRekeyer { public void Rekey(User it) => it.PasswordHash = "x"; } // finds: Users.Rekey
        """;

    [Fact]
    public Task A_change_in_memory_is_reported_at_the_callers_that_keep_it() =>
        VerifyAsync(
            """
            public interface IProvider { void ChangePassword(Customer it, string text); }
            public interface IRepository { Customer Find(int id); void Save(Customer it); }
            public class Provider : IProvider { public void ChangePassword(Customer it, string text) => it.HashedPassword = text; }
            public partial class Customer
            {
                public Customer() => Promote();
                public void Promote() => IsSuperUser = true;
                public void Reward() => Promote();
                public void Unused() => RoleId = 1; // finds: Customer.Unused
                public static Customer Chief() { var it = new Customer(); it.Promote(); return it; }
            }

            public static class Edits
            {
                public static void Allow(this Customer it, string what) => it.Permissions.Add(what);
                public static void Demote(Customer it) => it.IsSuperUser = false;
                public static void Unkept(Customer it) => it.RoleId = 2; // finds: Edits.Unkept
            }

            public class Desk(ShopContext db, IRepository store, IProvider provider)
            {
                public void A(Customer it) { it.Reward(); store.Save(it); } // finds: it calls Customer.Reward, which writes Customer.IsSuperUser
                public void B(int id) => store.Find(id).Promote(); // finds: calls Customer.Promote
                public void C(Customer it) { it.Allow("a"); it.Allow("b"); db.SaveChanges(); } // finds: it calls Edits.Allow, which changes Customer.Permissions. Mark
                public void D(Customer it) { provider.ChangePassword(it, "x"); db.SaveChanges(); } // finds: changes a password
                public void E() => store.Save(Customer.Chief()); // finds: calls Customer.Chief
                public void F(List<Customer> all) { all.ForEach(Edits.Demote); db.SaveChanges(); } // finds: calls Edits.Demote
                public void G() { Stage(); db.SaveChanges(); } // finds: calls Desk.Stage
                public void Unsaved(Customer it) => it.Promote(); // finds: Desk.Unsaved

                public Customer Sample() => Customer.Chief();
                public Customer GetPreview(int id) { var it = store.Find(id); it.Promote(); return it; }
                public void Passes(Customer it) => Edits.Unkept(it);
                private void Stage() => db.Links.Add(new() { RoleId = 1 });
            }
            """
        );

    [Fact]
    public Task A_mark_on_either_end_covers_the_path() =>
        VerifyAsync(
            """
            public partial class Customer
            {
                [AuditEvent("A")] public void Promote() => IsSuperUser = true;
                [AuditExempt("why")] public void Demote() => IsSuperUser = false;
                public void Rekey() => HashedPassword = "x";
                public void Move() => RoleId = 1;
            }

            public class Desk(ShopContext db)
            {
                public void CallsCovered(Customer it) { it.Promote(); it.Demote(); db.SaveChanges(); }
                [AuditEvent("A")] public void Marked(Customer it) { it.Rekey(); db.SaveChanges(); }
                public void Unmarked(Customer it) { it.Rekey(); db.SaveChanges(); } // finds: Desk.Unmarked
                [AuditEvent("A")] public void OnlyCaller(Customer it) => it.Move();

                public void Map(WebApplication app, Customer it) { app.MapPost("/a", Endpoint); Endpoint(it); db.SaveChanges(); }
                public static void Endpoint(Customer it) => it.RoleId = 2; // finds: Desk.Endpoint
            }
            """
        );

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_class_library_leaves_its_models_helpers_to_the_projects_that_keep_the_change(bool asSource)
    {
        var library = TestProject.Of(Model, "Model").WithBuildProperty("UsingMicrosoftNETSdkWeb", "");
        MetadataReference reference = asSource
            ? (await library.CompileAsync()).ToMetadataReference()
            : await library.ToReferenceAsync();

        await library.VerifyAsync();
        await InShop(
                """
                public class Desk(ShopContext db, IRekeyer rekeyer)
                {
                    public void A(User it) { it.Rehash("x"); db.SaveChanges(); } // finds: calls User.Rehash, which writes User.PasswordHash
                    public void B(User it) { it.Allow("x"); db.SaveChanges(); } // finds: changes a role
                    public void MarkedThere(User it) { it.Strip(); db.SaveChanges(); }
                    public void ReportedThere(User it) { rekeyer.Rekey(it); db.SaveChanges(); }
                }
                """
            )
            .WithReference(reference)
            .VerifyAsync();
    }

    [Fact]
    public async Task A_web_project_may_be_the_whole_application_and_reports_its_helpers()
    {
        var findings = await TestProject.Of(Model).WithBuildProperty("UsingMicrosoftNETSdkWeb", "true").FindingsAsync();

        Assert.Equal(
            ["User.Rehash", "UserEdits.Allow", "Users.Rekey"],
            findings.Select(finding => finding.Message().Split(' ')[0])
        );
    }
}
