namespace AuditGen.Analyzers.Tests.ThinRecords;

public class HiddenRefusalTests
{
    private const string Id = "AUDIT020";

    [Fact]
    public Task An_early_return_is_reported_where_it_refuses_and_not_where_there_is_nothing_to_do() =>
        Advice
            .Project(
                """
                public class Staff(IStore store, ILogger log, Dictionary<int, Member> byId)
                {
                    [AuditEvent("E")] public async Task Guards(string name, int id, string password, string given, string tenantId, string other)
                    {
                        if (string.IsNullOrWhiteSpace(name)) return; // !
                        var member = store.Find(name);
                        if (member == null) { log.LogWarning("Unknown"); return; } // !
                        if (!byId.TryGetValue(id, out _)) return; // !
                        if (!store.CanManage(id)) return; // !
                        if (store.Validate(id).IsSuccess == false) return; // !
                        if (store.Validate(id) is { IsSuccess: false }) return; // !
                        if (store.Validate(id).Error is not null) return; // !
                        if (password != given) return; // !
                        if (tenantId != other) return; // !
                        if (id < 0) { log.LogInformation("Invalid id"); return; } // !
                        if (store.Holds(id, "Admin")) return;
                        if (!store.Holds(id, "Guest")) { log.LogInformation("Is not a guest"); return; }
                        if (member.IsAdmin) return;
                        if (!member.IsAdmin) return;
                        if (name == given) return;
                        if (given is null || given == name) { log.LogInformation("The name is unchanged"); return; }
                        if (byId.Count == 0) return;
                        await store.SaveAsync();
                        if (member.Email is null) return;
                        store.SendMail(member.Email);
                    }
                    [AuditEvent("E")] public Task Plain(string name)
                    {
                        if (store.Find(name) is null) return Task.CompletedTask; // !
                        if (!store.CanManage(1)) return Task.FromException(new InvalidOperationException());
                        return store.SaveAsync();
                    }
                    [AuditEvent("E")] public int Inverted(string name)
                    {
                        if (store.Find(name) is Member member) { store.Put(member.Id, ""); return member.Id; }
                        return -1; // !
                    }
                    [AuditEvent("E")] public string Otherwise(int id)
                    {
                        if (store.CanManage(id)) { store.Put(id, ""); return "Done"; }
                        else return "No"; // !
                    }
                    [AuditEvent("E")] public void Attempt(int id)
                    {
                        var isOk = store.TryPut(id);
                        if (!isOk) return; // !
                    }
                    [AuditEvent("E")] public void RevokeRole(int id)
                    {
                        var role = store.FindRole(id);
                        if (role is null) return;
                        if (store.Get("").Email is null) return;
                        if (store.Find("") is null) return; // !
                        store.Put(id, "");
                    }
                    [AuditEvent("E")] public void Upsert(string name)
                    {
                        if (store.Find(name) is null) { store.Put(0, name); return; }
                        byId.Values.ToList().ForEach(member => { if (member is null) return; });
                    }
                    [AuditEvent("E")] public bool Claims(string name)
                    {
                        if (name is null) return false;
                        if (store.Find(name) is null) return true; // !
                        return store.TryPut(1);
                    }
                    [AuditEvent("E")] public Task<Result> Results(string name)
                    {
                        if (name is null) return Task.FromResult(Result.Fail());
                        if (store.Find(name) is null) return Task.FromResult(Result.Ok()); // !
                        return Task.FromResult(new Result(store.TryPut(1)));
                    }
                    public void Unmarked(string name) { if (store.Find(name) is null) return; store.Put(1, ""); }
                }
                """
            )
            .AssertMarkedLinesAsync(Id);

    [Fact]
    public Task A_swallowed_exception_is_reported_where_it_ends_the_work() =>
        Advice
            .Project(
                """
                public class Staff(IStore store, ILogger log)
                {
                    [AuditEvent("E")] public void Returns(int id)
                    {
                        try { store.Put(id, ""); }
                        catch (TimeoutException) { return; } // !
                        catch (DuplicateWaitObjectException) { return; }
                        catch (ArgumentException) { throw; }
                    }
                    [AuditEvent("E")] public async Task FallsOff() // !
                    {
                        try { await store.SaveAsync(); } catch (Exception error) { log.LogError(error, "Failed"); }
                    }
                    [AuditEvent("E")] public bool FallsThrough(int id)
                    {
                        try { store.Put(id, ""); } catch { }
                        return true; // !
                    }
                    [AuditEvent("E")] public bool Remembers(int id)
                    {
                        var isDone = true;
                        try { store.Put(id, ""); } catch { isDone = false; }
                        return isDone;
                    }
                    [AuditEvent("E")] public bool Says(int id) { try { store.Put(id, ""); return true; } catch { return false; } }
                    [AuditEvent("E")] public void BestEffort(int id) { store.Put(id, ""); try { store.SendMail(""); } catch { } }
                    [AuditEvent("E")] public void Prepares(int id) { try { store.Find(""); } catch { } store.Put(id, ""); }
                    [AuditEvent("E")] public void FallsBack(int id) { try { store.Put(id, "a"); } catch { store.Put(id, "b"); } }
                    [AuditEvent("E")] public void Retries(int id) { while (true) { try { store.Put(id, ""); return; } catch (TimeoutException) { } } }
                }
                """
            )
            .AssertMarkedLinesAsync(Id);

