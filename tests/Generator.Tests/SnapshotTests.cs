using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace AuditGen.Generator.Tests;

/// <summary>The generated text itself, which users step into. A change to it shows up in review as a change to the files under Snapshots.</summary>
public class SnapshotTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Snapshots");

    [Fact]
    public async Task The_output_for_a_typical_service_is_the_reviewed_one()
    {
        var test = new GeneratorTest { ReferenceAssemblies = new ReferenceAssemblies("net10.0") };
        test.TestState.AdditionalReferences.AddRange(Net100.References.All);
        test.TestState.AdditionalReferences.Add(typeof(AuditLog).Assembly);
        test.TestState.AdditionalReferences.Add(typeof(Microsoft.Extensions.Logging.ILogger).Assembly);
        test.TestState.Sources.Add(
            ("UserService.cs", await File.ReadAllTextAsync(Path.Combine(Folder, "UserService.cs")))
        );
        foreach (
            var file in Directory
                .GetFiles(Folder, "*.g.cs")
                .OrderBy(file => file.Contains(".Calls.", StringComparison.Ordinal))
                .ThenBy(file => file.Length)
        )
        {
            test.TestState.GeneratedSources.Add(
                (typeof(AuditGenerator), Path.GetFileName(file), await File.ReadAllTextAsync(file))
            );
        }

        Assert.Equal(3, test.TestState.GeneratedSources.Count);
        await test.RunAsync();
    }

    private sealed class GeneratorTest : CSharpSourceGeneratorTest<AuditGenerator, DefaultVerifier>
    {
        protected override ParseOptions CreateParseOptions() => TestProject.ParseOptions;
    }
}
