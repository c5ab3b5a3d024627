using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AuditGen.TestKit;

/// <summary>Applies code fixes as an editor does.</summary>
public static class Fixes
{
    public static async Task<IReadOnlyList<CodeAction>> OfferedFixesAsync(this TestProject project, Diagnostic finding)
    {
        var actions = new List<CodeAction>();
        var document = project.Project.GetDocument(finding.Location.SourceTree)!;
        foreach (
            var provider in Product.CodeFixes.Where(provider => provider.FixableDiagnosticIds.Contains(finding.Id))
        )
        {
            await provider.RegisterCodeFixesAsync(
                new CodeFixContext(document, finding, (action, _) => actions.Add(action), CancellationToken.None)
            );
        }

        return actions;
    }

    /// <summary>Applies one of the fixes offered for the first finding with that id.</summary>
    public static async Task<TestProject> FixAsync(this TestProject project, string id, int choice = 0)
    {
        var finding = (await project.AnalyzeAsync()).First(finding => finding.Id == id);
        return await project.ApplyAsync((await project.OfferedFixesAsync(finding))[choice]);
    }

    /// <summary>Applies that same fix to every finding with the id, through fix-all.</summary>
    public static async Task<TestProject> FixAllAsync(this TestProject project, string id, int choice = 0)
    {
        var findings = (await project.AnalyzeAsync()).Where(finding => finding.Id == id).ToList();
        var provider = Product.CodeFixes.Single(provider => provider.FixableDiagnosticIds.Contains(id));
        var key = (await project.OfferedFixesAsync(findings[0]))[choice].EquivalenceKey;
        var document = project.Project.GetDocument(findings[0].Location.SourceTree)!;
        var context = new FixAllContext(
            document,
            provider,
            FixAllScope.Project,
            key,
            [id],
            new KnownFindings(findings),
            CancellationToken.None
        );
        return await project.ApplyAsync((await provider.GetFixAllProvider()!.GetFixAsync(context))!);
    }

    public static async Task<TestProject> ApplyAsync(this TestProject project, CodeAction action)
    {
        var changed = (await action.GetOperationsAsync(CancellationToken.None))
            .OfType<ApplyChangesOperation>()
            .Single()
            .ChangedSolution;

        // Parsed anew, because a tree that a fix built can bind although its text would not.
        foreach (var document in changed.GetProject(project.Project.Id)!.Documents)
        {
            var text = await document.GetTextAsync();
            changed = changed.WithDocumentText(
                document.Id,
                Microsoft.CodeAnalysis.Text.SourceText.From(text.ToString(), System.Text.Encoding.UTF8)
            );
        }

        return new TestProject(changed.GetProject(project.Project.Id)!);
    }

    private sealed class KnownFindings(IReadOnlyList<Diagnostic> findings) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult<IEnumerable<Diagnostic>>(findings);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) => Task.FromResult(findings.Where(finding => finding.Location.SourceTree?.FilePath == document.FilePath));

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult<IEnumerable<Diagnostic>>([]);
    }
}
