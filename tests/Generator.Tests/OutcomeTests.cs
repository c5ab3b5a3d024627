namespace AuditGen.Generator.Tests;

public class OutcomeTests
{
    private const string Types = """
        using System.Net;
        using Microsoft.AspNetCore.Http;
        using Microsoft.AspNetCore.Http.HttpResults;
        using Microsoft.AspNetCore.Identity;
        using Microsoft.AspNetCore.Mvc;
        public record Result(bool IsSuccess);
        public record Result<T>(bool IsSuccess, T Value) : Result(IsSuccess);
        public readonly record struct Attempt(bool IsFailure);
        public class Reply { public bool HasErrors; }
        public class Asked(bool ok) { public bool IsSuccess() => ok; }
        public record CheckResult(bool IsValid);
        public record Ticket(bool IsValid);
        public class Moody { public bool Succeeded => throw new InvalidOperationException(); }
        public enum GrantResult { Success, Created, NotFound, AlreadyGranted }
        public enum SaveOutcome { Saved, Rejected }
        public enum Colour { Red, Invalid }
        """;

    private const string Success = "success";
    private const string Failure = "failure";

    private static readonly (string Type, string Value, string Record)[] Results =
    [
        ("bool", "true", Success),
        ("bool", "false", Failure),
        ("bool?", "false", Failure),
        ("bool?", "null", Success),
        ("int", "0", Success),
        ("string?", "null", Success),
        ("object", "false", Failure),
        ("object", "IdentityResult.Failed()", Failure),
        ("IdentityResult", "IdentityResult.Success", Success),
        (
            "IdentityResult",
            """IdentityResult.Failed(new IdentityError { Code = "A", Description = "secret" }, new IdentityError { Code = "B" })""",
            Because("A,B")
        ),
        ("Microsoft.AspNetCore.Identity.SignInResult", "Microsoft.AspNetCore.Identity.SignInResult.LockedOut", Failure),
        ("Result", "new(true)", Success),
        ("Result?", "null", Success),
        ("Result<bool>", "new(false, true)", Failure),
        ("Attempt", "new(true)", Failure),
        ("Attempt?", "new Attempt(false)", Success),
        ("Reply", "new() { HasErrors = true }", Failure),
        ("Asked", "new(false)", Failure),
        ("(bool Success, string Error)", """(false, "secret")""", Failure),
        ("(bool ok, int count)", "(false, 1)", Failure),
        ("CheckResult", "new(false)", Failure),
        ("Ticket", "new(false)", Success),
        ("Moody", "new()", """success unread_fields=["outcome"]"""),
        ("GrantResult", "GrantResult.Created", Success),
        ("GrantResult", "GrantResult.AlreadyGranted", Because("AlreadyGranted")),
        ("SaveOutcome", "SaveOutcome.Saved", Success),
        ("SaveOutcome?", "SaveOutcome.Rejected", Because("Rejected")),
        ("Colour", "Colour.Invalid", Success),
        ("HttpStatusCode", "HttpStatusCode.Conflict", Because("HTTP 409")),
        ("System.Net.Http.HttpResponseMessage", "new(HttpStatusCode.Found)", Success),
        ("System.Net.Http.HttpResponseMessage", "new(HttpStatusCode.BadGateway)", Because("HTTP 502")),
        ("IResult", "Results.NoContent()", Success),
        ("IResult", "Results.StatusCode(399)", Success),
        ("IResult", "Results.BadRequest()", Because("HTTP 400")),
        ("IResult", "Results.Problem()", Because("HTTP 500")),
        ("IResult", "Results.Forbid()", Because("Forbid")),
        ("IResult", "Results.Challenge()", Because("Challenge")),
        ("Results<Ok, NotFound>", "TypedResults.NotFound()", Because("HTTP 404")),
        ("IActionResult", """new RedirectResult("/")""", Success),
        ("IActionResult", "new UnauthorizedResult()", Because("HTTP 401")),
        ("IActionResult", "new ForbidResult()", Because("Forbid")),
        ("IActionResult", "new ObjectResult(new ProblemDetails { Status = 422 })", Because("HTTP 422")),
        ("ActionResult<int>", "new NotFoundResult()", Because("HTTP 404")),
        ("ActionResult<int>", "1", Success),
        ("ActionResult<Result>", "new Result(false)", Failure),
        ("ActionResult<IdentityResult>", "new OkObjectResult(IdentityResult.Failed())", Failure),
    ];

