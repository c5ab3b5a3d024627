namespace AuditGen.Analyzers.Tests.ThinRecords;

public class SkippedWorkTests
{
    private const string Id = "AUDIT020";

    private const string Accounts = """
        public class Account
        {
            public int Id { get; set; }
            public string Role { get; set; } = "";
            public bool IsBanned { get; set; }
            public DateTime? LockedUntil { get; set; }
            public void Grant(string role) { }
            public void Elevate() { }
        }
        public class Grant { public bool IsEnded { get; set; } }
        public record Change(int Id, string? Email = null, bool CanEdit = false);
        public interface IAccounts
        {
            Task<Account?> FindAsync(int id);
            Account? Find(int id);
            bool TryGet(int id, out Account account);
            bool TryGetGrant(int id, out Grant grant);
            Grant? FindGrant(int id);
            bool RoleExists(string role);
            bool IsAdmin(int id);
            void Remove(Grant grant);
            void Enrol(int id);
            Result UpdateRole(int id);
        }
        """;

    [Fact]
    public Task A_guard_around_all_of_the_work_is_reported_where_the_method_ends() =>
        AssertAsync(
            """
            public class Staff(IAccounts accounts, IStore store, ILogger log, Dictionary<int, Account> byId)
            {
                [AuditEvent("E")] public void NotNull(int id) { var user = accounts.Find(id); if (user is not null) user.Role = "a"; } // !
                [AuditEvent("E")] public async Task Pattern(int id) { if (await accounts.FindAsync(id) is { } user) user.Grant("a"); } // !
                [AuditEvent("E")] public void Tries(int id) { if (accounts.TryGet(id, out var user)) user.Grant("a"); } // !
                [AuditEvent("E")] public void Indexed(int id) { if (byId.TryGetValue(id, out var user)) { user.Role = "a"; } } // !
                [AuditEvent("E")] public void Access(int id) => accounts.Find(id)?.Grant("a"); // !
                [AuditEvent("E")] public void Given(Account? user) { user?.Elevate(); } // !
                [AuditEvent("E")] public void Allowed(int id) { if (store.CanManage(id)) store.Put(id, ""); } // !
                [AuditEvent("E")] public void Exists(string role) { if (accounts.RoleExists(role)) store.Put(1, role); } // !
                [AuditEvent("E")] public void Leaves(int id) { if (accounts.Find(id) is { } user) { user.Grant("a"); return; } } // !
                [AuditEvent("E")] public void Logs(int id) { if (accounts.Find(id) is { } user) user.Elevate(); else log.LogWarning("Who?"); } // !
                [AuditEvent("E")] public void Inverted(int id) { if (id < 0) log.LogWarning("Invalid id"); else store.Put(id, ""); } // !
                [AuditEvent("E")] public void Nested(int id) { if (accounts.Find(id) is { } user) { if (store.CanManage(id)) user.Elevate(); } } // !
                [AuditEvent("E")] public void Outcome(int id) { var result = accounts.UpdateRole(id); if (!result.IsSuccess) log.LogWarning("Hm"); } // !
                [AuditEvent("E")] public void NoErrors(List<string> errors) { if (errors.Count == 0) store.Put(1, ""); } // !
                [AuditEvent("E")] public void RevokeRole(int id) { if (accounts.Find(id) is { } user) user.Role = ""; } // !
                [AuditEvent("E")] public async Task SavesAnyway(int id) // !
                {
                    ArgumentOutOfRangeException.ThrowIfNegative(id);
                    log.LogInformation("Granting");
                    var user = await accounts.FindAsync(id);
                    if (user != null) user.Role = "a";
                    await store.SaveAsync();
                }
                [AuditEvent("E")] public Task<Result> Handle(Change change)
                {
                    if (accounts.Find(change.Id) is { } user) user.Grant("a");
                    return Task.FromResult(Result.Ok()); // !
                }
            }
            """
        );

