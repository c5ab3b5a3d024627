using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Generator.Tests;

/// <summary>Every recorded route gives one record a call, and leaves the call as it was.</summary>
public class RouteTests
{
    [Theory]
    [InlineData(
        """namespace A.@event { public class Users { [AuditEvent("E")] public void @class(int id) { } } }""",
        "A.@event.Users? none = null, some = new(); none?.@class(0); some?\n.@class(1);"
    )]
    [InlineData(
        """namespace Users { public class Users { [AuditEvent("E")] public static void Grant(int id) { } } public class System; }""",
        "Users.Users.Grant(1);"
    )]
    [InlineData(
        """public class Users { [AuditEvent("E")] public int Grant<Fields>(int id, [AuditIgnore] Fields receiver, [AuditIgnore] int audit, [AuditIgnore] int Event, [AuditIgnore] int exception, [AuditIgnore] int result) => audit + result; }""",
        "Check(new Users().Grant(1, 2, 3, 4, 5, 6) == 9);"
    )]
    [InlineData(
        """public class Outer<A> where A : class?, IComparable<A>? { public record struct Inner<B> where B : unmanaged { [AuditEvent("E")] public C? Grant<C>(int id) where C : List<B>, new() => new C(); } }""",
        "Check(new Outer<string>.Inner<int>().Grant<List<int>>(1) is []);"
    )]
    [InlineData(
        """public class Users<T> { [AuditEvent("E")] public static void Grant(int id) { } public static void Run() => Users<List<T>>.Grant(1); }""",
        "Users<int>.Run();"
    )]
    [InlineData(
        """public class Users { [AuditEvent("E")] public void Grant(int id) { } public static void Run<T>(T users) where T : Users => users.Grant(1); }""",
        "Users.Run(new Users());"
    )]
    [InlineData(
        """public class Users { [AuditEvent("E")] public void Grant(int id) { } } public class Derived : Users { public void Run() => base.Grant(1); }""",
        "new Derived().Run();"
    )]
    [InlineData(
        """public class Users { [AuditEvent("E")] public virtual void Grant(int id) { } }""",
        "Action later = () => new Users().Grant(1); later();"
    )]
    [InlineData(
        """public class Users { [AuditEvent("E")] private int Grant(ref int id) => ++id; public int Run() { var id = 1; Grant(ref id); return id; } }""",
        "Check(new Users().Run() == 2);"
    )]
    [InlineData(
        """public class Users { [AuditEvent("E")] private static int Grant(int id) => id; public static readonly int First = Grant(1); }""",
        "Check(Users.First == 1);"
    )]
    [InlineData(
        """public struct Users { public int Count; [AuditEvent("E")] private void Grant(int id) => Count++; public void Run() => Grant(1); }""",
        "var users = new Users(); users.Run(); Check(users.Count == 1);"
    )]
    [InlineData(
        """public partial class Users<T> { [AuditEvent("E")] protected U Grant<U>(int id) where U : struct => default; } public class Derived : Users<int> { public long Run() => Grant<long>(1); }""",
        "new Derived().Run();"
    )]
    [InlineData(
        """public struct Users { public int Count; [AuditEvent("E")] public void Grant(int id) => Count++; } public static class Holder { public static readonly Users Fixed; }""",
        "Holder.Fixed.Grant(1); Check(Holder.Fixed.Count == 0);"
    )]
    [InlineData(
        """public struct Users { public int Count; [AuditEvent("E")] public void Grant(int id) => Count++; }""",
        "var all = new Users[1]; all[0].Grant(1); Check(all[0].Count == 1);"
    )]
    [InlineData(
        """public struct Users { public int Count; [AuditEvent("E")] public readonly int Grant(int id) => Count; }""",
        "Users? some = new Users { Count = 3 }; Check(some?.Grant(1) == 3);"
    )]
    [InlineData(
        """public ref struct Users(Span<int> items) { private Span<int> _items = items; [AuditEvent("E")] public Span<int> Grant(int id, [AuditIgnore] scoped Span<int> scratch) => _items; } public static class Sync { public static int Run() => new Users(new int[2]).Grant(1, stackalloc int[1]).Length; }""",
        "Check(Sync.Run() == 2);"
    )]
    [InlineData(
        """public class Users { public int Count; [AuditEvent("E")] public ref int Grant(int id) => ref Count; }""",
        "var users = new Users(); users.Grant(1) = 5; Check(users.Count == 5);"
    )]
    [InlineData(
        """public static class Users { [AuditEvent("E")] public static void Grant(this ref int id) => id++; }""",
        "var id = 1; id.Grant(); Check(id == 2);"
    )]
    [InlineData(
        """public static unsafe class Users { [AuditEvent("E")] public static int* Grant(ref readonly int id, int* at) => at; public static void Run() { var id = 1; Grant(in id, &id); } }""",
        "Users.Run();"
    )]
    [InlineData(
        """public class Users { [AuditEvent("E")] public dynamic Grant(dynamic id) => id; }""",
        "Check((int)new Users().Grant(1) == 1);"
    )]
    [InlineData(
        """public class Users { [AuditEvent("E"), Obsolete("Old", DiagnosticId = "OLD1"), System.Diagnostics.CodeAnalysis.Experimental("NEW1")] public void Grant(int id) { } }""",
        "\n#pragma warning disable OLD1, NEW1\nnew Users().Grant(1);"
    )]
    [InlineData(
        """public interface IUsers { void Grant(int id); } public partial class Users : IUsers { [AuditEvent("E"), Obsolete("Old", error: true)] public void Grant(int id) { } }""",
        "((IUsers)new Users()).Grant(1);"
    )]
    [InlineData(
        """public partial class Users { [AuditEvent("E")] public partial int Grant(int id); } public partial class Users { public partial int Grant(int id) => id; }""",
        "new Users().Grant(1);"
    )]
    [InlineData(
        """public interface IStore<T> { U? Grant<U>(T id, [AuditIgnore] U? tag = default); } public partial record Users<V> : IStore<int> { [AuditEvent("E")] public W? Grant<W>(int id, W? tag) => tag; }""",
        """Check(((IStore<int>)new Users<string>()).Grant(1, "tag") == "tag");"""
    )]
    [InlineData(
        """public interface IUsers { void Grant(int id); } public partial struct Users : IUsers { public int Count; [AuditEvent("E")] public void Grant(int id) => Count++; } public static class Generic { public static void Run<T>(ref T users) where T : IUsers => users.Grant(1); }""",
        "var users = new Users(); Generic.Run(ref users); Check(users.Count == 1);"
    )]
    [InlineData(
        """public interface IUsers { void Grant(int id); } public readonly partial record struct Users : IUsers { [AuditEvent("E")] public void Grant(int id) { } }""",
        "((IUsers)new Users()).Grant(1);"
    )]
    [InlineData(
        """public interface IUsers { static abstract void Grant(int id); } public partial class Users : IUsers { [AuditEvent("E")] public static void Grant(int id) { } public static void Run<T>() where T : IUsers => T.Grant(1); }""",
        "Users.Run<Users>();"
    )]
    [InlineData(
        """public interface IUsers { void Grant(int id); } public class Base<T> { [AuditEvent("E")] public void Grant(T id) { } } public partial class Users : Base<int>, IUsers;""",
        "Action<int> grant = ((IUsers)new Users()).Grant; grant(1);"
    )]
    [InlineData(
        """public interface IA { void Grant(int id); } public interface IB : IA { new void Grant(int id); } public partial class Base : IB { [AuditEvent("E")] public void Grant(int id) { } } public class Users : Base, IA;""",
        "((IA)new Users()).Grant(1);"
    )]
    [InlineData(
        """public partial class Users { private enum Id { One } private static partial class Events { [AuditEvent("E")] public static partial void Granted<T>(int id, [AuditIgnore] Id kind, [AuditIgnore] params T[] rest) where T : notnull; } public static void Run() => Events.Granted(1, Id.One, "x"); }""",
        "Users.Run();"
    )]
    [InlineData(
        """namespace App { using LoggedAttribute = global::AuditGen.AuditEventAttribute; public class Users { [method: Logged("E")] public void Grant(int id) { } } }""",
        "new App.Users().Grant(1);"
    )]
    [InlineData(
        """public class Users { [global::AuditGen.AuditEventAttribute("E")] public void Grant(int id) { } [Other.AuditEvent] public void Not() { } } namespace Other { public class AuditEventAttribute : Attribute; }""",
        "new Users().Grant(1); new Users().Not();"
    )]
    public async Task One_call_gives_one_record(string declarations, string statements) =>
        Assert.Equal("success id=1", await Scenario.RunAsync(declarations, statements));

