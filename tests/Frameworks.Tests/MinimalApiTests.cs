using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace AuditGen.Frameworks.Tests;

/// <summary>
/// A marked handler answers every request as it does unmarked, and writes one record for each time that it runs.
/// </summary>
public partial class MinimalApiTests
{
    private const string Usings = """
        using System.ComponentModel.DataAnnotations;
        using Microsoft.AspNetCore.Authorization;
        using Microsoft.AspNetCore.Builder;
        using Microsoft.AspNetCore.Http;
        using Microsoft.AspNetCore.Http.HttpResults;
        using Microsoft.AspNetCore.Mvc;
        using Microsoft.AspNetCore.Routing;
        using Microsoft.Extensions.DependencyInjection;

        """;

    private const string Library = """
        public static class Shared
        {
            [AuditEvent("LIBRARY")] public static bool Revoke(string userId) => false;
        }
        """;

    private const string Program = """
        public record Command(string UserId, string Role);
        public record struct Query([FromRoute] string UserId, [FromQuery] int Days);
        public interface IUsers { IResult Lock(string other, string role); }
        public partial class Users : IUsers
        {
            [AuditEvent("INSTANCE")] public string Grant(string userId) => "granted";
            [AuditEvent("SLOT")] public IResult Lock([FromHeader(Name = "X-User")] string userId, string role) => Results.Text(userId);
        }
        public static class App
        {
            public static void Add(IServiceCollection services) =>
                services.AddOpenApi().AddAuthorization().AddAuthentication().AddBearerToken();

            public static void Map(WebApplication app)
            {
                var prefix = "captured ";
                app.UseStatusCodePagesWithReExecute("/error/{0}");
                app.MapOpenApi();
                app.Map("/error/410", [AuditEvent("ERROR_PAGE")] (HttpContext http) => $"status {http.Response.StatusCode}");
                app.Map("/error/{status}", (int status) => "");
                app.MapGet("/gone", () => Results.StatusCode(410));
                app.MapPost("/lambda/{userId}", [AuditEvent("LAMBDA")] (string userId, [FromQuery(Name = "r")] string role, int days = 3) => prefix + role).WithName("Lambda");
                app.MapPut("/twin/{userId}", [AuditEvent("TWIN")] (string userId) => true);
                app.MapDelete("/twin/{userId}", [AuditEvent("TWIN")] ([AuditIgnore] string userId) => false);
                app.MapPost("/body", [AuditEvent("BODY")] async Task<Results<Ok<Command>, NotFound>> (Command command) => { await Task.Yield(); return command.Role == "ADMIN" ? TypedResults.Ok(command) : TypedResults.NotFound(); });
                app.MapGet("/bundle/{userId}", [AuditEvent("BUNDLE")] ([AsParameters] Query query) => query.Days);
                app.MapPost("/secret/{userId}", [AuditEvent("SECRET")] (string userId, string newPassword) => { });
                app.MapPost("/guarded", [AuditEvent("GUARDED"), Authorize] () => "never");
                app.MapPost("/throws", [AuditEvent("THROWS")] string () => throw new TimeoutException());
                app.MapPost("/status", [AuditEvent("STATUS")] (HttpResponse response) => { response.StatusCode = 409; });
                app.MapPost("/plain", [AuditEvent("PLAIN")] (HttpContext http) => http.Response.WriteAsync("plain"));
                app.MapGet("/nothing", [AuditEvent("NOTHING")] Command? () => null);
                app.MapGet("/no-result", [AuditEvent("NO_RESULT")] Task<IResult> () => Task.FromResult<IResult>(null!));
                app.MapGet("/object", [AuditEvent("OBJECT")] object (bool text) => text ? "text" : new[] { 1 });
                app.MapMethods("/methods", ["PATCH"], Local).WithName(nameof(Local));
                app.MapPost("/private/{userId}", Private);
                app.MapPost("/instance/{userId}", new Users().Grant);
                app.MapPost("/library/{userId}", Shared.Revoke);

                var group = app.MapGroup("/group").AddEndpointFilter((context, next) => { context.Arguments[0] += "+group"; return next(context); });
                var filtered = group.MapPost("/{userId}", [AuditEvent("FILTERED")] (string userId) => userId);
                filtered.AddEndpointFilter(async (context, next) =>
                {
                    var userId = context.GetArgument<string>(0);
                    context.Arguments[0] = userId + "+own";
                    if (userId.StartsWith("stop")) return "stopped";
                    if (userId.StartsWith("twice")) await next(context);
                    if (userId.StartsWith("status")) context.HttpContext.Response.StatusCode = 400;
                    return await next(context);
                });
                ((IApplicationBuilder)app).Map("/branch", branch => branch.UseRouting().UseEndpoints(routes => routes.MapPost("/{userId}", Private)));
                More.Map(app);

                [AuditEvent("LOCAL")] static IResult Local(string userId) => Results.Conflict();
            }

            [AuditEvent("PRIVATE")]
            private static async Task Private(string userId) { await Task.Yield(); CurrentAudit.Set("role", "from inside"); }
        }
        """;

