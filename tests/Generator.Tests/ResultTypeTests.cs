using Microsoft.CodeAnalysis;

namespace AuditGen.Generator.Tests;

/// <summary>Results in the shapes that applications and result libraries give them.</summary>
public class ResultTypeTests
{
    private const string Types = """
        using Microsoft.AspNetCore.Http;
        using Microsoft.AspNetCore.Http.HttpResults;
        using Microsoft.AspNetCore.Identity;
        using Microsoft.AspNetCore.Mvc;
        using OneOf;
        using Cases = OneOf.Types;
        using Lx = LanguageExt;
        public record User(int Id);
        public record Granted;
        public record LastAdmin;
        public record UserNotFound;
        public record ApiError(string Code) { public static readonly ApiError None = new(""); }
        public record Result(bool IsSuccess);
        public class Named(OneOf<User, UserNotFound> value) : OneOfBase<User, UserNotFound>(value);

        public enum GrantError { None, UnknownUser, LastAdmin }
        public enum DenialReason { Quota = 1, Curfew }
        public enum GrantStatus { Granted, Denied, Pending, LastAdmin }
        public enum AccountStatus { Active, Locked, Deleted, NotVerified }
        public enum VoteOutcome { Aye, Nay, Invalid }
        public enum SaveResult { Ok, NoChange, RoleGranted, Unsuccessful, [Obsolete("", true)] Gone = -1, [Obsolete("", true)] Old = 7, @default = 7 }
        [Flags] public enum PasswordErrors { None = 0, Short = 1, Common = 2 }

        public record Checked(IReadOnlyList<string> Errors);
        public record GrantReply(GrantStatus Status);
        public record UserResponse(AccountStatus Status, bool IsApproved);
        public record ApiResponse(int StatusCode, string Status = "ok");
        public record ChangeResult(bool Changed, string? Reason);
        public record Wrapped(User? User, ApiError Error);
        public record Job(int Id, string? Error, GrantStatus Status);
        public record Receipt(System.Net.HttpStatusCode StatusCode);
        public record AccountReply(int LoginFailures);
        public record SignUpResult(IdentityResult Identity);
        public record LoopResult(LoopResult? Inner, string? ErrorMessage);
        public class Retired { [Obsolete("", true)] public bool IsSuccess => true; public bool Ok { [Obsolete("", true)] get => true; } public bool IsFailure => true; }
        public class LazyResult { public Lazy<Exception> Error => throw new InvalidOperationException(); public object Value => throw new InvalidOperationException(); }

        public abstract record Grant
        {
            public sealed record Done(User User) : Grant;
            public record Denied : Grant;
            public sealed record Quota : Grant;
            private sealed record Forbidden : Grant;
            public static Grant Hidden() => new Forbidden();
        }
        public record Curfew : Grant.Denied;
        file record Conflict : Grant;
        public static class Local { public static Grant Make() => new Conflict(); }
        public abstract record Outcome<T> { public record Value(T It) : Outcome<T>; public record Failure : Outcome<T>; }
        public record Invalid<T, TWhy> : Outcome<T>;
        public interface ISaveResult;
        public struct Saved : ISaveResult;
        public struct SaveFailed : ISaveResult;
        public record CheckResult(bool IsValid);
        public record DetailedResult<T>() : CheckResult(IsValid: false);
        public record TimeoutResult() : CheckResult(IsValid: true);
        public abstract record Shape; public record Circle : Shape; public record InvalidShape : Shape;
        """;

    private const string Success = "success";
    private const string Failure = "failure";
    private const string Unread = """success unread_fields=["outcome"]""";

    private static readonly (string Type, string Value, string Record)[] Unions =
    [
        ("OneOf<Cases.Success, Cases.NotFound>", "new Cases.Success()", Success),
        ("OneOf<Cases.Success, Cases.NotFound>", "new Cases.NotFound()", Because("NotFound")),
        ("OneOf<Cases.Error<string>, User>", """new Cases.Error<string>("secret")""", Because("Error")),
        ("OneOf<Cases.Error<string>, User>", "new User(1)", Success),
        ("OneOf<Granted, LastAdmin>", "new LastAdmin()", Because("LastAdmin")),
        ("OneOf<User, LastAdmin>", "new LastAdmin()", Unread),
        ("OneOf<User, Cases.None>", "new Cases.None()", Unread),
        ("OneOf<User, string>", "\"secret\"", Failure),
        ("OneOf<User, GrantError>", "GrantError.LastAdmin", Because("LastAdmin")),
        ("OneOf<User, List<ApiError>>", """new List<ApiError> { new("") }""", Because("ApiError")),
        ("OneOf<IdentityResult, Cases.NotFound>?", "IdentityResult.Failed()", Failure),
        ("Named", "new(new UserNotFound())", Because("UserNotFound")),
        ("Lx.Either<ApiError, User>", """new ApiError("")""", Because("ApiError")),
        ("Lx.Either<string, User>", "new User(1)", Success),
        ("Lx.Either<User, ApiError>", "new User(1)", Success),
        ("Lx.Fin<User>", """Lx.Common.Error.New("secret")""", Failure),
        ("Lx.Validation<string, User>", "\"secret\"", Failure),
        ("Lx.Option<ApiError>", """new ApiError("")""", Because("ApiError")),
        ("Lx.Option<User>", "default", Unread),
        ("Lx.Option<User>", "new User(1)", Success),
        ("FluentResults.Result<User>", """FluentResults.Result.Fail("secret")""", Failure),
        ("Ardalis.Result.Result", "Ardalis.Result.Result.NoContent()", Success),
        ("Ardalis.Result.Result<User>", "Ardalis.Result.Result.Forbidden()", Failure),
    ];

