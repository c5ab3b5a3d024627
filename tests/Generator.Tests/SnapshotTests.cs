using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace AuditGen.Generator.Tests;

/// <summary>
/// The generated text itself, which users step into. A change to it shows up in review as a change to the files under
/// Snapshots.
/// </summary>
public class SnapshotTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Snapshots");

    /// <summary>In the order in which they are generated.</summary>
    private static readonly string[] Files =
    [
        "UserService.9F414772",
        "UserService.9F414772.Interfaces",
        "Calls",
        "KnownResults",
    ];

    [Fact]
    public async Task The_output_for_a_typical_service_is_the_reviewed_one()
    {
        var test = new GeneratorTest { ReferenceAssemblies = new ReferenceAssemblies("net10.0") };
        test.TestState.AdditionalReferences.AddRange(Net100.References.All);
        test.TestState.AdditionalReferences.Add(typeof(AuditLog).Assembly);
        test.TestState.AdditionalReferences.Add(typeof(Microsoft.Extensions.Logging.ILogger).Assembly);
        test.TestState.Sources.Add(("UserService.cs", await ReadAsync("UserService.cs")));
        foreach (var file in Files.Select(name => name + ".AuditGen.g.cs"))
        {
            test.TestState.GeneratedSources.Add((typeof(AuditGenerator), file, await ReadAsync(file)));
        }

        await test.RunAsync();
    }

    private static Task<string> ReadAsync(string file) => File.ReadAllTextAsync(Path.Combine(Folder, file));

    private sealed class GeneratorTest : CSharpSourceGeneratorTest<AuditGenerator, DefaultVerifier>
    {
        protected override ParseOptions CreateParseOptions() => TestProject.ParseOptions;
    }
}
