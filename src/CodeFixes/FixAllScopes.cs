using Microsoft.CodeAnalysis.CodeFixes;

namespace AuditGen.CodeFixes;

internal static class FixAllScopes
{
    /// <summary>
    /// The findings in the document, project or solution that is to be fixed, each with its document.
    /// </summary>
    public static async Task<List<(Document Document, Diagnostic Diagnostic)>> FindingsAsync(this FixAllContext context)
    {
        var findings = new List<(Document, Diagnostic)>();
        foreach (var project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
        {
            var pending = context is { Scope: FixAllScope.Document, Document: { } only }
                ? context.GetDocumentDiagnosticsAsync(only)
                : context.GetAllDiagnosticsAsync(project);
            findings.AddRange(
                (await pending.ConfigureAwait(false))
                    .Where(diagnostic => project.GetDocument(diagnostic.Location.SourceTree) is not null)
                    .Select(diagnostic => (project.GetDocument(diagnostic.Location.SourceTree)!, diagnostic))
            );
        }

        return findings;
    }
}