    [Fact]
    public async Task Types_whose_names_differ_only_in_case_parent_or_arity_do_not_collide()
    {
        const string Body = """{ [AuditEvent("E")] public static void Grant() { } }""";

        var records = await Scenario
            .Of(
                $"public class Users {Body} public class USERS {Body} public class Users<T> {Body} public class A {{ public class Users {Body} }}",
                "Users.Grant(); USERS.Grant(); Users<int>.Grant(); A.Users.Grant();"
            )
            .RunAsync();

        Assert.Equal(
            ["Users.Grant", "USERS.Grant", "Users.Grant", "A.Users.Grant"],
            records.Select(record => record["operation"])
        );
    }

    [Fact]
    public async Task A_calling_project_records_with_the_settings_of_the_declaring_one()
    {
        var library = TestProject
            .Of(
                """
                [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
                public class Command { [AuditField] internal int Ticket => 9; }
                public partial class Users
                {
                    [AuditEvent("E")] public object Grant(Command command, string shibboleth) => true;
                    [AuditEvent("E")] internal void Revoke(int id) { }
                    [AuditEvent("E")] public partial void Declared(int id);
                }
                """,
                "Library"
            )
            .WithEditorConfig("auditgen.secret_words = shibboleth");
        var app = Scenario.Of(
            """public static class Own { [AuditEvent("E")] public static object Grant() => false; }""",
            """new Users().Grant(new Command(), "hidden"); new Users().Revoke(1); new Users().Declared(2); Own.Grant();"""
        );

        var records = await app.WithReference(await library.ToReferenceAsync()).RunAsync(await library.EmitAsync());

        Assert.Equal("success ticket=9\nsuccess id=1\nsuccess id=2\nfailure", records.Summary());
    }

