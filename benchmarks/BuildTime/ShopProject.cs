using System.Reflection;

namespace AuditGen.Benchmarks.BuildTime;

/// <summary>
/// A project of <see cref="ServiceCode"/> on disk. It always has the runtime, and the generator and analyzers if asked.
/// </summary>
internal sealed class ShopProject
{
    private static readonly string Repository = typeof(ShopProject)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "RepositoryRoot")
        .Value!;

    public ShopProject(DirectoryInfo root, int lines, bool hasMarks, bool hasAuditGen)
    {
        Folder = root.CreateSubdirectory($"Shop-{Guid.NewGuid():N}").FullName;
        foreach (var (name, text) in ServiceCode.Files(lines, hasMarks))
        {
            File.WriteAllText(Path.Combine(Folder, name), text);
        }

        File.WriteAllText(
            Path.Combine(Folder, "Shop.csproj"),
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><Nullable>enable</Nullable></PropertyGroup>
              <ItemGroup>
                <FrameworkReference Include="Microsoft.AspNetCore.App" />
                <Reference Include="{AppContext.BaseDirectory}AuditGen.dll" />
                <Analyzer Include="{AppContext.BaseDirectory}AuditGen.Generator.dll;{AppContext.BaseDirectory}AuditGen.Analyzers.dll" Condition="{hasAuditGen}" />
              </ItemGroup>
              <PropertyGroup Condition="{hasAuditGen}">
                <CustomAfterDirectoryBuildTargets>{Repository}src/Runtime/buildTransitive/AuditGen.targets</CustomAfterDirectoryBuildTargets>
              </PropertyGroup>
            </Project>
            """
        );
    }

    public string Folder { get; }

    public async Task<string> FindCompilerAsync() =>
        Path.Combine((await Dotnet.RunAsync("msbuild", Folder, "-getProperty:RoslynTargetsPath")).Trim(), "bincore");
}
