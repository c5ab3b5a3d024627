using System.IO.Compression;
using System.Text;

namespace AuditGen.Package.Tests;

[Collection(nameof(Feed))]
public class InstallTests(Feed feed)
{
    private const string Strict =
        "<TreatWarningsAsErrors>true</TreatWarningsAsErrors><GenerateDocumentationFile>true</GenerateDocumentationFile>";

    private const string Library = """
        using System.Threading.Tasks;
        using AuditGen;

        /// <summary>Users.</summary>
        public partial class Users : IUsers
        {
            /// <summary>Grants.</summary>
            [AuditEvent("ROLE_CHANGED")]
            public async Task<bool> Grant(string userId, double share) { await Task.Yield(); return Check(userId); }

            [AuditEvent("CHECKED")]
            private bool Check(string userId) => userId != "u2";
        }
        """;

    private const string Contract = """
        public interface IUsers { System.Threading.Tasks.Task<bool> Grant(string userId, double share); }
        public static class Onboarding { public static System.Threading.Tasks.Task Promote(IUsers users) => users.Grant("u2", 0.5); }
        """;

    private const string App = """await new Users().Grant("u1", 0.1); await Onboarding.Promote(new Users());""";

    private static readonly string[] Expected =
    [
        "CHECKED success u1",
        "ROLE_CHANGED success u1",
        "CHECKED failure u2",
        "ROLE_CHANGED failure u2",
    ];

    [Fact]
    public void The_package_has_runtime_analyzers_targets_manual_and_symbols()
    {
        string[] wanted =
        [
            "README.md",
            "docs/rules/AUDIT003.md",
            "buildTransitive/AuditGen.targets",
            "lib/netstandard2.0/AuditGen.xml",
            "lib/net8.0/AuditGen.dll",
            "lib/net10.0/AuditGen.dll",
            "analyzers/dotnet/cs/AuditGen.Generator.dll",
            "analyzers/dotnet/cs/AuditGen.Analyzers.dll",
            "analyzers/dotnet/cs/AuditGen.CodeFixes.dll",
        ];
        using ZipArchive package = Open("nupkg"),
            symbols = Open("snupkg");

        Assert.Empty(wanted.Except(package.Entries.Select(entry => entry.FullName)));
        Assert.NotNull(symbols.GetEntry("lib/net10.0/AuditGen.pdb"));

        ZipArchive Open(string extension) =>
            ZipFile.OpenRead(Path.Combine(feed.Folder, $"AuditGen.{feed.Version}.{extension}"));
    }

    [Theory]
    [InlineData("net10.0", "net10.0", null)]
    [InlineData("netstandard2.0", "net8.0", "4.14.0")]
    [InlineData("net8.0", "net10.0", "5.12.0")]
    public async Task One_reference_in_a_library_records_across_three_projects(
        string libraryFramework,
        string appFramework,
        string? compiler
    )
    {
        var solution = compiler is null ? feed.NewConsumer() : feed.NewConsumer().WithCompiler(compiler);
        solution
            .Project("Contracts", "", Contract, framework: libraryFramework)
            .Project("Library", solution.Package() + Consumer.Reference("Contracts"), Library, Strict, libraryFramework)
            .Project(
                "App",
                Consumer.Reference("Library"),
                App,
                Strict + "<Nullable>enable</Nullable><LangVersion>12</LangVersion>",
                appFramework
            );

        Assert.Empty((await solution.BuildAsync()).Succeeded().Findings);

        // The compiler writes its version into the symbols.
        var symbols = await File.ReadAllTextAsync(
            Path.Combine(solution.Folder, $"App/bin/Debug/{appFramework}/App.pdb"),
            Encoding.Latin1
        );
        Assert.Contains($"compiler-version\0{compiler}", symbols, StringComparison.Ordinal);
        Assert.Equal(Expected, Summary(await solution.RunAsync(appFramework)));
    }

