using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.Analyzers.Tests.Routes;

/// <summary>What the generator cannot see, or did not write, fails the build.</summary>
public class UnseenCodeTests
{
    private const string Users = """public class Users { [AuditEvent("E")] public void Grant(string userId) { } }""";

    private const string RazorCaller = """
        public static class Scenario
        {
        #line 7 "Page.razor"
            public static void Run() => new Users().Grant("u1");
        #line default
        }
        """;

    [Fact]
    public async Task A_call_in_Razor_is_refused_at_its_own_line_and_its_fix_records_once()
    {
        var project = WithOtherGenerator(TestProject.Of(Users), RazorCaller);

        var finding = Assert.Single(await project.AnalyzeAsync());
        Assert.Contains("Page.razor(7,", finding.ToString(), StringComparison.Ordinal);
        Assert.Contains("error AUDIT003", finding.ToString(), StringComparison.Ordinal);
        Assert.Equal("success user_id=\"u1\"", (await (await project.FixAsync("AUDIT003")).RunAsync()).Summary());
    }

    [Fact]
    public async Task The_move_is_also_offered_on_the_marked_method_itself()
    {
        var project = WithOtherGenerator(TestProject.Of(Users), RazorCaller);
        var actions = new List<CodeAction>();
        var name = new TextSpan(Users.IndexOf("Grant", StringComparison.Ordinal), 0);

        await new CodeFixes.Routes.RouteRefactoringProvider().ComputeRefactoringsAsync(
            new CodeRefactoringContext(project.Project.Documents.First(), name, actions.Add, default)
        );

        Assert.Equal(
            "success user_id=\"u1\"",
            (await (await project.ApplyAsync(Assert.Single(actions))).RunAsync()).Summary()
        );
    }

    [Fact]
    public async Task A_mark_in_Razor_is_refused_with_the_way_out()
    {
        var project = WithOtherGenerator(TestProject.Of(""), $"#line 3 \"Page.razor\"\n{Users}\n#line default");

        var finding = Assert.Single(await project.AnalyzeAsync());
        Assert.Equal("AUDIT003", finding.Id);
        Assert.Contains(
            "call a declared event",
            finding.GetMessage(CultureInfo.InvariantCulture),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(
        "AUDIT003",
        "public partial class Page { public void Run() => Injected.Grant(\"u1\"); }",
        "public partial class Page { Users Injected => new(); }"
    )]
    [InlineData(
        "AUDIT003",
        "public interface IUsers { void Grant(string userId); } public partial class Derived : Users;",
        "public partial class Derived : IUsers;"
    )]
    [InlineData(
        "AUDIT014",
        "public class Roles { [AuditEvent(\"E\")] public void Revoke(Generated id) { } }",
        "public class Generated;"
    )]
    public async Task What_depends_on_another_generator_fails_the_build(string id, string source, string generated) =>
        Assert.Equal(
            id,
            Assert.Single(await WithOtherGenerator(TestProject.Of(Users + source), generated).AnalyzeAsync()).Id
        );

    [Fact]
    public async Task Without_the_generator_a_declaration_and_a_call_both_fail_the_build()
    {
        var library = await TestProject.Of(Users, "Library").ToReferenceAsync();
        var project = TestProject
            .Of(
                """
                public static partial class Roles
                {
                    [AuditEvent("E")] public static void Revoke() => new Users().Grant("u1");
                    [AuditEvent("E")] static partial void Revoked();
                }
                """
            )
            .WithReference(library);

        var findings = await new TestProject(project.Project.WithAnalyzerReferences([])).AnalyzeAsync();

        Assert.Equal(["AUDIT014", "AUDIT003", "AUDIT014"], findings.Select(finding => finding.Id));
    }

    private static TestProject WithOtherGenerator(TestProject project, string source) =>
        new(project.Project.AddAnalyzerReference(new OtherGenerator(source)));

    private sealed class OtherGenerator(string source) : AnalyzerReference, IIncrementalGenerator
    {
        private ImmutableArray<ISourceGenerator>? _generators;

        public override string FullPath => "Other";

        public override object Id => FullPath;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) =>
            _generators ??= [this.AsSourceGenerator()];

        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.ParseOptionsProvider, (output, _) =>
                output.AddSource("Page_razor.g.cs", source)
            );
    }
}
