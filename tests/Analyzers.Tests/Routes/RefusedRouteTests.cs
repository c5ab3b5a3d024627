using System.Globalization;

namespace AuditGen.Analyzers.Tests.Routes;

/// <summary>Each kind of refused route is named, and its fix compiles and then records exactly once.</summary>
public class RefusedRouteTests
{
    private const string Users = """public class Users { [AuditEvent("E")] public void Grant(string userId) { } }""";
    private const string Contract = "public interface IUsers { void Grant(string userId); }";

    public static TheoryData<string, string, string> Routes =>
        new()
        {
            {
                "through the interface 'IUsers', and 'Users' is not partial",
                Contract
                    + """public class Outer { public class Users : IUsers { [AuditEvent("E")] public void Grant(string userId) { } } }""",
                """((IUsers)new Outer.Users()).Grant("u1");"""
            },
            {
                "through the interface 'IUsers', and 'Derived' is not partial",
                Contract + Users + "public class Derived : Users, IUsers;",
                """((IUsers)new Derived()).Grant("u1");"""
            },
            {
                "file-local type",
                Contract + Users + "file class Derived : Users, IUsers;",
                """((IUsers)new Derived()).Grant("u1");"""
            },
            {
                "not accessible",
                """public static class Users { public static void Run() => Grant("u1"); [AuditEvent("E")] private static void Grant(string userId) { } }""",
                "Users.Run();"
            },
            {
                "not accessible",
                """public static class Users { public static Action<string> Handler => Grant; [AuditEvent("E")] private static void Grant(string userId) { } }""",
                """Users.Handler("u1");"""
            },
            {
                "it is an override",
                """
                    public abstract class Base { public abstract Task<T?> Grant<T>(string userId, [Sensitive] string note) where T : class, new(); }
                    public class Users : Base { [AuditEvent("E")] public override async Task<T?> Grant<T>(string userId, string note) where T : class { await Task.Yield(); return new T(); } }
                    """,
                """await ((Base)new Users()).Grant<List<int>>("u1", "hidden");"""
            },
            {
                "overrides it",
                """
                    public class Users { [AuditEvent("E")] public virtual void Grant(string userId) { } }
                    public class Cached : Users { public override void Grant(string userId) => base.Grant(userId); }
                    """,
                """new Cached().Grant("u1");"""
            },
            {
                "through 'base'",
                """
                    public class Users { [AuditEvent("E")] public virtual void Grant(string userId) { } }
                    public class Cached : Users { public void Promote() => base.Grant("u1"); }
                    """,
                "new Cached().Promote();"
            },
            {
                "explicit implementation",
                Contract + """public class Users : IUsers { [AuditEvent("E")] void IUsers.Grant(string userId) { } }""",
                """((IUsers)new Users()).Grant("u1");"""
            },
            {
                "implementations do not inherit the mark",
                """public interface IUsers { [AuditEvent("E")] void Grant(string userId); } public class Users : IUsers { public void Grant(string userId) { } }""",
                """((IUsers)new Users()).Grant("u1");"""
            },
            {
                "implementations do not inherit the mark",
                """public abstract class Base { [AuditEvent("E")] public abstract void Grant(string userId); } public class Users : Base { public override void Grant(string userId) { } }""",
                """((Base)new Users()).Grant("u1");"""
            },
            {
                "default implementation",
                """public interface IUsers { [AuditEvent("E")] void Grant(string userId) { } } public class Users : IUsers;""",
                """((IUsers)new Users()).Grant("u1");"""
            },
            { "made a delegate", Users, """new List<string> { "u1" }.ForEach(new Users().Grant);""" },
            {
                "made a delegate",
                """public static class Users { [AuditEvent("E")] public static void Grant(this string userId) { } }""",
                """Action grant = "u1".Grant; grant();"""
            },
            {
                "made a delegate",
                """public static unsafe class Users { [AuditEvent("E")] public static void Grant(string userId) { } public static void Run() { delegate*<string, void> grant = &Grant; grant("u1"); } }""",
                "Users.Run();"
            },
            {
                "made a delegate",
                """public partial class Users { [AuditEvent("E")] public partial Task Grant(string userId); public async partial Task Grant(string userId) => await Task.Yield(); }""",
                """Func<string, Task> grant = new Users().Grant; await grant("u1");"""
            },
            {
                "expression tree",
                Users,
                """System.Linq.Expressions.Expression<Action<Users>> job = users => users.Grant("u1"); job.Compile()(new Users());"""
            },
            {
                "expression tree",
                """public static class Users { [AuditEvent("E")] public static int Grant(string userId) => 1; }""",
                """_ = (from id in new[] { "u1" }.AsQueryable() select Users.Grant(id)).ToList();"""
            },
            { "dynamic call", Users, """dynamic users = new Users(); users.Grant("u1");""" },
            { "dynamic call", Users, """dynamic id = "u1"; new Users().Grant(id);""" },
            {
                "by reflection",
                Users,
                """typeof(Users).GetMethod(nameof(Users.Grant))!.Invoke(new Users(), ["u1"]);"""
            },
            {
                "by reflection",
                Users,
                """object users = new Users(); users.GetType().InvokeMember("Grant", System.Reflection.BindingFlags.InvokeMethod, null, users, ["u1"]);"""
            },
            {
                "by reflection",
                Users,
                """typeof(Users).GetMethods().Single(method => method.Name == "Grant").Invoke(new Users(), ["u1"]);"""
            },
            {
                "by reflection",
                Users,
                """Delegate.CreateDelegate(typeof(Action<string>), new Users(), "Grant").DynamicInvoke("u1");"""
            },
            {
                "by pattern",
                """public class Admins : System.Collections.IEnumerable { [AuditEvent("E")] public void Add(string userId) { } public System.Collections.IEnumerator GetEnumerator() => null!; }""",
                """_ = new Admins { "u1" };"""
            },
            {
                "by pattern",
                """public class Admins : System.Collections.IEnumerable { [AuditEvent("E")] public void Add(string userId) { } public System.Collections.IEnumerator GetEnumerator() => null!; }""",
                """Admins admins = ["u1"];"""
            },
            {
                "by pattern",
                """public class Query { [AuditEvent("E")] public int Select(Func<int, int> selector, string userId = "u1") => 1; }""",
                "_ = from item in new Query() select item + 1;"
            },
            {
                "named DisposeAsync by pattern",
                """public class Lease { [AuditEvent("E")] public ValueTask DisposeAsync(string userId = "u1") => default; }""",
                "await using (new Lease()) { }"
            },
            {
                "ASP.NET Core calls it as an entry point. Reference AuditGen.AspNetCore",
                """public class Roles : Microsoft.AspNetCore.Mvc.ControllerBase { [AuditEvent("E")] public Microsoft.AspNetCore.Mvc.IActionResult Grant(string userId) => Ok(); }""",
                """typeof(Roles).GetMethod(string.Concat("Gr", "ant"))!.Invoke(new Roles(), ["u1"]);"""
            },
            {
                "inherits it, and ASP.NET Core calls it",
                """
                    public class Plain { [AuditEvent("E")] public void Grant(string userId) { } }
                    public class PlainController : Plain;
                    """,
                """typeof(PlainController).GetMethod(string.Concat("Gr", "ant"))!.Invoke(new PlainController(), ["u1"]);"""
            },
            {
                "SignalR calls it",
                """public class Chat : Microsoft.AspNetCore.SignalR.Hub { [AuditEvent("E")] public void Grant(string userId) { } }""",
                """typeof(Chat).GetMethod(string.Concat("Gr", "ant"))!.Invoke(new Chat(), ["u1"]);"""
            },
            {
                "it is a lambda",
                "",
                """var calls = new List<string>(); var grant = [AuditEvent("E")] async (string userId) => { await Task.Yield(); calls.Add(userId); }; await grant("u1"); _ = calls.Single();"""
            },
            {
                "it is a lambda",
                """public class Users(string tenant) { public int Count; public void Run<T>(T tag) { Action<string> grant = [AuditEvent("E")] (userId) => Count += (tenant + tag).Length; grant("u1"); } }""",
                """new Users("acme").Run(1);"""
            },
            { "it is a local function", "", """[AuditEvent("E")] static void Grant(string userId) { } Grant("u1");""" },
            {
                "it is an accessor",
                """public class Users { public string UserId { get; [AuditEvent("E")] set; } = "nobody"; }""",
                """var users = new Users(); _ = new[] { users.UserId }.Single(id => id == "nobody"); users.UserId = "u1"; _ = new[] { users.UserId }.Single(id => id == "u1");"""
            },
            {
                "it is an accessor",
                """
                    public class Users
                    {
                        public string UserId { [AuditEvent("E")] set { Changed(); } }
                        private static void Changed([System.Runtime.CompilerServices.CallerMemberName] string name = "") => _ = new[] { name }.Single(text => text == "UserId");
                    }
                    """,
                """new Users().UserId = "u1";"""
            },
            {
                "the compiler calls it",
                """public class Users { [AuditEvent("E")] public static Users operator +(Users users, string userId) => users; }""",
                """_ = new Users() + "u1";"""
            },
            {
                "async void",
                """public class Users { [AuditEvent("E")] public async void Grant(string userId) { await Task.CompletedTask; } }""",
                """new Users().Grant("u1");"""
            },
            {
                "extension block",
                """public static class Users { extension(string userId) { [AuditEvent("E")] public int Grant() => userId.Length; } }""",
                """ "u1".Grant();"""
            },
        };