    [Fact]
    public Task A_guard_is_not_reported_where_it_may_be_no_refusal_or_the_record_learns_of_it() =>
        AssertAsync(
            """
            public class Staff(IAccounts accounts, IStore store, ILogger? log, Action? changed)
            {
                [AuditEvent("E")] public void AlreadySo(int id) { if (!store.Holds(id, "a")) store.Put(id, "a"); }
                [AuditEvent("E")] public void Ensures(int id) { if (accounts.Find(id) is null) store.Put(id, ""); }
                [AuditEvent("E")] public void Upserts(int id) { if (accounts.Find(id) is { } user) user.Grant("a"); else accounts.Enrol(id); }
                [AuditEvent("E")] public Account StandsIn(Account? user) { if (user is null) user = new(); else user.Grant("a"); return user; }
                [AuditEvent("E")] public bool EndsInside(Account? user) { user?.Grant("a"); lock (store) { return user is not null; } }
                [AuditEvent("E")] public void PartAfter(int id) { store.Put(id, ""); accounts.Find(id)?.Grant("a"); }
                [AuditEvent("E")] public void PartBefore(int id) { if (accounts.Find(id) is { } user) user.Grant("a"); accounts.Enrol(id); }
                [AuditEvent("E")] public void OddVerb(int id) { accounts.Enrol(id); if (accounts.Find(id) is { } user) user.Grant("a"); }
                [AuditEvent("E")] public void Each(int[] ids) { foreach (var id in ids) accounts.Find(id)?.Grant("a"); }
                [AuditEvent("E")] public void Optional(Change change) { if (change.Email is not null) store.Put(change.Id, change.Email); }
                [AuditEvent("E")] public void Blank(string email) { if (!string.IsNullOrEmpty(email)) store.Put(1, email); }
                [AuditEvent("E")] public void Chosen(Change change) { if (change.CanEdit) store.Put(change.Id, "Editor"); }
                [AuditEvent("E")] public void Flagged(bool makeAdmin) { if (makeAdmin) store.Put(1, "Admin"); }
                [AuditEvent("E")] public void Notices(int id) { log?.LogInformation("Hm"); changed?.Invoke(); if (store.Find("") is { } user) store.SendMail(user.Name); }
                [AuditEvent("E")] public void RevokeGrant(int id) { if (accounts.TryGetGrant(id, out var grant)) grant.IsEnded = true; }
                [AuditEvent("E")] public void RemoveRole(string role) { if (accounts.RoleExists(role)) store.Put(1, ""); }
                [AuditEvent("E")] public void End(int id) { if (accounts.FindGrant(id) is { } grant) accounts.Remove(grant); }
                [AuditEvent("E")] public void Ban(Account user) { if (!user.IsBanned) user.IsBanned = true; }
                [AuditEvent("E")] public void Demote(int id) { if (accounts.IsAdmin(id)) store.Put(id, ""); }
                [AuditEvent("E", WhenChanged = true)] public void Touch(int id) => accounts.Find(id)?.Grant("a");
                [AuditEvent("E")] public void Says(int id) { if (accounts.Find(id) is { } user) user.Grant("a"); else CurrentAudit.Fail(); }
                [AuditEvent("E")] public void Throws(int id) { if (accounts.Find(id) is { } user) user.Grant("a"); else throw new KeyNotFoundException(); }
                [AuditEvent("E")] public void SaidBefore(Account? user) { if (user is null) CurrentAudit.Fail(); user?.Grant("a"); }
                [AuditEvent("E")] public bool Answers(int id) { var user = accounts.Find(id); user?.Grant("a"); return user is not null; }
                [AuditEvent("E")] public bool Declines(int id) { if (accounts.Find(id) is { } user) { user.Grant("a"); return true; } return false; }
            }
            """
        );

    [Fact]
    public Task An_action_a_page_and_an_endpoint_are_judged_by_the_response_that_follows_the_guard() =>
        AssertAsync(
            """
            public class StaffController(IAccounts accounts, UserManager<IdentityUser> users) : Controller
            {
                [AuditEvent("E")] internal async Task<IActionResult> Promote(string id)
                {
                    var user = await users.FindByIdAsync(id);
                    if (user != null) await users.AddToRoleAsync(user, "Admin");
                    return RedirectToAction("Index"); // !
                }
                [AuditEvent("E")] internal async Task<IActionResult> Edit(IdentityUser user)
                {
                    if (ModelState.IsValid)
                    {
                        var result = await users.UpdateAsync(user);
                        if (result.Succeeded) return RedirectToAction("Index");
                        foreach (var error in result.Errors) ModelState.AddModelError("", error.Description);
                    }
                    return View(user);
                }
                [AuditEvent("E")] internal IActionResult Chooses(int id)
                {
                    var user = accounts.Find(id);
                    user?.Grant("a");
                    return user switch { null => NotFound(), _ => Ok() };
                }
            }
            public class RolesModel(IAccounts accounts) : Microsoft.AspNetCore.Mvc.RazorPages.PageModel
            {
                [AuditEvent("E")] internal IActionResult OnPost(int id)
                {
                    if (ModelState.IsValid) accounts.Enrol(id);
                    return RedirectToPage(); // !
                }
                [AuditEvent("E")] internal IActionResult OnPostAgain(int id)
                {
                    if (ModelState.IsValid) accounts.Enrol(id);
                    return Page();
                }
                [AuditEvent("E")] internal IActionResult OnPostRemove(int id)
                {
                    if (accounts.FindGrant(id) is { } grant) grant.IsEnded = true;
                    return RedirectToPage();
                }
            }
            public static class Endpoints
            {
                public static void Map(WebApplication app) =>
                    app.MapPut("/", [AuditEvent("E")] async (int id, DbContext db, CancellationToken token) =>
                    {
                        if (await db.Set<Account>().FindAsync([id], token) is Account user)
                        {
                            user.Role = "a";
                            await db.SaveChangesAsync(token);
                        }
                        return TypedResults.NoContent(); // !
                    });
            }
            """
        );