    [Theory]
    [InlineData("Grant")]
    [InlineData("@Grant")]
    [InlineData(@"Gr\u0061nt")]
    [InlineData(@"Gr\U00000061nt")]
    [InlineData("Gr\u200Cant")]
    public async Task A_call_in_another_file_is_found_however_the_name_is_spelt(string name)
    {
        var project = Scenario
            .Of("", $"Users.{name}(1);")
            .WithFile(
                "Users.cs",
                """public static class Users { [AuditEvent("E")] public static void Grant(int id) { } }"""
            );

        Assert.Equal("success id=1", (await project.RunAsync()).Summary());
    }

    [Fact]
    public async Task Generated_code_is_CSharp_7_3_where_the_project_is()
    {
        var project = TestProject
            .Of(
                """
                using System.Threading.Tasks;
                using AuditGen;
                public interface IUsers { Task<object> Grant(Users user, string[] roles); }
                public partial class Users : IUsers
                {
                    public int Id => 1;
                    [AuditEvent("E")] public Task<object> Grant(Users user, string[] roles) => Task.FromResult<object>(Check(2));
                    [AuditEvent("E")] private bool Check(int it) { Checked(); return false; }
                    [AuditEvent("E")] partial void Checked();
                }
                public static class Scenario { public static Task Run() => ((IUsers)new Users()).Grant(new Users(), new[] { "A" }); }
                """
            )
            .Project;
        project = project
            .RemoveDocument(project.Documents.Single(document => document.Name == "Usings.cs").Id)
            .WithParseOptions(TestProject.ParseOptions.WithLanguageVersion(LanguageVersion.CSharp7_3))
            .WithCompilationOptions(
                ((CSharpCompilationOptions)project.CompilationOptions!).WithNullableContextOptions(default)
            );

        Assert.Equal(
            "success\nfailure it=2\nfailure user_id=1 roles=[\"A\"]",
            (await new TestProject(project).RunAsync()).Summary()
        );
    }
}
