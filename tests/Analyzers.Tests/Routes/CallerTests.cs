using System.Globalization;
using Microsoft.CodeAnalysis;

namespace AuditGen.Analyzers.Tests.Routes;

/// <summary>A marked method needs evidence of a recorded route, and must show none of another way in.</summary>
public class CallerTests
{
    private const string Mark = """[AuditEvent("E")]""";

    private const string Framework = """
        using System.Linq.Expressions;
        namespace Acme;
        public class RemoteMethodAttribute : Attribute;
        public class WizardAttribute : Attribute;
        public class TransactionalAttribute : Attribute;
        public class CachePutAttribute : Attribute;
        public interface IHandler { void Handle(int id); }
        public class AcmeRpc(object target) { public object Target => target; }
        public static class Host
        {
            public static void AddMutationType<T>() { }
            public static void AddHandlers(params Type[] types) { }
            public static void AddConsumer<T>() where T : IHandler { }
            public static void RegisterType<T>() { }
            public static void Serve(object service) { }
            public static void Enqueue(Expression<Action> job) { }
            public static void Enqueue<T>(Expression<Action<T>> job) { }
        }
        """;

    /// <summary>One line each, in a namespace of its own, after the finding that it must get.</summary>
    private static readonly (string Finding, string Code)[] Cases =
    [
        ("AUDIT021", $$"""public class U { {{Mark}} public void Grant(int id) { } }"""),
        ("AUDIT021", $$"""public class U { {{Mark}} private void Grant(int id) { } string Name => nameof(Grant); }"""),
        (
            "AUDIT021",
            $$"""public class U { {{Mark}} public void Grant(int id) { } {{Mark}} public void Grant(long id) { } void Run() => Grant(1); }"""
        ),
        (
            "AUDIT021",
            $$"""public class U { {{Mark}} [Transactional] public void Grant(int id) { } void Run() => Host.RegisterType<U>(); }"""
        ),
        ("", $$"""public class U { {{Mark}} public void Grant(int id) { } void Run() => Grant(1); }"""),
        (
            "",
            $$"""public partial class U : IHandler { {{Mark}} public void Handle(int id) { } void Run() => Host.AddConsumer<U>(); }"""
        ),
        (
            "",
            $$"""public partial class U : IHandler { {{Mark}} public void Handle(int id) { } void Run() => Host.AddHandlers(typeof(U)); }"""
        ),
        ("", $$"""public class U { {{Mark}} public void Handle(int id) { } } public partial class V : U, IHandler;"""),
        ("", $$"""public partial class U { {{Mark}} partial void Granted(int id); }"""),
        (
            "",
            $$"""[Wizard] public class U { {{Mark}} [Wizard, CachePut] public void Grant(int id) { } void Run() { Grant(1); Host.Serve(this); } }"""
        ),
        (
            "",
            $$"""public class U { {{Mark}} private void Grant(int id) { } public void Run() { Grant(1); Host.AddMutationType<U>(); } }"""
        ),
        (
            "",
            $$"""public interface I { void Grant(int id); } public partial class U : I { {{Mark}} public void Grant(int id) { } void Run() => Host.Enqueue<I>(users => users.Grant(1)); }"""
        ),
        (
            "",
            $$"""public interface I { int Grant(int id); } public partial class U : I { {{Mark}} public int Grant(int id) => 1; object Run(I users, IQueryable<int> ids) => ids.Select(id => users.Grant(id)); }"""
        ),
        (
            "AUDIT003",
            $$"""public class U { {{Mark}} [RemoteMethod] public void Grant(int id) { } void Run() => Grant(1); }"""
        ),
        ("AUDIT003", $$"""public class U { {{Mark}} [Wizard] public void Grant(int id) { } }"""),
        ("AUDIT003", $$"""[Wizard] public class U { {{Mark}} public void Grant(int id) { } }"""),
        (
            "AUDIT003",
            $$"""public class U { {{Mark}} public void Grant(int id) { } void Run() => Host.Serve(new U()); }"""
        ),
        (
            "AUDIT003",
            $$"""public class U { {{Mark}} public void Grant(int id) { } void Run() { Grant(1); Host.AddMutationType<V>(); } } public class V : U;"""
        ),
        (
            "AUDIT003",
            $$"""public class U { {{Mark}} public void Grant(int id) { } void Run() { Grant(1); Host.AddHandlers(typeof(int), typeof(U)); } }"""
        ),
        (
            "AUDIT003",
            $$"""public interface I { void Grant(int id); } public partial class U : I { {{Mark}} public void Grant(int id) { } object Run(I users) => new AcmeRpc(users); }"""
        ),
        (
            "AUDIT003",
            $$"""public interface I { void Grant(int id); } public partial class U : I { {{Mark}} public void Grant(int id) { } void Run(I users) => Host.Enqueue(() => users.Grant(1)); }"""
        ),
        (
            "AUDIT003",
            $$"""public class U { {{Mark}} [Microsoft.AspNetCore.Mvc.HttpPost] public void Grant(int id) { } }"""
        ),
        (
            "",
            $$"""public interface I<T> { void A(T id); } public partial class U : I<int> { {{Mark}} public void A(int id) { } object? Run(Type id) { var type = typeof(I<>).MakeGenericType(id); return type.GetMethod("A"); } }"""
        ),
        (
            "",
            $$"""public interface I<T> { void B(T id); } public partial class U : I<int> { {{Mark}} public void B(int id) { } static readonly Type Open = typeof(I<>); object? Run() => Open.MakeGenericType(typeof(int)).GetMethod("B"); }"""
        ),
        (
            "",
            $$"""public interface I<T> { void C(T id); } public partial class U : I<int> { {{Mark}} public void C(int id) { } void Run(object handler) { foreach (var type in handler.GetType().GetInterfaces()) type.GetMethod("C"); } }"""
        ),
        (
            "",
            $$"""public interface I<T> { void D(T id); } public partial class U : I<int> { {{Mark}} public void D(int id) { } object Run(Type type) => type.GetInterfaces().Where(it => it.IsGenericType).Select(it => it.GetMethod("D")); }"""
        ),
        (
            "AUDIT003",
            $$"""public interface I<T> { void F(T id); } public partial class U : I<int> { {{Mark}} public void F(int id) { } object? Run(I<int> handler) => handler.GetType().GetMethod("F"); }"""
        ),
        (
            "AUDIT003",
            $$"""public interface I<T> { void G(T id); } public partial class U : I<int> { {{Mark}} public void G(int id) { } object? Run(Type other) { var type = typeof(I<int>); type = other; return type.GetMethod("G"); } }"""
        ),
        (
            "AUDIT003",
            $$"""public interface I<T> { void H(T id); } public partial class U : I<int> { {{Mark}} public void H(int id) { } object? Run(Type other) => other.GetMethod("H", [typeof(I<int>)]); }"""
        ),
    ];