    [Fact]
    public Task A_refusal_that_reaches_the_record_another_way_is_not_reported() =>
        Advice
            .Project(
                """
                public class StaffController(IStore store, UserManager<IdentityUser> users, DbContext db) : Controller
                {
                    [AuditEvent("E")] internal async Task<IActionResult> Change(IdentityUser user, string name)
                    {
                        if (!ModelState.IsValid) return View();
                        if (!ModelState.IsValid) return RedirectToAction("Index"); // !
                        if (store.Find(name) is null) return NotFound();
                        if (store.Find(name) is null) return Ok(); // !
                        if (store.Find(name) is null) return Json(new { success = false });
                        if (store.Find(name) is null) return Json(new { message = "Unknown" }); // !
                        if (!store.CanManage(1)) { ModelState.AddModelError("", "No"); return View(); }
                        if (!store.CanManage(2)) { TempData["Error"] = "No"; return View(); } // !
                        if (!store.CanManage(3)) { Refuse(); return Ok(); }
                        if (!store.CanManage(4)) { Response.StatusCode = 403; return new EmptyResult(); }
                        if (!store.CanManage(5)) { await HttpContext.SendForbiddenAsync(); return new EmptyResult(); }
                        if (!store.CanManage(6)) { await db.Database.RollbackTransactionAsync(); return Ok(); }
                        if (!IsAllowed()) return Ok();
                        if (!await users.CheckPasswordAsync(user, name)) return Redirect("/"); // !
                        var result = await users.AddToRoleAsync(user, name);
                        if (!result.Succeeded) return Redirect("/again");
                        return Redirect("/done");
                    }
                    [AuditEvent("E", WhenChanged = true)] internal void Touch(string name) { if (store.Find(name) is null) return; store.Put(1, ""); }
                    private static void Refuse() => CurrentAudit.Fail();
                    private bool IsAllowed() { if (store.CanManage(1)) return true; Refuse(); return false; }
                }
                public static class Endpoints
                {
                    public static Task SendForbiddenAsync(this HttpContext http) => Task.CompletedTask;
                    public static void MapLocal(WebApplication app, IStore store)
                    {
                        store.Put(0, "");
                        app.MapPut("/", Grant);
                        [AuditEvent("E")] void Grant(string name) { if (store.Find(name) is null) return; store.Put(1, ""); } // !
                    }
                    public static void Map(WebApplication app) =>
                        app.MapPut("/", [AuditEvent("E")] (string name, IStore store) =>
                        {
                            if (name is null) return Results.BadRequest();
                            if (store.Find(name) is not { } member) return Results.NoContent(); // !
                            store.Put(member.Id, "");
                            return Results.Ok();
                        });
                }
                """
            )
            .AssertMarkedLinesAsync(Id);

    [Fact]
    public Task Identity_tells_nothing_in_a_program_that_does_not_observe_it() =>
        Advice
            .Project(
                """
                return;
                public class Staff(UserManager<IdentityUser> users)
                {
                    [AuditEvent("E")] public async Task Grant(IdentityUser user)
                    {
                        var result = await users.AddToRoleAsync(user, "Admin");
                        if (!result.Succeeded) return; // !
                    }
                }
                """
            )
            .AsExecutable()
            .AssertMarkedLinesAsync(Id);

