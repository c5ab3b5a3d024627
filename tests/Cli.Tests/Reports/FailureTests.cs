namespace AuditGen.Cli.Tests.Reports;

public sealed class FailureTests : IDisposable
{
    private readonly Folder _folder = new();

    [Theory]
    [InlineData("Nowhere.sln", "does not exist")]
    [InlineData("notes.txt", "is not a solution or a C# project")]
    [InlineData("empty", "holds no solution or C# project")]
    [InlineData("two", "Name the one to report on")]
    [InlineData("two/A.sln", "A.sln failed to load")]
    [InlineData("two/B.slnx", "Gone.csproj")]
    [InlineData("Torn.csproj", "Make 'dotnet build' succeed")]
    public async Task A_path_that_cannot_be_read_gives_no_report(string path, string message)
    {
        _folder
            .With("notes.txt", "")
            .With("empty/bin/Copy.csproj", "")
            .With("Torn.csproj", "<Project")
            .With("two/A.sln", "not a solution")
            .With("two/B.slnx", """<Solution><Project Path="Gone.csproj" /></Solution>""");

        AssertNoReport(await _folder.ReportAsync(path, "--min-coverage", "0"), message);
    }

    [Theory]
    [InlineData("--min-coverage", "101", "from 0 to 100")]
    [InlineData("--min-coverage", "most", "not 'most'")]
    [InlineData("--format", "pdf", "markdown")]
    [InlineData("--colour", "red", "--colour")]
    public async Task A_wrong_option_is_not_mistaken_for_low_coverage(string option, string value, string message) =>
        AssertNoReport(await _folder.ReportAsync("", option, value), message);

    [Fact]
    public async Task A_project_without_AuditGen_is_reported_once_it_is_restored_and_compiles()
    {
        _folder
            .With("src/App/App.csproj", Folder.Project())
            .With("src/App/Desk.cs", "class Desk { void GrantRole(Missing id) { } }");
        AssertNoReport(await _folder.ReportAsync(""), "Run 'dotnet restore'");

        await _folder.RestoreAsync("src/App/App.csproj");
        AssertNoReport(await _folder.ReportAsync("src/App/App.csproj"), "Desk.cs:1: CS0246");

        _folder.With("src/App/Missing.cs", "class Missing;");
        var outcome = await _folder.ReportAsync("", "--output", _folder["out/audit.html"], "--min-coverage", "0");
        Assert.Equal((0, ""), (outcome.Status, outcome.Output));
        Assert.Contains(
            "<b>Desk.GrantRole</b> <code class=\"place\">src/App/Desk.cs:1</code>",
            await File.ReadAllTextAsync(_folder["out/audit.html"])
        );

        AssertNoReport(await _folder.ReportAsync("", "--output", _folder["out"]), "cannot be written");
    }

    [Fact]
    public async Task An_error_from_MSBuild_stops_the_report_and_a_warning_does_not()
    {
        const string Trouble = """
            <Target Name="Trouble" AfterTargets="ResolveReferences">
              <Warning Text="A wobble" />
              <Error Text="A fall" Condition="'$(Configuration)' == 'Release'" />
            </Target>
            """;
        await _folder
            .With("App.csproj", Folder.Project(Trouble))
            .With("Desk.cs", "class Desk;")
            .RestoreAsync("App.csproj");

        var warned = await _folder.ReportAsync("", "--min-coverage", "100");

        Assert.Equal(0, warned.Status);
        Assert.Contains("A wobble", warned.Error);
        Assert.Contains("No method was found that changes a role or password.", warned.Output);
        AssertNoReport(await _folder.ReportAsync("", "--configuration", "Release"), "A fall");
    }

    public void Dispose() => _folder.Dispose();

    private static void AssertNoReport(Outcome outcome, string message)
    {
        Assert.True(outcome.Error.Contains(message, StringComparison.Ordinal), outcome.Error);
        Assert.Equal((2, ""), (outcome.Status, outcome.Output));
    }
}