    [Fact]
    public Task An_early_return_that_finds_the_methods_purpose_reached_is_no_refusal() =>
        AssertAsync(
            """
            public class RevokeGrantHandler(IAccounts accounts)
            {
                [AuditEvent("E")] public void Handle(Change change)
                {
                    if (accounts.Find(change.Id) is null) return; // !
                    if (!accounts.TryGetGrant(change.Id, out var grant)) return;
                    grant.IsEnded = true;
                }
            }
            public class Staff(IAccounts accounts, IStore store, HashSet<int> adminsById)
            {
                [AuditEvent("USER_BANNED")] public void Handle(Account user) { if (user.IsBanned) return; user.IsBanned = true; }
                [AuditEvent("E")] public void Promote(Account user) { if (user.IsBanned) return; user.Grant("a"); } // !
                [AuditEvent("E")] public void Unlock(Account user) { if (user.LockedUntil is null) return; user.LockedUntil = null; }
                [AuditEvent("E")] public void Demote(int id) { if (!accounts.IsAdmin(id)) return; store.Put(id, ""); }
                [AuditEvent("E")] public void DemoteAs(int callerId) { if (!accounts.IsAdmin(callerId)) return; store.Put(1, ""); } // !
                [AuditEvent("E")] public void Lower(int id) { if (!adminsById.Contains(id)) return; store.Put(id, ""); }
                [AuditEvent("E")] public int Once(int id) { if (accounts.Find(id) is not null) return 0; accounts.Enrol(id); return 1; }
                [AuditEvent("E")] public void InSection(int id)
                {
                    switch (id) { case 1: store.Put(id, ""); if (accounts.Find(id) is null) return; break; }
                }
            }
            """
        );

    [Fact]
    public async Task The_fix_tells_the_record_on_the_way_past_the_work()
    {
        const string Source = """
            public class Staff(IAccounts accounts, ILogger log)
            {
                [AuditEvent("E")]
                public void Promote(int id)
                {
                    if (accounts.Find(id) is { } user)
                    {
                        user.Elevate();
                    }
            +        else
            +        {
            +            CurrentAudit.Fail("UnknownUser");
            +        }
                }

                [AuditEvent("E")]
                public void Enrol(string role)
                {
                    if (accounts.RoleExists(role))
                    {
                        accounts.Enrol(1);
                    }
                    else
                    {
            +            CurrentAudit.Fail("NotFound");
                        log.LogWarning("No such role");
                    }
                }
            }
            """;
        var before = string.Join('\n', Source.Split('\n').Where(line => !line.StartsWith('+')));

        var mended = await ProjectOf(before).FixAllAsync(Id);

        Assert.Equal(Source.Replace("+", "", StringComparison.Ordinal), await mended.ReadAsync());
        Assert.DoesNotContain(await mended.AnalyzeAsync(), finding => finding.Id == Id);
    }

    [Fact]
    public async Task No_fix_is_offered_where_no_else_would_be_sure_to_mean_a_refusal()
    {
        var project = ProjectOf(
            """
            public class Staff(IAccounts accounts, IStore store)
            {
                [AuditEvent("E")] public void Access(int id) => accounts.Find(id)?.Elevate();
                [AuditEvent("E")] public void Ban(int id) { if (accounts.Find(id) is { } user && !user.IsBanned) user.IsBanned = true; }
                [AuditEvent("E")] public void Dangles(int id) { if (store.CanManage(id)) if (!store.Holds(id, "")) store.Put(id, ""); }
            }
            """
        );

        var findings = (await project.AnalyzeAsync()).Where(finding => finding.Id == Id).ToList();

        Assert.Equal(3, findings.Count);
        await Assert.AllAsync(findings, async finding => Assert.Empty(await project.OfferedFixesAsync(finding)));
    }

    private static TestProject ProjectOf(string source) => Advice.Project(source).WithFile("Accounts.cs", Accounts);

    private static Task AssertAsync(string source) => ProjectOf(source).AssertMarkedLinesAsync(Id);
}
