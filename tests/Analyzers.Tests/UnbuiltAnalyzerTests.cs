using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Tests;

/// <summary>In a fresh clone, the solution's own analyzers and generators are not built yet.</summary>
public class UnbuiltAnalyzerTests
{
    private const string Unmarked =
        "public class Desk { public virtual void GrantRole(string id) => Console.Write(id); }";

    private const string NotPartial = """
        public interface IDesk { void Grant(string userId); }
        public class Desk : IDesk { [AuditEvent("E")] public void Grant(string userId) { } }
        """;

    private const string MarkedInterface = """
        public interface IDesk { [AuditEvent("E")] void Grant(string userId); }
        public class Desk : IDesk { public void Grant(string userId) { } }
        """;

    [Theory]
    [InlineData("AUDIT002", Unmarked)]
    [InlineData("AUDIT003", NotPartial)]
    [InlineData("AUDIT003", MarkedInterface)]
    public async Task A_fix_that_searches_the_solution_works_and_keeps_the_reference(string id, string source)
    {
        var unbuilt = new UnresolvedAnalyzerReference(Path.Combine(Path.GetTempPath(), "Shop.Generator.dll"));
        var project = new TestProject(TestProject.Of(source).Project.AddAnalyzerReference(unbuilt));

        foreach (var fixedProject in new[] { await project.FixAsync(id), await project.FixAllAsync(id) })
        {
            Assert.DoesNotContain(await fixedProject.AnalyzeAsync(), finding => finding.Id == id);
            Assert.Contains(unbuilt, fixedProject.Project.AnalyzerReferences);
        }
    }
}