    [Theory]
    [MemberData(nameof(Routes))]
    public async Task The_route_is_named_and_its_fix_records_once(string route, string declarations, string statements)
    {
        var project = TestProject.Of(
            $"{declarations}\npublic static class Scenario {{ public static async Task Run() {{ await Task.CompletedTask; {statements} }} }}"
        );

        var messages = (await project.AnalyzeAsync())
            .Where(finding => finding.Id == "AUDIT003")
            .Select(finding => finding.GetMessage(CultureInfo.InvariantCulture));
        Assert.Contains(messages, message => message.Contains(route, StringComparison.Ordinal));
        Assert.Equal("success user_id=\"u1\"", (await (await project.FixAsync("AUDIT003")).RunAsync()).Summary());
    }

    [Fact]
    public async Task A_marked_handler_among_top_level_statements_is_fixed_in_one_step()
    {
        var project = TestProject
            .Of(
                """
                var prefix = "usr_";
                Func<string, Microsoft.AspNetCore.Http.IResult> handler = [AuditEvent("ROLE_CHANGED")] (userId) => Microsoft.AspNetCore.Http.Results.NotFound(prefix + userId);
                handler("u1");
                """
            )
            .AsExecutable();

        Assert.Equal(
            "failure failure_reason=\"HTTP 404\" user_id=\"u1\"",
            (await (await project.FixAsync("AUDIT003")).RunAsync()).Summary()
        );
    }