    [Theory]
    [InlineData("{0} M{1}() => {2};", "Users.M{0}();")]
    [InlineData("Task<{0}> M{1}() => Task.FromResult<{0}>({2});", "await Users.M{0}();")]
    [InlineData("async ValueTask<{0}> M{1}() {{ await Task.Yield(); return {2}; }}", "await Users.M{0}();")]
    public async Task A_result_gives_the_outcome_that_it_states(string method, string call)
    {
        var methods = Results.Select(
            (result, index) =>
                "[AuditEvent(\"E\")] public static " + string.Format(null, method, result.Type, index, result.Value)
        );

        var records = await Scenario
            .Of(
                $"{Types} public static class Users {{ {string.Join('\n', methods)} }}",
                string.Concat(Results.Select((_, index) => string.Format(null, call, index)))
            )
            .RunAsync();

        Assert.Equal(
            Results.Select(result => $"{result.Value}: {result.Record}"),
            Results.Zip(records, (result, record) => $"{result.Value}: {record.Summary()}")
        );
    }

    [Fact]
    public async Task A_plain_task_that_is_Identitys_own_still_shows_its_failure() =>
        Assert.Equal(
            $"{Because("A")}\n{Because("A")}\nsuccess",
            await Scenario.RunAsync(
                Types
                    + """public static class Users { [AuditEvent("E")] public static Task Grant(Task inner) => inner; }""",
                """
                var failed = IdentityResult.Failed(new IdentityError { Code = "A" });
                async Task<IdentityResult> Later() { await Task.Yield(); return failed; }
                await Users.Grant(Task.FromResult(failed)); await Users.Grant(Later()); await Users.Grant(Task.FromResult(false));
                """
            )
        );

    [Fact]
    public async Task A_page_or_view_shown_again_with_errors_is_a_failure() =>
        Assert.Equal(
            $"success\n{Because("InvalidModelState")}\nsuccess\nsuccess\n{Because("InvalidModelState")}",
            await Scenario.RunAsync(
                """
                using Microsoft.AspNetCore.Mvc;
                public class Form : Microsoft.AspNetCore.Mvc.RazorPages.PageModel
                {
                    [AuditEvent("E")] public IActionResult Show() => Page();
                    [AuditEvent("E")] public IActionResult Leave() => Redirect("/");
                }
                public class Forms : Controller { [AuditEvent("E")] internal IActionResult Show() => View(); }
                """,
                """
                var page = new Form(); page.Show(); page.ModelState.AddModelError("a", "b"); page.Show(); page.Leave();
                var forms = new Forms(); forms.Show(); forms.ModelState.AddModelError("a", "b"); forms.Show();
                """
            )
        );

    [Fact]
    public async Task A_declared_event_has_the_outcome_that_it_is_given() =>
        Assert.Equal(
            "failure id=1\nfailure id=2\nsuccess id=3",
            await Scenario.RunAsync(
                """
                public static partial class Events
                {
                    [AuditEvent("E", Outcome = AuditOutcome.Failure)] public static partial void Denied(int id);
                    [AuditEvent("E")] public static partial void Tried(this int id, AuditOutcome outcome);
                }
                """,
                "Events.Denied(1); 2.Tried(AuditOutcome.Failure); 3.Tried(AuditOutcome.Success);"
            )
        );

    private static string Because(string reason) => $"failure failure_reason=\"{reason}\"";
}