    [Fact]
    public async Task A_library_that_is_itself_packed_passes_the_generator_on()
    {
        var solution = feed.NewConsumer();
        solution
            .Project("AuditGen.Users", solution.Package(), Library + Contract)
            .Project("App", solution.Package("AuditGen.Users"), App);
        (
            await Dotnet.RunAsync(
                solution.Folder,
                ["pack", "AuditGen.Users", "-o", feed.Folder, $"-p:Version={feed.Version}"]
            )
        ).Succeeded();

        (await solution.BuildAsync()).Succeeded();
        Assert.Equal(Expected, Summary(await solution.RunAsync()));
    }

    [Fact]
    public async Task One_import_gives_a_clone_to_every_project()
    {
        var solution = feed.NewConsumer()
            .Write("Directory.Build.props", $"""<Project><Import Project="{feed.Clone}/AuditGen.props" /></Project>""")
            .Project("Library", "", Library + Contract)
            .Project(
                "App",
                Consumer.Reference("Library"),
                App + "\nvoid Show(string password) => System.Console.WriteLine(password); Show(\"\");"
            );

        Assert.Equal(["warning AUDIT001 Code.cs:2"], (await solution.BuildAsync()).Succeeded().Findings);
        Assert.Equal(Expected, Summary(await solution.RunAsync()));
    }

    [Fact]
    public async Task Sources_in_any_encoding_and_line_ending_are_recorded()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        (string Name, Encoding Encoding, string EndOfLine)[] forms =
        [
            ("Bom", new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), "\n"),
            ("Little", Encoding.Unicode, "\r\n"),
            ("Big", Encoding.BigEndianUnicode, "\n"),
            ("Windows", Encoding.GetEncoding(1252), "\r\n"),
            ("Crlf", new UTF8Encoding(), "\r\n"),
        ];
        var solution = feed.NewConsumer();
        solution.Project("App", solution.Package(), string.Concat(forms.Select(form => $"{form.Name}.Run();")));
        foreach (var (name, encoding, endOfLine) in forms)
        {
            var source = $$"""
                // Crème brûlée
                static partial class {{name}}
                {
                    [AuditGen.AuditEvent("ROLE_CHANGED")]
                    static void Grant(string userId) { }

                    public static void Run() => /* déjà */ Grant("zo\u00eb");
                }
                """;
            solution.Write($"App/{name}.cs", source.ReplaceLineEndings(endOfLine), encoding);
        }

        (await solution.BuildAsync()).Succeeded();
        Assert.Equal(
            forms.Select(form => $"{form.Name}.Grant zoë"),
            (await solution.RunAsync()).Records.Select(record =>
                $"{record.GetProperty("operation")} {record.GetProperty("user_id")}"
            )
        );
    }

    [Fact]
    public async Task The_same_sources_in_two_folders_build_to_the_same_bytes()
    {
        var images = new List<byte[]>();
        foreach (var solution in new[] { feed.NewConsumer(), feed.NewConsumer() })
        {
            solution
                .Project(
                    "App",
                    solution.Package(),
                    App + Library.Replace("using ", "//", StringComparison.Ordinal) + Contract,
                    $"<PathMap>{solution.Folder}=/src</PathMap>"
                )
                .Write("App/Usings.cs", "global using System.Threading.Tasks; global using AuditGen;");
            (await solution.BuildAsync()).Succeeded();
            images.Add(await File.ReadAllBytesAsync(Path.Combine(solution.Folder, "App/bin/Debug/net10.0/App.dll")));
        }

        Assert.Equal(images[0], images[1]);
    }

    [Fact]
    public async Task The_sample_runs_from_a_fresh_clone()
    {
        var records = (await Dotnet.RunAsync(feed.Clone, ["run", "--project", "samples/Quickstart"]))
            .Succeeded()
            .Records;

        Assert.Equal(
            ["ROLE_CHANGED success usr_123", "ROLE_CHANGED failure usr_999", "PASSWORD_CHANGED success usr_123"],
            records.Select(Summary)
        );
    }

    private static IEnumerable<string> Summary(Outcome run) => run.Records.Select(Summary);

    private static string Summary(System.Text.Json.JsonElement record) =>
        $"{record.GetProperty("event_type")} {record.GetProperty("outcome")} {record.GetProperty("user_id")}";
}
