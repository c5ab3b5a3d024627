using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.CodeFixes.Editing;

/// <summary>
/// Roslyn's search for references throws while a project has an analyzer that is not built yet, as in a fresh clone.
/// So a fix works on a solution without those, and then hands over its edits.
/// </summary>
internal static class Searchable
{
    public static Solution From(Solution solution)
    {
        foreach (var project in solution.Projects)
        {
            foreach (var missing in project.AnalyzerReferences.OfType<UnresolvedAnalyzerReference>())
            {
                solution = solution.RemoveAnalyzerReference(project.Id, missing);
            }
        }

        return solution;
    }

    /// <summary>A generated document has no counterpart, and stays as it is.</summary>
    public static Document From(Document document) =>
        From(document.Project.Solution).GetDocument(document.Id) ?? document;

    public static async Task<Solution> CopyEditsAsync(
        Solution edited,
        Solution original,
        CancellationToken cancellationToken
    )
    {
        var changed = edited
            .GetChanges(original)
            .GetProjectChanges()
            .SelectMany(project => project.GetChangedDocuments());
        var result = original;
        foreach (var id in changed)
        {
            var root = await edited.GetDocument(id)!.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false);
            result = result.WithDocumentSyntaxRoot(id, root!);
        }

        return result;
    }
}
