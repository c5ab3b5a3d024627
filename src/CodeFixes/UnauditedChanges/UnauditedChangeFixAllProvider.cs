using AuditGen.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>
/// Puts one mark on each path to a change. Several findings can need one edit, such as a <c>partial</c> or a
/// <c>using</c>, which merging them as text would repeat or drop, so they are fixed one after another.
/// </summary>
internal sealed class UnauditedChangeFixAllProvider : FixAllProvider
{
    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        var key = fixAllContext.CodeActionEquivalenceKey;
        var action =
            key == UnauditedChangeFixProvider.ExemptKey
                ? CodeAction.Create("Exempt every change", token => ExemptAsync(fixAllContext, token), key)
                : CodeAction.Create("Record every change", token => MarkAsync(fixAllContext, token), key);
        return Task.FromResult<CodeAction?>(action);
    }

    private static async Task<Solution> ExemptAsync(FixAllContext context, CancellationToken cancellationToken)
    {
        var functions = await FunctionsAsync(context, cancellationToken).ConfigureAwait(false);
        return await Marking.ExemptAsync(context.Solution, functions, cancellationToken).ConfigureAwait(false);
    }

    private static async Task<Solution> MarkAsync(FixAllContext context, CancellationToken cancellationToken)
    {
        var functions = await FunctionsAsync(context, cancellationToken).ConfigureAwait(false);

        // Only a method is sure to take its mark.
        HashSet<SyntaxNode> marked = [.. functions.Select(function => function.Node).OfType<MethodDeclarationSyntax>()];
        var outermost = new List<UnauditedFunction>();
        foreach (var function in functions)
        {
            var project = context.Solution.GetDocument(function.Node.SyntaxTree)!.Project;
            var compilation = (await project.GetCompilationAsync(cancellationToken).ConfigureAwait(false))!;
            if (Analyses.Of(project, compilation).WouldBeCovered(function.Node, marked, cancellationToken))
            {
                marked.Remove(function.Node);
            }
            else
            {
                outermost.Add(function);
            }
        }

        return await Marking.MarkAsync(context.Solution, outermost, cancellationToken).ConfigureAwait(false);
    }

    private static async Task<List<UnauditedFunction>> FunctionsAsync(
        FixAllContext context,
        CancellationToken cancellationToken
    )
    {
        // A project has a copy of each file for each target framework, and the first speaks for them all.
        var findings = (await context.FindingsAsync().ConfigureAwait(false))
            .GroupBy(
                finding => (finding.Document.FilePath, finding.Diagnostic.Location.SourceSpan),
                (_, same) => same.First()
            )
            .OrderBy(finding => finding.Diagnostic.Location.SourceSpan.Start);
        var functions = new List<UnauditedFunction>();
        foreach (var (document, diagnostic) in findings)
        {
            var function = await UnauditedFunction
                .FindAsync(document, diagnostic, cancellationToken)
                .ConfigureAwait(false);
            if (function is not null)
            {
                functions.Add(function);
            }
        }

        return functions;
    }
}
