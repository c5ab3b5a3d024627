namespace AuditGen.Package.Tests;

/// <summary>The build fails where the set-up would leave a gap, and on a CI server where a rule is broken.</summary>
[Collection(nameof(Feed))]
public class BuildGuardTests(Feed feed)
{
    private const string Marked = """public class Users { [AuditGen.AuditEvent("E")] public void Grant() { } }""";
    private const string Main = "static class Start { static void Main() { } }";

    private const string BreaksBothRules = """
        public class Account { public int Id { get; set; } public string PasswordHash { get; set; } }
        public class Users
        {
            public void Show(string password) => System.Console.WriteLine(password);
            public void ChangePassword(Account account, string hash) => account.PasswordHash = hash;
        }
        """;

    [Fact]
    public async Task The_two_rules_warn_on_a_desk_and_fail_on_a_server()
    {
        var solution = feed.NewConsumer();
        solution.Project("Library", solution.Package(), BreaksBothRules);
        (string[] Settings, string Severity)[] builds =
        [
            ([], "warning"),
            (["CI=true", "--no-restore"], "error"),
            (["TF_BUILD=True", "--no-restore"], "error"),
            (["JENKINS_URL=http://localhost", "--no-restore"], "error"),
            (["CI=true", "-p:AuditGenEnforce=false", "--no-restore"], "warning"),
            (["CI=false", "-p:AuditGenEnforce=true", "--no-restore"], "error"),
        ];

        // One folder throughout: an earlier build's output must not let a stricter one pass.
        foreach (var (settings, severity) in builds)
        {
            var build = await solution.BuildAsync("Library", settings);
            Assert.Equal([$"{severity} AUDIT001 Code.cs:4", $"{severity} AUDIT002 Code.cs:5"], build.Findings);
            Assert.Equal(severity == "error", build.ExitCode != 0);
        }
    }

    [Fact]
    public async Task Advice_fails_no_build_until_it_is_made_strict()
    {
        const string NamesNobody =
            """public class Staff { [AuditGen.AuditEvent("ROLE_CHANGED")] public void Grant(int level) => System.GC.KeepAlive(level); }""";
        var solution = feed.NewConsumer();
        solution.Project("Library", solution.Package(), NamesNobody);
        (string[] Settings, string Severity)[] builds =
        [
            (["CI=true", "-p:TreatWarningsAsErrors=true", "-warnaserror"], "warning"),
            (["-p:AuditGenStrict=true", "--no-restore"], "warning"),
            (["CI=true", "-p:AuditGenStrict=true", "--no-restore"], "error"),
        ];

        foreach (var (settings, severity) in builds)
        {
            var build = await solution.BuildAsync("Library", settings);
            Assert.Equal([$"{severity} AUDIT019 Code.cs:1"], build.Findings);
            Assert.Equal(severity == "error", build.ExitCode != 0);
        }
    }

    [Fact]
    public async Task A_projects_own_severity_and_pragma_hold_on_a_server_and_a_finding_links_to_its_page()
    {
        var solution = feed.NewConsumer()
            .Write(".editorconfig", "root = true\n[*.cs]\ndotnet_diagnostic.AUDIT002.severity = warning");
        solution.Project("Library", solution.Package(), "#pragma warning disable AUDIT001\n" + BreaksBothRules);

        var build = (await solution.BuildAsync("Library", "CI=true")).Succeeded();

        Assert.Equal(["warning AUDIT002 Code.cs:6"], build.Findings);
        Assert.Contains(
            $"({Feed.RepositoryUrl}/blob/HEAD/docs/rules/AUDIT002.md)",
            build.Output,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("error AUDIT015 Code.cs:1", """PrivateAssets="all" """, "")]
    [InlineData("error AUDIT015 Code.cs:1", """PrivateAssets="analyzers;build;buildTransitive" """, "")]
    [InlineData("error AUDIT015 Code.cs:1", """PrivateAssets="all" """, "<OutputType>Exe</OutputType>")]
    [InlineData("error AUDIT016", "", "<RunAnalyzers>false</RunAnalyzers>")]
    [InlineData("error AUDIT017", "", "<AuditGenEnforce>strict</AuditGenEnforce>")]
    public async Task A_setting_that_would_leave_a_gap_fails_the_build(
        string finding,
        string attributes,
        string properties
    )
    {
        var solution = feed.NewConsumer();
        solution.Project("Library", solution.Package(attributes: attributes), Marked + Main, properties);

        Assert.Equal([finding], (await solution.BuildAsync("Library")).Findings);
    }

    [Fact]
    public async Task A_clone_that_only_one_library_imports_is_hidden_from_its_callers()
    {
        var solution = feed.NewConsumer();
        solution.Project(
            "Library",
            $"""</ItemGroup><Import Project="{feed.Clone}/AuditGen.props" /><ItemGroup>""",
            Marked
        );

        Assert.Equal(["error AUDIT015 Code.cs:1"], (await solution.BuildAsync("Library")).Findings);
    }

    [Fact]
    public async Task A_build_that_drops_the_generator_fails()
    {
        var solution = feed.NewConsumer();
        const string Drop =
            """</ItemGroup><Target Name="Drop" AfterTargets="ResolveReferences"><ItemGroup><Analyzer Remove="@(Analyzer)" /></ItemGroup></Target><ItemGroup>""";
        solution.Project("Library", solution.Package() + Drop, Marked);

        Assert.Equal(["error AUDIT014"], (await solution.BuildAsync("Library")).Findings);
    }

    [Fact]
    public async Task A_compiler_that_would_skip_the_generator_fails_the_build()
    {
        var solution = feed.NewConsumer().WithCompiler("4.0.1");
        solution.Project("Library", solution.Package(), Marked, framework: "netstandard2.0");

        Assert.Equal(["error AUDIT013"], (await solution.BuildAsync("Library")).Findings);
    }

    [Fact]
    public async Task Keeping_only_the_analyzers_private_hides_no_call()
    {
        var solution = feed.NewConsumer();
        solution
            .Project("Library", solution.Package(attributes: """PrivateAssets="analyzers" """), Marked)
            .Project("App", Consumer.Reference("Library"), "new Users().Grant();");

        (await solution.BuildAsync()).Succeeded();
        Assert.Single((await solution.RunAsync()).Records);
    }
}
