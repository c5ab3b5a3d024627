using System.Composition;
using AuditGen.Analyzers;
using AuditGen.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AuditGen.CodeFixes.Routes;

/// <summary>Makes a refused route record, with the edit that its diagnostic names.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class RouteFixProvider : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
    [DiagnosticIds.UnrecordedRoute, DiagnosticIds.NoVisibleCaller];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => new RouteFixAllProvider();

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var original = context.Document.Project.Solution;
        foreach (var diagnostic in context.Diagnostics)
        {
            var edit = await RouteEdit
                .ForAsync(context.Document, diagnostic, context.CancellationToken)
                .ConfigureAwait(false);
            if (edit is not null)
            {
                // One key for every remedy, so that fix-all closes every gap.
                var action = CodeAction.Create(
                    edit.Title,
                    token => ApplyAsync(edit, original, token),
                    nameof(RouteFixProvider)
                );
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    private static async Task<Solution> ApplyAsync(
        RouteEdit edit,
        Solution original,
        CancellationToken cancellationToken
    )
    {
        var edited = await edit.ApplyAsync(cancellationToken).ConfigureAwait(false);
        return await Searchable.CopyEditsAsync(edited, original, cancellationToken).ConfigureAwait(false);
    }
}
