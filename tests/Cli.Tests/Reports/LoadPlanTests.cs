using AuditGen.Cli.Reports.Loading;
using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Tests.Reports;

public sealed class LoadPlanTests : IDisposable
{
    private const string Solution = """
        Microsoft Visual Studio Solution File, Format Version 12.00
        Project("{9A19103F-16F7-4668-BE54-9A1E7A4F7556}") = "App", "src\App.csproj", "{00000000-0000-0000-0000-00000000000A}"
        EndProject
        Project("{9A19103F-16F7-4668-BE54-9A1E7A4F7556}") = "Tool", "src\Tool.csproj", "{00000000-0000-0000-0000-00000000000B}"
        EndProject
        Global
            GlobalSection(SolutionConfigurationPlatforms) = preSolution
                Debug|Any CPU = Debug|Any CPU
                Linux|Any CPU = Linux|Any CPU
            EndGlobalSection
            GlobalSection(ProjectConfigurationPlatforms) = postSolution
                {00000000-0000-0000-0000-00000000000A}.Debug|Any CPU.ActiveCfg = Debug|Any CPU
                {00000000-0000-0000-0000-00000000000A}.Debug|Any CPU.Build.0 = Debug|Any CPU
                {00000000-0000-0000-0000-00000000000A}.Linux|Any CPU.ActiveCfg = Release|x64
                {00000000-0000-0000-0000-00000000000A}.Linux|Any CPU.Build.0 = Release|x64
                {00000000-0000-0000-0000-00000000000B}.Debug|Any CPU.ActiveCfg = Debug|Any CPU
                {00000000-0000-0000-0000-00000000000B}.Debug|Any CPU.Build.0 = Debug|Any CPU
                {00000000-0000-0000-0000-00000000000B}.Linux|Any CPU.ActiveCfg = Debug|Any CPU
            EndGlobalSection
        EndGlobal
        """;

    private readonly Folder _folder = new Folder()
        .With("Shop.sln", Solution)
        .With("src/App.csproj", Folder.Project())
        .With("src/Tool.csproj", Folder.Project())
        .With("filters/Tool.slnf", """{ "solution": { "path": "..\\Shop.sln", "projects": ["src\\Tool.csproj",] } }""");

    private readonly List<string> _said = [];

    [Theory]
    [InlineData("", null, "App Debug, Tool Debug")]
    [InlineData("", "linux", "App Release x64, src/Tool.csproj not built in linux")]
    [InlineData("filters/Tool.slnf", null, "Tool Debug")]
    [InlineData("filters", null, "Tool Debug")]
    [InlineData("src", "Release", "App Release, Tool Release")]
    public async Task The_plan_is_what_a_build_would_compile(string path, string? configuration, string plan)
    {
        Assert.Equal(plan, await PlanAsync(path, configuration));
        Assert.Empty(_said);
    }

    [Fact]
    public async Task A_configuration_that_the_solution_lacks_goes_to_every_project_with_a_warning()
    {
        Assert.Equal("App Staging, Tool Staging", await PlanAsync("", "Staging"));
        Assert.Contains("'Staging'", Assert.Single(_said));
    }

    [Theory]
    [InlineData("{", "failed to load")]
    [InlineData("""{ "solution": { "path": "Shop.sln" } }""", "failed to load")]
    [InlineData("""{ "solution": { "path": "Gone.sln", "projects": [] } }""", "'Gone.sln', which is not a solution")]
    [InlineData(
        """{ "solution": { "path": "Shop.sln", "projects": ["Gone.csproj"] } }""",
        "does not have:\n  Gone.csproj"
    )]
    public async Task A_wrong_filter_says_what_is_wrong(string filter, string message)
    {
        _folder.With("Wrong.slnf", filter);

        var failure = await Assert.ThrowsAsync<UsageException>(() => PlanAsync("Wrong.slnf", configuration: null));

        Assert.Contains(message, failure.Message);
    }

    [Theory]
    [InlineData("A", """<ItemGroup><PackageReference Include="nunit" /></ItemGroup>""", "", true)]
    [InlineData("A", "", "<PropertyGroup><IsTestProject>true</IsTestProject></PropertyGroup>", true)]
    [InlineData(
        "A",
        "<PropertyGroup><IsTestProject>false</IsTestProject></PropertyGroup>",
        """<ItemGroup><PackageReference Include="xunit" /></ItemGroup>""",
        false
    )]
    [InlineData(
        "A",
        "",
        """<ItemGroup Condition="'$(IsTestProject)' == 'true'"><PackageReference Include="xunit" /></ItemGroup>""",
        false
    )]
    [InlineData("Driving.Tests", "", "", false)]
    [InlineData("Driving.Tests", "<torn", "", true)]
    [InlineData("Latest", "<torn", "", false)]
    public void A_test_project_is_known_without_loading_it(string name, string content, string shared, bool isTest)
    {
        _folder
            .With($"a/b/{name}.csproj", Folder.Project(content))
            .With("a/Directory.Build.props", $"<Project>{shared}</Project>");

        Assert.Equal(isTest, TestProjectFiles.IsOne(_folder[$"a/b/{name}.csproj"]));
    }

    public void Dispose() => _folder.Dispose();

    private async Task<string> PlanAsync(string path, string? configuration)
    {
        var plan = await LoadPlan.OfAsync(Target.Find(_folder[path]), configuration, _said.Add, CancellationToken.None);
        var loaded = plan.Projects.Select(project =>
            $"{Path.GetFileNameWithoutExtension(project.File)} {project.Configuration} {project.Platform}".Trim()
        );
        return string.Join(", ", loaded.Concat(plan.Skipped.Select(project => $"{project.File} {project.Reason}")));
    }
}