    private static readonly (string Type, string Value, string Record)[] Subclasses =
    [
        ("Grant", "new Grant.Done(new(1))", Success),
        ("Grant", "new Grant.Quota()", Because("Quota")),
        ("Grant", "new Curfew()", Because("Curfew")),
        ("Grant", "Grant.Hidden()", Because("Forbidden")),
        ("Grant", "Local.Make()", Because("Conflict")),
        ("Outcome<int>", "new Outcome<int>.Value(1)", Success),
        ("Outcome<int>", "new Outcome<int>.Failure()", Because("Failure")),
        ("Outcome<int>", "new Invalid<int, string>()", Because("Invalid")),
        ("ISaveResult", "new Saved()", Success),
        ("ISaveResult", "new SaveFailed()", Because("SaveFailed")),
        ("CheckResult", "new(IsValid: false)", Failure),
        ("CheckResult", "new DetailedResult<int>()", Failure),
        ("CheckResult", "new TimeoutResult()", Because("TimeoutResult")),
        ("Shape", "new InvalidShape()", Success),
    ];

    private static readonly (string Type, string Value, string Record)[] Enums =
    [
        ("GrantError", "GrantError.None", Success),
        ("GrantError", "GrantError.LastAdmin", Because("LastAdmin")),
        ("DenialReason?", "null", Success),
        ("DenialReason", "default", Success),
        ("DenialReason?", "DenialReason.Quota", Because("Quota")),
        ("GrantStatus", "GrantStatus.Granted", Success),
        ("GrantStatus", "GrantStatus.Pending", Success),
        ("GrantStatus", "GrantStatus.LastAdmin", Because("LastAdmin")),
        ("AccountStatus", "AccountStatus.Locked", Success),
        ("VoteOutcome", "VoteOutcome.Nay", Unread),
        ("SaveResult", "SaveResult.NoChange", Success),
        ("SaveResult", "SaveResult.RoleGranted", Success),
        ("SaveResult", "SaveResult.Unsuccessful", Because("Unsuccessful")),
        ("SaveResult", "(SaveResult)(-1)", Because("Gone")),
        ("SaveResult", "SaveResult.@default", Because("default")),
        ("PasswordErrors", "PasswordErrors.Short | PasswordErrors.Common", Because("Short, Common")),
        ("Ardalis.Result.ResultStatus", "Ardalis.Result.ResultStatus.NoContent", Success),
        ("Ardalis.Result.ResultStatus", "Ardalis.Result.ResultStatus.Unavailable", Because("Unavailable")),
    ];

    private static readonly (string Type, string Value, string Record)[] Members =
    [
        ("(int? Id, string? Error)", "(1, null)", Success),
        ("(int? Id, string? Error)", """(null, "secret")""", Failure),
        ("(User? User, Exception? Why)", """(null, new TimeoutException("secret"))""", Because("TimeoutException")),
        (
            "(string Id, IdentityResult Result)?",
            """("", IdentityResult.Failed(new IdentityError { Code = "A" }))""",
            Because("A")
        ),
        ("(bool, string)", """(false, "secret")""", Failure),
        ("(bool Created, User User)", "(false, new(1))", Success),
        ("(GrantStatus, int)", "(GrantStatus.Denied, 1)", Because("Denied")),
        ("Checked", "new([])", Success),
        ("Checked", """new(["secret"])""", Failure),
        ("GrantReply", "new(GrantStatus.Denied)", Because("Denied")),
        ("UserResponse", "new(AccountStatus.Locked, false)", Success),
        ("ApiResponse", "new(403)", Because("HTTP 403")),
        ("ApiResponse", """new(200, "Error")""", Because("Error")),
        ("ApiResponse", """new(1000, "secret")""", Success),
        ("ChangeResult", """new(false, "secret")""", Failure),
        ("Wrapped", "new(null, ApiError.None)", Success),
        ("Wrapped", """new(null, new("secret"))""", Because("ApiError")),
        ("Job", """new(1, "old", GrantStatus.Denied)""", Success),
        ("SignUpResult", "new(IdentityResult.Failed())", Failure),
        ("LoopResult", """new(new(null, "secret"), "")""", Failure),
        ("Receipt", "new(System.Net.HttpStatusCode.Forbidden)", Because("HTTP 403")),
        ("AccountReply", "new(LoginFailures: 3)", Success),
        ("Retired", "new()", Failure),
        ("LazyResult", "new()", Success),
    ];

