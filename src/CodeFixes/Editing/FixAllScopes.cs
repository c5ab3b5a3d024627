using Microsoft.CodeAnalysis.CodeFixes;

namespace AuditGen.CodeFixes.Editing;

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
            foreach (var diagnostic in await pending.ConfigureAwait(false))
            {
                if (project.GetDocument(diagnostic.Location.SourceTree) is { } document)
                {
                    findings.Add((document, diagnostic));
                }
            }
        }

        return findings;
    }
}