    [Fact]
    public async Task A_marked_Main_is_fixed()
    {
        var project = TestProject
            .Of("""public static class Program { [AuditEvent("E")] public static void Main(string[] args) { } }""")
            .AsExecutable();

        Assert.Equal("success args=[]", (await (await project.FixAsync("AUDIT003")).RunAsync()).Summary());
    }

    [Fact]
    public async Task Fix_all_makes_each_edit_once()
    {
        var project = TestProject.Of(
            Contract
                + """
                public class Users : IUsers
                {
                    [AuditEvent("E")] public void Grant(string userId) { }
                    [AuditEvent("E")] public void Revoke(string userId) { }
                    [AuditEvent("E")] public void Revoke(int userId) { }
                }
                public static class Scenario
                {
                    public static void Run()
                    {
                        var users = new Users();
                        ((IUsers)users).Grant("u1");
                        Action<string> first = users.Revoke, second = users.Revoke;
                        Action<int> third = users.Revoke;
                        first("u2"); second("u3"); third(4);
                    }
                }
                """
        );

        var records = await (await project.FixAllAsync("AUDIT003")).RunAsync();

        Assert.Equal(["u1", "u2", "u3", 4], records.Select(record => record["user_id"]));
    }

    [Theory]
    [InlineData("""var count = 0; var grant = [AuditEvent("E")] () => { count++; };""")]
    [InlineData("""void Other() { } var grant = [AuditEvent("E")] () => Other();""")]
    [InlineData("""var user = new { Id = 1 }; var grant = [AuditEvent("E")] () => user.Id;""")]
    public async Task No_fix_is_offered_where_the_moved_body_would_not_do_the_same(string statements)
    {
        var project = TestProject.Of($"public static class Scenario {{ public static void Run() {{ {statements} }} }}");

        Assert.Empty(await project.OfferedFixesAsync(Assert.Single(await project.AnalyzeAsync())));
    }
}