    private static readonly (string Type, string Value, string Record)[] Errors =
    [
        ("Exception?", "null", Success),
        ("Exception?", """new TimeoutException("secret")""", Because("TimeoutException")),
        ("ApiError", "ApiError.None", Success),
        ("IEnumerable<ApiError>", "[]", Success),
        ("IEnumerable<ApiError>", "Enumerable.Empty<ApiError>()", Success),
        ("IEnumerable<IdentityError>", "new HashSet<IdentityError> { new() }", Because("IdentityError")),
        (
            "IEnumerable<ApiError>",
            "new[] { 1 }.Select<int, ApiError>(_ => throw new InvalidOperationException())",
            Unread
        ),
        ("GrantError[]", "[GrantError.LastAdmin]", Because("GrantError")),
        ("List<Result>", "[new(true), new(false)]", Failure),
        ("List<IdentityResult>", "[IdentityResult.Success]", Success),
        ("List<bool>", "[false]", Success),
        ("List<string>", """["Admin"]""", Success),
        ("string[]", """DateTime.Now.Year > 0 ? new[] { "No such user" } : []""", Failure),
        (
            "List<string>",
            """IdentityResult.Failed(new IdentityError()).Errors.Select(error => error.Code).ToList()""",
            Failure
        ),
    ];

    private static readonly (string Type, string Value, string Record)[] Wrappers =
    [
        ("IActionResult", "new OkObjectResult(new Result(false))", Failure),
        (
            "IActionResult",
            """new JsonResult(new { success = false, message = "secret", user = new { id = 1 } })""",
            Failure
        ),
        ("IActionResult", "new OkObjectResult(new { success = true })", Success),
        ("IActionResult", """new OkObjectResult(new { error = "secret" })""", Failure),
        ("IActionResult", """new OkObjectResult(new Job(1, "old", GrantStatus.Denied))""", Success),
        ("IResult", "Results.Ok(GrantStatus.Denied)", Because("Denied")),
        ("IResult", """Results.Json(new { status = "failed" })""", Because("failed")),
        ("Results<Ok<Result>, NotFound>", "TypedResults.Ok(new Result(false))", Failure),
        ("object", "(ok: false, count: 1)", Failure),
        ("dynamic", "new { Succeeded = false }", Failure),
    ];

    [Fact]
    public async Task Each_kind_of_result_gives_the_outcome_that_it_states_and_no_message()
    {
        (string Type, string Value, string Record)[] results =
        [
            .. Unions,
            .. Subclasses,
            .. Enums,
            .. Members,
            .. Errors,
            .. Wrappers,
        ];
        var methods = results.Select(
            (result, index) => $"""[AuditEvent("E")] public static {result.Type} M{index}() => {result.Value};"""
        );
        var languageExt = await File.ReadAllBytesAsync(
            Path.Combine(AppContext.BaseDirectory, "Apart", "LanguageExt.Core.dll")
        );

        var records = await Scenario
            .Of(
                $"{Types} public static class Users {{ {string.Join('\n', methods)} }}",
                string.Concat(results.Select((_, index) => $"Users.M{index}();"))
            )
            .WithReference(MetadataReference.CreateFromImage(languageExt))
            .RunAsync(languageExt);

        Assert.Equal(results.Length, records.Count);
        Assert.All(results.Zip(records), row => Assert.Equal(row.First.Record, row.Second.Summary()));
    }

    [Fact]
    public async Task A_method_s_own_name_and_variables_say_what_its_result_means() =>
        Assert.Equal(
            $"success\n{Because("Locked")}\nfailure",
            await Scenario.RunAsync(
                """
                public enum AccountResult { Locked, Unlocked, NotFound }
                public static class Users
                {
                    [AuditEvent("E")] public static AccountResult Lock() => AccountResult.Locked;
                    [AuditEvent("E")] public static AccountResult Rename() => AccountResult.Locked;
                    [AuditEvent("E")] public static List<string> Grant() { List<string> errors = ["no"]; return errors; }
                }
                """,
                "Users.Lock(); Users.Rename(); Users.Grant();"
            )
        );