    private const string ByReflection = """
        public static class More
        {
            public static void Map(WebApplication app)
            {
                var kept = [AuditEvent("KEPT")] (string userId) => new { userId };
                app.MapPost("/kept/{userId}", kept);
                app.MapPost("/slot", ((IUsers)new Users()).Lock);
            }
        }
        """;

    private static readonly (string Request, string[] Records)[] Visits =
    [
        ("GET /openapi/v1.json", []),
        ("POST /lambda/u1?r=ADMIN", ["LAMBDA success u1 ADMIN 3 App.lambda"]),
        ("POST /lambda/u1?r=ADMIN&days=many", []),
        ("POST /lambda/u1", []),
        ("PUT /twin/u2", ["TWIN success u2 App.lambda"]),
        ("DELETE /twin/u2", ["TWIN failure App.lambda"]),
        ("""POST /body {"userId":"u3","role":"ADMIN"}""", ["BODY success u3 ADMIN App.lambda"]),
        ("""POST /body {"userId":"u3","role":"ROOT"}""", ["BODY failure HTTP 404 u3 ROOT App.lambda"]),
        ("POST /body {broken", []),
        ("GET /bundle/u4?days=2", ["BUNDLE success u4 App.lambda"]),
        ("POST /secret/u5?newPassword=hunter2", ["SECRET success u5 App.lambda"]),
        ("POST /guarded", []),
        ("POST /throws", ["THROWS failure TimeoutException App.lambda"]),
        ("POST /status", ["STATUS failure HTTP 409 App.lambda"]),
        ("POST /plain", ["PLAIN success App.lambda"]),
        ("GET /nothing", ["NOTHING success App.lambda"]),
        ("GET /no-result", ["NO_RESULT success App.lambda"]),
        ("GET /object?text=true", ["OBJECT success App.lambda"]),
        ("GET /object?text=false", ["OBJECT success App.lambda"]),
        ("PATCH /methods?userId=u6", ["LOCAL failure HTTP 409 u6 App.Local"]),
        ("POST /private/u7", ["PRIVATE success u7 from inside App.Private"]),
        ("POST /branch/u7", ["PRIVATE success u7 from inside App.Private"]),
        ("POST /instance/u8", ["INSTANCE success u8 Users.Grant"]),
        ("POST /library/u9", ["LIBRARY failure u9 Shared.Revoke"]),
        ("POST /group/u", ["FILTERED success u+group+own App.lambda"]),
        ("POST /group/stop", []),
        ("POST /group/status", []),
        (
            "POST /group/twice",
            ["FILTERED success twice+group+own App.lambda", "FILTERED success twice+group+own App.lambda"]
        ),
        ("GET /gone", ["ERROR_PAGE success App.lambda"]),
    ];

    [Fact]
    public Task Handlers_that_are_bound_by_reflection_answer_as_before_and_record() =>
        CompareAsync(
            ByReflection,
            project => project,
            [
                .. Visits,
                ("POST /kept/u1", ["KEPT success u1 More.lambda"]),
                ("POST /slot?userId=other&role=A", ["SLOT success header A Users.Lock"]),
                ("POST /slot", []),
            ]
        );

    [Fact]
    public Task Handlers_of_the_request_delegate_generator_answer_as_before_and_record() =>
        CompareAsync(
            "static class More { public static void Map(WebApplication app) { } }",
            Tools.WithRequestDelegateGenerator,
            Visits
        );

    [Fact]
    public async Task Lambdas_that_generated_endpoints_cannot_tell_apart_stop_start_up()
    {
        var project = TestProject.Of(
            Usings
                + """
                public static class App
                {
                    public static void Add(IServiceCollection services) { }
                    public static void Map(WebApplication app)
                    {
                        app.MapGroup("/a").MapPost("/", [AuditEvent("E")] (string id) => true);
                        app.MapGroup("/b").MapPost("/", [AuditEvent("E")] ([Sensitive] string id) => true);
                    }
                }
                """
        );

        var error = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            Site.StartAsync(Tools.WithRequestDelegateGenerator(project))
        );