    [Fact]
    public async Task Each_kind_of_evidence_gives_its_finding_and_the_fixes_leave_none()
    {
        var lines = Cases.Select((@case, index) => $"namespace Case{index} {{ using Acme; {@case.Code} }}");
        var project = Executable(string.Join('\n', lines))
            .WithReference(await TestProject.Of(Framework, "Acme").ToReferenceAsync());

        var findings = (await FindingsOfAsync(project)).ToLookup(finding =>
            finding.Location.GetLineSpan().StartLinePosition.Line
        );

        Assert.Equal(
            Cases,
            Cases.Select((@case, line) => (string.Join(' ', findings[line].Select(finding => finding.Id)), @case.Code))
        );
        var repaired = await (await project.FixAllAsync("AUDIT003")).FixAllAsync("AUDIT021");
        Assert.Empty(await FindingsOfAsync(repaired));
    }

    [Fact]
    public async Task The_public_methods_of_a_library_are_judged_in_the_executable_by_the_calls_of_every_project()
    {
        var library = TestProject.Of(
            $$"""
            namespace Shop;
            public interface IUsers { void BySlot(); }
            public partial class Users : IUsers
            {
                {{Mark}} public void BySlot() { }
                {{Mark}} public void ByItself() { }
                {{Mark}} public void ByAnother() { }
                {{Mark}} public void ByTheApplication() { }
                {{Mark}} public void ByNobody() { }
                {{Mark}} internal void Inside() { }
                public void Run() => ByItself();
            }
            """,
            "Library"
        );
        var reference = await library.ToReferenceAsync();
        var another = TestProject.Of(
            "public class Other { void Run(Shop.Users users) => users.ByAnother(); }",
            "Another"
        );
        var app = Executable("public class App { void Run(Shop.Users users) => users.ByTheApplication(); }")
            .WithReference(reference)
            .WithReference(await ReferenceAssemblyOfAsync(another.WithReference(reference)));

        Assert.Equal(["Users.Inside"], (await FindingsOfAsync(library)).Select(SubjectOf));
        Assert.Equal(["Shop.Users.ByNobody"], (await FindingsOfAsync(app)).Select(SubjectOf));
        Assert.Empty(await FindingsOfAsync(app.WithBuildProperty("IsTestProject", "true")));
    }

    [Fact]
    public async Task No_message_advises_a_lambda_which_would_hide_the_methods_attributes()
    {
        var project = TestProject.Of(
            $$"""public class Users { {{Mark}} public void Grant(int id) { } Action<int> Later => Grant; }"""
        );

        var message = Assert.Single(await FindingsOfAsync(project)).GetMessage(CultureInfo.InvariantCulture);

        Assert.EndsWith(
            "here. Move its body into a private marked method that it calls.",
            message,
            StringComparison.Ordinal
        );
    }

    private static TestProject Executable(string source) =>
        TestProject.Of(source).WithFile("Main.cs", "return;").AsExecutable();

    private static async Task<List<Diagnostic>> FindingsOfAsync(TestProject project) =>
        [.. (await project.AnalyzeAsync()).Where(finding => finding.Id is "AUDIT003" or "AUDIT021")];

    /// <summary>What a build gives the projects above: no bodies, and no private members.</summary>
    private static async Task<MetadataReference> ReferenceAssemblyOfAsync(TestProject project)
    {
        using var image = new MemoryStream();
        (await project.CompileAsync()).Emit(image, options: new(metadataOnly: true, includePrivateMembers: false));
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    private static string SubjectOf(Diagnostic finding) =>
        finding.GetMessage(CultureInfo.InvariantCulture).Split('\'')[1];
}
