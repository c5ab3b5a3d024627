using System.Globalization;
using Microsoft.CodeAnalysis;

namespace AuditGen.Generator.Tests;

/// <summary>
/// A corner of the language is recorded or gets an AUDIT error, and never an error in generated code.
/// </summary>
public class LanguageCornerTests
{
    private const string Mark = """[AuditEvent("E")]""";

    [Fact]
    public async Task Whatever_fills_an_interface_slot_looks_like_the_marked_method()
    {
        const string Source = $$"""
            using System.ComponentModel;
            using System.Diagnostics.CodeAnalysis;
            using System.Runtime.CompilerServices;
            using System.Runtime.InteropServices;
            public interface IUsers
            {
                T? Open<T>(T? a);
                T? Reference<T>(List<T?> a) where T : Exception;
                T? Value<T>(T? a) where T : struct;
                void Many(int a, params string?[] b);
                void Spans(params ReadOnlySpan<int> a);
                void ByAttribute(int a, DateTime b, string c);
                void Caller(string a, int b);
                void Old(dynamic a, nint b, ulong c, char d, double e);
                bool Try(out string? a);
                void Oblivious(string a, string? b);
                (int, int) Pair((int, int) a);
            }
            public partial class Users : IUsers
            {
                private sealed class SecretAttribute(Type type) : Attribute { public Type Type => type; }
                {{Mark}} public U? Open<[Secret(typeof(SecretAttribute))] U>(U? id) => id;
                {{Mark}} public U? Reference<U>(List<U?> ids) where U : Exception => null;
                {{Mark}} public U? Value<U>(U? id = null) where U : struct => id;
                {{Mark}} public void Many(int id = 1, params string?[] roles) { }
                {{Mark}} public void Spans(params ReadOnlySpan<int> ids) { }
                {{Mark}} public void ByAttribute([Optional, DefaultParameterValue(4)] int id, [Optional, DateTimeConstant(5)] DateTime at, string role) { }
                {{Mark}} public void Caller([CallerMemberName] string by = "", [CallerLineNumber] int line = 0) { }
                {{Mark}} [Obsolete("Old", error: true)] public void Old(dynamic id, nint b = -1, ulong c = ulong.MaxValue, char d = '\'', double e = double.NaN) { }
                {{Mark}} [return: Description("found")] public bool Try([NotNullWhen(true)] out string? id) => (id = null) is not null;
            #nullable disable
                {{Mark}} public void Oblivious(string id, string? role) { }
            #nullable restore
                {{Mark}} public (int, int) Pair((int, int) ids) => ids;
            }
            """;

        var marked = TestProject.Of(Source);
        var plain = TestProject.Of(Source.Replace(Mark, "", StringComparison.Ordinal));

        Assert.DoesNotContain(await marked.AnalyzeAsync(), IsError);
        Assert.Equal(await ViewOfAsync(plain), await ViewOfAsync(marked));

        static async Task<string[]> ViewOfAsync(TestProject project) =>
            ReflectionView.Of(Execution.Load(await project.EmitAsync()).GetType("Users")!).Split('\n');
    }

    [Fact]
    public async Task A_conditional_method_runs_and_records_exactly_where_its_caller_defines_the_symbol()
    {
        var library = TestProject.Of(
            $$"""public class Users { public int Runs; {{Mark}} [System.Diagnostics.Conditional("SUPPORT")] public void Grant(int id) => Runs++; }""",
            "Library"
        );
        var app = Scenario
            .Of("", "var users = new Users(); users.Grant(1); Support.Run(users); Check(users.Runs == 1);")
            .WithFile(
                "Support.cs",
                "#define SUPPORT\npublic static class Support { public static void Run(Users users) => users.Grant(2); }"
            )
            .WithReference(await library.ToReferenceAsync());

        Assert.Equal("success id=2", (await app.RunAsync(await library.EmitAsync())).Summary());
    }

    [Fact]
    public async Task Unscoped_references_and_odd_names_are_recorded() =>
        Assert.Equal(
            "success\nsuccess\nsuccess\nfailure id=1\nsuccess id=2\nsuccess id=3",
            await Scenario.RunAsync(
                $$"""
                using System.Diagnostics.CodeAnalysis;
                public interface ICounter { [UnscopedRef] ref int Own(); }
                public partial struct Counter : ICounter { private int _count; {{Mark}} [UnscopedRef] public ref int Own() => ref _count; }
                public static class Users
                {
                    {{Mark}} public static ref int Reset([UnscopedRef] out int count) { count = 0; return ref count; }
                    {{Mark}} public static ref int Keep([AuditIgnore, UnscopedRef] this ref int count) => ref count;
                    {{Mark}} public static bool Odd<Invoke, ForFilter, AuditCall, TextField>(int id, [AuditIgnore] int AuditVerdict, [AuditIgnore] int _, [AuditIgnore] int global, [AuditIgnore] int @await) => false;
                    {{Mark}} public static void Invoke(int id) { }
                    {{Mark}} public static void Gewähre__Handler(int id) { }
                    public static void Run() { Reset(out int count) = 1; count.Keep()++; Counter counter = new(); counter.Own()++; }
                }
                """,
                "Users.Run(); Users.Odd<int, int, int, int>(1, 0, 0, 0, 0); Users.Invoke(2); Users.Gewähre__Handler(3);"
            )
        );

