namespace AuditGen.Analyzers.Tests.ThinRecords;

public class NamelessRecordTests
{
    private const string Id = "AUDIT019";

    private const string UsesStores = """
        public interface IAccounts { Task Grant(Form form); }
        public class Accounts(UserManager<IdentityUser> users) : IAccounts
        {
            public Task Grant(Form form) => users.AddToRoleAsync(new(), form.Role);
        }
        public class Staff(IAccounts accounts, DbContext db, System.Security.Claims.ClaimsPrincipal caller)
        {
            [AuditEvent("ROLE_CHANGED")] public Task GrantToUser(Form form) => accounts.Grant(form); // ?
            [AuditEvent("PASSWORD_CHANGED")] public Task Save() => db.SaveChangesAsync(); // ?
            [AuditEvent("PASSWORD_CHANGED")] public void ChangeOwn(string password) => Console.WriteLine(caller.Identity); // ?
        }
        """;

    [Fact]
    public Task A_record_about_someone_must_have_a_field_that_may_name_them() =>
        Advice
            .Project(
                """
                public record Command(int UserId);
                public record Labelled([AuditField] string Who);
                public record Invitation(string Email);
                public class User { public int Id => 1; [AuditEvent("PASSWORD_CHANGED")] public void Rekey(string password) { } }
                public class Staff(IStore store)
                {
                    [AuditEvent("ROLE_CHANGED")] public void Invite(Invitation invitation) { }
                    [AuditEvent("ROLE_CHANGED")] public void OnlyRole(Form form) => store.Put(store.Get(form.Who).Id, form.Role); // !
                    [AuditEvent("PASSWORD_RESET")] public void OnlySecrets(string resetToken, string newPassword) { } // !
                    [AuditEvent("MFA_DISABLED")] public void OnlyCircumstances(string reason, bool silently, int tenantId, string changedBy) { } // !
                    [AuditEvent("API_KEY_CREATED")] public void Nothing() { } // !
                    [AuditEvent("ACCOUNT_DELETED")] public void Ignored([AuditIgnore] int userId) { } // !
                    [AuditEvent("ACCOUNT_LOCKED")] public void SetsOther() => CurrentAudit.Set("reason", "abuse"); // !
                    [AuditEvent("ACCOUNT_LOCKED")] public void SetsInHelper() => Say();
                    [AuditEvent("ROLE_CHANGED")] public void ById(int id) { }
                    [AuditEvent("ROLE_CHANGED")] public void ByOddName(string handle) { }
                    [AuditEvent("ROLE_CHANGED")] public void ByCommand(Command command) { }
                    [AuditEvent("ROLE_CHANGED")] public void ByLabel(Labelled form) { }
                    [AuditEvent("PERMISSION_CHANGED")] public void OfARole(string role, string permission) { }
                    [AuditEvent("PASSWORD_POLICY_CHANGED")] public void ForAll() { }
                    [AuditEvent("REPORT_EXPORTED")] public void Other() { }
                    private static void Say() => CurrentAudit.Set("user_id", 1);
                    public static void Map(WebApplication app) =>
                        app.MapPut("/", [AuditEvent("ROLE_CHANGED")] (Form form, IStore store) => store.Put(store.Get(form.Who).Id, "")); // !
                }
                """
            )
            .AssertMarkedLinesAsync(Id);

    [Fact]
    public Task A_commands_id_and_the_signed_in_user_name_someone_in_handlers_controllers_and_pages() =>
        Advice
            .Project(
                """
                public record ChangeRoleCommand(Guid Id, string Role);
                public record Tenant(int Id);
                public interface IWorkContext { Member CurrentCustomer { get; } }
                public interface IUserAccessor { int Id { get; } }
                public class Handlers(IStore store, IWorkContext work, IUserAccessor accessor)
                {
                    [AuditEvent("ROLE_CHANGED")] public void Handle(ChangeRoleCommand request, CancellationToken token) => store.Get("");
                    [AuditEvent("ACCOUNT_DELETED")] public void Consume(ChangeRoleCommand message) => store.Get("");
                    [AuditEvent("ACCOUNT_DELETED")] public void Traced(Guid requestId, Tenant tenant) { } // !
                    [AuditEvent("PASSWORD_CHANGED")] public void OfCustomer(string password) => store.Put(work.CurrentCustomer.Id, password);
                    [AuditEvent("PASSWORD_CHANGED")] public void OfAccessor(string password) => store.Put(accessor.Id, password);
                    [AuditEvent("PASSWORD_CHANGED")] public void OfNobody(string currentPassword) => store.Put(1, currentPassword); // !
                    [AuditEvent("ACCOUNT_LOCKED")] public void ByMethodGroup() => store.Get("").Name.ToList().ForEach(Say);
                    private static void Say(char id) => CurrentAudit.Set("user_id", id);
                }
                public abstract class ApiController : ControllerBase { protected int Me => User.Identity!.Name!.Length; }
                public class AccountController(IStore store) : ApiController
                {
                    [AuditEvent("PASSWORD_CHANGED")] internal void ChangeOwn(string password) => store.Put(Me, password);
                }
                public class ResetModel(IStore store) : Microsoft.AspNetCore.Mvc.RazorPages.PageModel
                {
                    [BindProperty] public Form Input { get; set; } = null!;
                    [AuditEvent("PASSWORD_RESET")] internal void OnPost() => store.Put(store.Get(Input.Who).Id, ""); // !
                }
                """
            )
            .AssertMarkedLinesAsync(Id);

    [Fact]
    public async Task No_fix_records_the_one_who_acts_as_the_one_concerned()
    {
        var project = Advice.Project(
            """
            public class Staff(IStore store)
            {
                [AuditEvent("ROLE_CHANGED")] public void Apply(Form form) { var caller = store.Get(""); store.Put(caller.Id, form.Who); }
            }
            """
        );

        var finding = Assert.Single(await project.AnalyzeAsync(), finding => finding.Id == Id);

        Assert.Empty(await project.OfferedFixesAsync(finding));
    }

    [Fact]
    public Task A_library_is_trusted_to_have_its_stores_and_requests_observed() =>
        Advice.Project(UsesStores).AssertMarkedLinesAsync(Id);

    [Fact]
    public Task A_program_that_observes_neither_is_not() =>
        Advice.Project("return;\n" + UsesStores.Replace("// ?", "// !")).AsExecutable().AssertMarkedLinesAsync(Id);

    [Fact]
    public async Task The_fix_records_the_user_that_the_method_looks_up_once_it_is_known_to_be_there()
    {
        var project = Advice.Project(
            """
            public class Staff(IStore store)
            {
                [AuditEvent("ROLE_CHANGED")]
                public void Apply(Form form)
                {
                    var member = store.Find(form.Who);
                    ArgumentNullException.ThrowIfNull(member);
                    store.Put(member.Id, form.Level);
                }
            }
            """
        );

        var mended = await project.FixAsync(Id);

        Assert.Contains(
            """
                    ArgumentNullException.ThrowIfNull(member);
                    CurrentAudit.Set("user_id", member.Id);
                    store.Put(member.Id, form.Level);
            """,
            await mended.ReadAsync()
        );
        Assert.DoesNotContain(await mended.AnalyzeAsync(), finding => finding.Id == Id);
    }
}