    [Fact]
    public Task A_result_that_may_mean_failure_and_cannot_be_read_is_reported() =>
        Advice
            .Project(
                """
                public enum VoteOutcome { Aye, Nay, Invalid }
                public enum PollOutcome { Aye, Nay, Invalid }
                public record GrantError;
                public record Receipt;
                public record CreateResult(int Id);
                public class Sealed<T> { public TOut Match<TOut>(Func<T, TOut> done, Func<TOut> refused) => refused(); }
                public readonly record struct Maybe<T>(bool HasValue);
                public class Staff(IStore store)
                {
                    [AuditEvent("E")] public async Task<Member?> Null(bool works)
                    {
                        await Task.Yield();
                        if (works) return new(1, "");
                        return null; // !
                    }
                    [AuditEvent("E")] public Member? Arm(bool works) => works ? new(1, "") : null; // !
                    [AuditEvent("E")] public Member? HandsOn(int id) => store.Update(id); // !
                    [AuditEvent("E")] public Member? Reloads(int id) { store.Put(id, ""); return store.Find(""); }
                    [AuditEvent("E")] public Member? Needless(int id) { if (store.Holds(id, "")) return null; return new(id, ""); }
                    [AuditEvent("E")] public Member? Tells(int id) { if (id > 0) return new(id, ""); CurrentAudit.Fail(); return null; }
                    [AuditEvent("E")] public Member? Compared(int id) { if (id == 0) return null; return store.Get(""); } // !
                    [AuditEvent("E")] public string? Text(bool works) => works ? null : "no"; // !
                    [AuditEvent("E")] public string? Token(int id) { if (store.Holds(id, "")) return null; store.Put(id, ""); return "t"; }
                    [AuditEvent("E")] public Receipt? Taught(bool works) => works ? new() : null;
                    [AuditEvent("E")] public GrantError? NoError(bool works) => works ? null : new();
                    [AuditEvent("E")] public VoteOutcome Vote() => default; // !
                    [AuditEvent("E")] public PollOutcome Poll() => default;
                    [AuditEvent("E")] public Sealed<int> Opaque() => new(); // !
                    [AuditEvent("E")] public Maybe<Member> Option() => default; // !
                    [AuditEvent("E")] public CreateResult Create() => new(1);
                    [AuditEvent("E")] public IEnumerable<GrantError> Lazy(int[] ids) { store.Put(1, ""); return ids.Select(_ => new GrantError()); } // !
                    [AuditEvent("E")] public IEnumerable<GrantError> Eager(int[] ids) => ids.Select(_ => new GrantError()).ToList();
                    [AuditEvent("E")] public IEnumerable<bool> Deferred(int[] ids) => from id in ids select store.TryPut(id); // !
                    [AuditEvent("E")] public IEnumerable<string> Iterated() => Steps(); // !
                    [AuditEvent("E")] public IEnumerable<int> Projected(Member[] all) { store.Put(1, ""); return all.Select(member => member.Id); }
                    private static IEnumerable<string> Steps() { yield return ""; }
                }
                """
            )
            .WithEditorConfig("auditgen.success_results = PollOutcome.Aye, Receipt.null")
            .AssertMarkedLinesAsync(Id);

    [Fact]
    public async Task The_fix_tells_the_record_and_leaves_the_rest_as_it_was()
    {
        var project = Advice.Project(
            """
            public class Staff(IStore store)
            {
                [AuditEvent("E")]
                public void Grant(string name)
                {
                    if (store.Find(name) is not { } member)
                        return;

                    if (!store.CanManage(member.Id))
                    {
                        // Not theirs.
                        return;
                    }

                    try
                    {
                        store.Put(member.Id, "Admin");
                    }
                    catch (Exception error)
                    {
                        Console.WriteLine(error);
                    }
                }
            }
            """
        );

        var mended = await project.FixAllAsync(Id);

        Assert.Equal(
            """
            public class Staff(IStore store)
            {
                [AuditEvent("E")]
                public void Grant(string name)
                {
                    if (store.Find(name) is not { } member)
                    {
                        CurrentAudit.Fail("UnknownUser");
                        return;
                    }

                    if (!store.CanManage(member.Id))
                    {
                        CurrentAudit.Fail("Refused");
                        // Not theirs.
                        return;
                    }

                    try
                    {
                        store.Put(member.Id, "Admin");
                    }
                    catch (Exception error)
                    {
                        CurrentAudit.Fail(error.GetType().Name);
                        Console.WriteLine(error);
                    }
                }
            }
            """,
            await mended.ReadAsync()
        );
        Assert.DoesNotContain(await mended.AnalyzeAsync(), finding => finding.Id == Id);
    }

    [Fact]
    public async Task No_fix_is_offered_where_the_same_return_may_also_find_nothing_to_do()
    {
        var project = Advice.Project(
            """
            public class Staff(IStore store)
            {
                [AuditEvent("E")] public void Grant(string name) { if (store.Find(name) is null || store.Holds(1, "")) return; store.Put(1, ""); }
            }
            """
        );

        var finding = Assert.Single(await project.AnalyzeAsync(), finding => finding.Id == Id);

        Assert.Empty(await project.OfferedFixesAsync(finding));
    }
}