    [Fact]
    public async Task A_ref_struct_is_read_too_and_its_throwing_getter_does_not_reach_the_caller() =>
        Assert.Equal(
            $"failure\n{Unread}",
            await Scenario.RunAsync(
                """
                public ref struct Attempt(bool? isSuccess) { public bool IsSuccess => isSuccess!.Value; }
                public static class Users
                {
                    [AuditEvent("E")] public static Attempt Try([AuditIgnore] bool? AuditVerdict, [AuditIgnore] int KnownResults = 0) => new(AuditVerdict);
                }
                """,
                "Users.Try(false); Users.Try(null);"
            )
        );

    [Fact]
    public async Task A_type_parameter_is_read_by_its_actual_value() =>
        Assert.Equal(
            $"failure\nsuccess\n{Because("NotFound")}\nfailure\nfailure\n{Because("Denied")}\nsuccess",
            await Scenario.RunAsync(
                """
                using OneOf;
                using OneOf.Types;
                public readonly record struct Attempt<T>(bool IsSuccess);
                public enum GrantOutcome { Granted, Denied }
                public interface IStep<T> { T Run(T value); }
                public partial class Step<T> : IStep<T> { [AuditEvent("E")] public T Run([AuditIgnore] T value) => value; }
                public static class Users
                {
                    [AuditEvent("E")] public static Task<T> Guard<T>(Func<T> work) => Task.FromResult(work());
                    [AuditEvent("E")] public static OneOf<T, NotFound> Find<T, TKey>() where T : IEquatable<TKey> => new NotFound();
                    public static FluentResults.Result<int> Handle() => FluentResults.Result.Fail("no");
                    public static void Dispatch<T>(T value) => ((IStep<T>)new Step<T>()).Run(value);
                }
                """,
                """
                await Users.Guard(() => new Attempt<int>(false));
                await Users.Guard(() => new Attempt<int>(true));
                Users.Find<int, int>();
                await Users.Guard(() => new { ok = false });
                Users.Dispatch(Users.Handle());
                Users.Dispatch(GrantOutcome.Denied);
                Users.Dispatch("text");
                """
            )
        );

    [Fact]
    public async Task A_librarys_generic_method_reads_the_result_types_of_its_caller()
    {
        var library = await TestProject
            .Of(
                """public static class Auditor { [AuditEvent("E")] public static T Run<T>(Func<T> work) => work(); }""",
                "Library"
            )
            .EmitAsync();

        var records = await Scenario
            .Of(
                "internal record Attempt(bool Succeeded);",
                "Auditor.Run(() => new Attempt(false)); Auditor.Run(() => new Attempt(true));"
            )
            .WithReference(MetadataReference.CreateFromImage(library))
            .RunAsync(library);

        Assert.Equal("failure\nsuccess", records.Summary());
    }

    [Fact]
    public async Task What_the_settings_teach_overrules_the_names()
    {
        var records = await Scenario
            .Of(
                """
                namespace Shop
                {
                    public enum Vote { Aye, Nay }
                    public record User(int Id);
                    public record Curfew;
                    public record Slip(bool Went, bool Success);
                    public record Note(string? Gripe);
                    public record Report(bool HasErrors);
                }
                public static class Users
                {
                    [AuditEvent("E")] public static Shop.Vote Vote() => Shop.Vote.Nay;
                    [AuditEvent("E")] public static Shop.User? Find() => null;
                    [AuditEvent("E")] public static OneOf.OneOf<Shop.User, Shop.Curfew> Enter() => new Shop.Curfew();
                    [AuditEvent("E")] public static Shop.Slip Send() => new(Went: false, Success: true);
                    [AuditEvent("E")] public static Shop.Note Write() => new("secret");
                    [AuditEvent("E")] public static Shop.Report Check() => new(HasErrors: true);
                }
                """,
                "Users.Vote(); Users.Find(); Users.Enter(); Users.Send(); Users.Write(); Users.Check();"
            )
            .WithEditorConfig(
                "auditgen.failure_results = User.null, Shop.Curfew, Note.Gripe\nauditgen.success_results = Vote.Aye, Slip.Went, Report"
            )
            .RunAsync();

        Assert.Equal($"{Because("Nay")}\nfailure\n{Because("Curfew")}\nfailure\nfailure\nsuccess", records.Summary());
    }

    private static string Because(string reason) => $"failure failure_reason=\"{reason}\"";
}