        Assert.EndsWith("Make one of them a named method.", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""var handler = [AuditEvent("E")] () => 1; app.MapGet("/", handler); handler();""", "it is a lambda")]
    [InlineData("""[AuditEvent("E")] int Local() => 1; app.MapGet("/", Local); Local();""", "it is a local function")]
    [InlineData("""app.MapGet("/", Private); Private();""", "not accessible")]
    [InlineData("""app.MapGet("/", [AuditEvent("E")] async void () => await Task.Yield());""", "async void")]
    [InlineData("""app.MapGet("/", [AuditEvent("E")] (T id) => 1);""", "is generic")]
    public async Task A_handler_that_could_run_without_the_filter_is_refused(string statements, string cause)
    {
        var member = statements.Contains("Private", StringComparison.Ordinal)
            ? """[AuditEvent("E")] static void Private() { }"""
            : "";
        var project = TestProject.Of(
            Usings + $"static class App {{ static void Map<T>(WebApplication app) {{ {statements} }} {member} }}"
        );

        Assert.Contains(cause, Assert.Single(await ErrorsOfAsync(project)), StringComparison.Ordinal);
        Assert.Empty(await ErrorsOfAsync(await project.FixAsync("AUDIT003")));
    }

    [Fact]
    public async Task Without_the_web_package_a_handler_is_refused()
    {
        var project = TestProject.Of(
            Usings
                + """static class App { static void Map(WebApplication app) => app.MapGet("/", [AuditEvent("E")] () => 1); }"""
        );

        var errors = await ErrorsOfAsync(WithoutWebPackage(project));

        Assert.Contains("Reference AuditGen.AspNetCore", Assert.Single(errors), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_library_without_the_web_package_supplies_only_what_looks_like_a_handler()
    {
        var library = TestProject.Of(
            """
            public class Accounts
            {
                [AuditEvent("E")] public void Plain() { }
                [AuditEvent("E")] public Microsoft.AspNetCore.Http.IResult Result() => null!;
                [AuditEvent("E")] public static void Shared() { }
            }
            """,
            "Library"
        );
        var app = TestProject.Of(
            Usings
                + """
                static class App
                {
                    static void Map(WebApplication app, Accounts accounts)
                    {
                        app.MapGet("/a", accounts.Plain);
                        app.MapGet("/b", accounts.Result);
                        app.MapGet("/c", Accounts.Shared);
                    }
                }
                """
        );

        var errors = await ErrorsOfAsync(app.WithReference(await WithoutWebPackage(library).ToReferenceAsync()));

        Assert.StartsWith("'Accounts.Plain' can run without", Assert.Single(errors), StringComparison.Ordinal);
    }

    private static TestProject WithoutWebPackage(TestProject project)
    {
        var references = project.Project.MetadataReferences;
        var package = references.Single(reference => Path.GetFileName(reference.Display) == "AuditGen.AspNetCore.dll");
        return new(project.Project.RemoveMetadataReference(package));
    }

    private static async Task<IEnumerable<string>> ErrorsOfAsync(TestProject project) =>
        (await project.AnalyzeAsync())
            .Where(finding => finding.Severity == DiagnosticSeverity.Error || finding.Id == "AUDIT021")
            .Select(finding => finding.GetMessage(CultureInfo.InvariantCulture));

    private static async Task CompareAsync(
        string more,
        Func<TestProject, TestProject> build,
        (string Request, string[] Records)[] visits
    )
    {
        var library = TestProject.Of(Library, "Library");
        var marked = build(TestProject.Of(Usings + Program + more)).WithReference(await library.ToReferenceAsync());
        var plain = build(TestProject.Of(Marks().Replace(Usings + Program + more + Library, "")));
        Assert.Empty(await ErrorsOfAsync(marked));

        await using var audited = await Site.StartAsync(marked, await library.EmitAsync());
        await using var original = await Site.StartAsync(plain);
        foreach (var (request, _) in visits)
        {
            Assert.Equal(
                $"{request}: {Ports().Replace(await original.SendAsync(request), "")}",
                $"{request}: {Ports().Replace(await audited.SendAsync(request), "")}"
            );
        }

        Assert.Equal(
            visits.SelectMany(visit => visit.Records),
            await audited.StopAsync("outcome", "failure_reason", "user_id", "role", "days", "new_password", "operation")
        );
    }

    [GeneratedRegex("""\[AuditEvent\("\w+"\)\]|AuditEvent\("\w+"\), |CurrentAudit[^;]*;""")]
    private static partial Regex Marks();

    [GeneratedRegex(@"127\.0\.0\.1:\d+")]
    private static partial Regex Ports();
}
