using System.Composition;
using AuditGen.Analyzers;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>Fixes AUDIT002 and AUDIT018 with a mark that records, or with an exemption.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UnauditedChangeFixProvider))]
[Shared]
public sealed class UnauditedChangeFixProvider : CodeFixProvider
{
    private const string MarkKey = "AuditGen.Mark";

    internal const string ExemptKey = "AuditGen.Exempt";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
    [DiagnosticIds.UnauditedChange, DiagnosticIds.UnauditedAccountChange];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => new UnauditedChangeFixAllProvider();

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            var fixes = await FixesForAsync(context.Document, diagnostic, context.CancellationToken)
                .ConfigureAwait(false);
            foreach (var fix in fixes)
            {
                context.RegisterCodeFix(fix, diagnostic);
            }
        }
    }

    private static async Task<CodeAction[]> FixesForAsync(
        Document document,
        Diagnostic diagnostic,
        CancellationToken cancellationToken
    )
    {
        var function = await UnauditedFunction.FindAsync(document, diagnostic, cancellationToken).ConfigureAwait(false);
        if (function is null)
        {
            return [];
        }

        // The exemption is never offered alone: dotnet format applies the first finding's first fix to all of them.
        var solution = document.Project.Solution;
        if (!await Marking.IsPossibleAsync(solution, function, cancellationToken).ConfigureAwait(false))
        {
            return [];
        }

        return
        [
            CodeAction.Create(
                $"Record it as {function.Mark.Event}",
                token => Marking.MarkAsync(solution, [function], token),
                MarkKey
            ),
            CodeAction.Create(
                "Exempt it from auditing",
                token => Marking.ExemptAsync(solution, [function], token),
                ExemptKey
            ),
        ];
    }
}