    [Fact]
    public async Task What_generated_code_cannot_write_is_an_AUDIT_error_that_names_the_cause()
    {
        (string Code, string Cause)[] cases =
        [
            (
                $$"""public class CH { {{Mark}} public IAsyncEnumerable<int> H() => Steps(); async IAsyncEnumerable<int> Steps() { await Task.Yield(); yield return 1; } }""",
                "returns the iterator 'Steps'"
            ),
            (
                $$"""public class CI { {{Mark}} public IAsyncEnumerable<int> I() { return Core(); async IAsyncEnumerable<int> Core() { await Task.Yield(); yield break; } } }""",
                "returns the iterator 'Core'"
            ),
            (
                $$"""file interface IA { void A(); } public partial class CA : IA { {{Mark}} public void A() { } }""",
                "cannot name 'IA'"
            ),
            (
                $$"""file class GuardAttribute : Attribute; public interface IB { void B(int id); } public partial class CB : IB { {{Mark}} public void B([Guard] int id) { } }""",
                "cannot repeat its [Guard]"
            ),
            ($$"""public class CC { {{Mark}} public void C<@var>() { } }""", "'var' hides a name"),
            (
                $$"""[Obsolete("Gone", error: true)] public class CD { {{Mark}} public void D() { } }""",
                "obsolete as an error"
            ),
            (
                $$"""public class CE { {{Mark}} public void E(Other::Ticket ticket) { } }""",
                "Add 'global' to the aliases of Library"
            ),
            ("public class CF { public void Run() => Other::Users.Grant(1); }", "through an extern alias"),
            (
                $$"""public interface IG { int G(int id); } public partial class CG : IG { {{Mark}} [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)] public int G(int id) => 1; public int G(long id) => 2; }""",
                "would bind to 'CG.G(long)'"
            ),
        ];
        var library = TestProject.Of(
            $$"""public class Ticket; public static class Users { {{Mark}} public static void Grant(int id) { } }""",
            "Library"
        );
        var aliased = (await library.ToReferenceAsync()).WithAliases(["Other"]);
        var project = TestProject.Of("extern alias Other;\n" + string.Join('\n', cases.Select(@case => @case.Code)));

        var errors = (await project.WithReference(aliased).AnalyzeAsync()).Where(IsError).ToList();

        Assert.Equal(cases.Length, errors.Count);
        Assert.All(cases.Zip(errors), pair =>
            Assert.Contains(pair.First.Cause, MessageOf(pair.Second), StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Calls_in_two_identical_files_are_refused_and_record_once_the_body_is_moved()
    {
        const string Twin = "file static class Twin { public static void Run() => Users.Grant(1); }";
        var project = Scenario
            .Of($$"""public static class Users { {{Mark}} public static void Grant(int id) { } }""", "Users.Grant(2);")
            .WithFile("A.cs", Twin)
            .WithFile("B.cs", Twin);

        var errors = (await project.AnalyzeAsync()).Where(IsError).ToList();

        Assert.Equal(2, errors.Count);
        Assert.All(errors, error => Assert.Contains("the same text", MessageOf(error), StringComparison.Ordinal));
        Assert.Equal("success id=2", (await (await project.FixAsync("AUDIT003")).RunAsync()).Summary());
    }

    [Fact]
    public async Task A_member_whose_getter_is_obsolete_as_an_error_is_left_out() =>
        Assert.Equal(
            "success user_id=1",
            await Scenario.RunAsync(
                $$"""
                public class User { public int Id => 1; public int RoleId { [Obsolete("Gone", error: true)] get => 2; } }
                public static class Users { {{Mark}} public static void Grant(User user) { } }
                """,
                "Users.Grant(new());"
            )
        );

    [Fact]
    public async Task A_type_named_var_is_an_AUDIT_error()
    {
        var project = TestProject.Of(
            $$"""public class @var; public class Users { {{Mark}} public void Grant() { } }"""
        );

        Assert.Equal("AUDIT005", Assert.Single(await project.AnalyzeAsync(), IsError).Id);
    }

    private static bool IsError(Diagnostic finding) => finding.Severity == DiagnosticSeverity.Error;

    private static string MessageOf(Diagnostic finding) => finding.GetMessage(CultureInfo.InvariantCulture);
}
