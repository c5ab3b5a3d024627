using System.Text;

namespace AuditGen.Package.Tests;

/// <summary>A user's solution on disk.</summary>
public sealed class Consumer
{
    private readonly Feed _feed;

    public Consumer(string folder, Feed feed)
    {
        (Folder, _feed) = (folder, feed);
        Write(
            "Directory.Build.targets",
            $"""
            <Project>
              <PropertyGroup>
                <RestoreAdditionalProjectSources>{feed.Folder}</RestoreAdditionalProjectSources>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
            </Project>
            """
        );
    }

    public string Folder { get; }

    public static string Reference(string project, string attributes = "") =>
        $"""<ProjectReference Include="../{project}/{project}.csproj" {attributes} />""";

    public string Package(string id = "AuditGen", string attributes = "") =>
        $"""<PackageReference Include="{id}" Version="{_feed.Version}" {attributes} />""";

    /// <summary>Adds a project whose one source file is <c>Code.cs</c>. One named App is a program.</summary>
    public Consumer Project(
        string name,
        string items,
        string source,
        string properties = "",
        string framework = "net10.0"
    ) =>
        Write(
                $"{name}/{name}.csproj",
                $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <TargetFramework>{framework}</TargetFramework>
                    <OutputType>{(name == "App" ? "Exe" : "Library")}</OutputType>
                    <UseAppHost>false</UseAppHost>
                    {properties}
                  </PropertyGroup>
                  <ItemGroup>{items}</ItemGroup>
                </Project>
                """
            )
            .Write($"{name}/Code.cs", source);

    /// <summary>
    /// Builds every project with another compiler than the SDK's, which ignores older toolset packages unless it is
    /// told not to.
    /// </summary>
    public Consumer WithCompiler(string version) =>
        Write(
            "Directory.Build.props",
            $"""
            <Project>
              <PropertyGroup><RoslynCompilerType>Custom</RoslynCompilerType><UseSharedCompilation>false</UseSharedCompilation></PropertyGroup>
              <ItemGroup><PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="{version}" PrivateAssets="all" /></ItemGroup>
            </Project>
            """
        );

    public Consumer Write(string path, string text, Encoding? encoding = null)
    {
        var file = new FileInfo(Path.Combine(Folder, path));
        file.Directory!.Create();
        File.WriteAllText(file.FullName, text, encoding ?? new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        return this;
    }

    /// <summary>
    /// Builds a project. A setting is a switch such as <c>-p:Name=value</c>, or an environment variable as
    /// <c>NAME=value</c>.
    /// </summary>
    public Task<Outcome> BuildAsync(string project = "App", params string[] settings) =>
        Dotnet.RunAsync(
            Folder,
            ["build", project, "-tl:off", "-v:q", .. settings.Where(IsSwitch)],
            [.. settings.Where(setting => !IsSwitch(setting))]
        );

    /// <summary>Runs the App that was built.</summary>
    public async Task<Outcome> RunAsync(string framework = "net10.0") =>
        (
            await Dotnet.RunAsync(Folder, [$"App/bin/Debug/{framework}/App.dll"], "DOTNET_ROLL_FORWARD=Major")
        ).Succeeded();

    private static bool IsSwitch(string setting) => setting.StartsWith('-');
}
