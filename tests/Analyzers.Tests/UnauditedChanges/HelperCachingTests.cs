using AuditGen.Analyzers.UnauditedChanges.Calls;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Analyzers.Tests.UnauditedChanges;

public class HelperCachingTests
{
    private const string Library = """
        public class Db { public void SaveChanges() { } }
        public class Staff { public void Go(User user, Db db) { user.Promote(); db.SaveChanges(); } }
        public class User
        {
            public int Id { get; set; }
            public string Role { get; private set; } = "";
            public void Promote() { }
            public int Age() => 1;
        }
        """;

    [Theory]
    [InlineData("=> 1", "=> 2", IncrementalStepRunReason.Cached)]
    [InlineData("Promote() { }", "Promote() { Role = \"Admin\"; }", IncrementalStepRunReason.Modified)]
    public void A_library_is_searched_again_only_after_an_edit_that_concerns_access(
        string from,
        string to,
        IncrementalStepRunReason expected
    )
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        var tree = CSharpSyntaxTree.ParseText(Library);
        var before = CSharpCompilation.Create("Library", [tree], TestProject.Libraries, options);
        var after = before.ReplaceSyntaxTree(
            tree,
            CSharpSyntaxTree.ParseText(tree.ToString().Replace(from, to, StringComparison.Ordinal))
        );
        var driver = CSharpGeneratorDriver.Create(
            [new CheckedAssemblies().AsSourceGenerator()],
            driverOptions: new(default, trackIncrementalGeneratorSteps: true)
        );

        var result = driver.RunGenerators(before).RunGenerators(after).GetRunResult().Results.Single();

        Assert.Equal(expected, result.TrackedSteps["Helpers"].Single().Outputs.Single().Reason);
    }
}
