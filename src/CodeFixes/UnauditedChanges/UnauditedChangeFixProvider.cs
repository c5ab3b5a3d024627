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
        var solution = context.Document.Project.Solution;
        foreach (var diagnostic in context.Diagnostics)
        {
            // The exemption is never offered alone: dotnet format applies the first fix of the first finding to all of
            // them.
            var function = await UnauditedFunction
                .FindAsync(context.Document, diagnostic, context.CancellationToken)
                .ConfigureAwait(false);
            if (
                function is null
                || !await Marking.IsPossibleAsync(solution, function, context.CancellationToken).ConfigureAwait(false)
            )
            {
                continue;
            }

            var mark = CodeAction.Create(
                $"Record it as {function.Mark.Event}",
                token => Marking.MarkAsync(solution, [function], token),
                MarkKey
            );
            var exempt = CodeAction.Create(
                "Exempt it from auditing",
                token => Marking.ExemptAsync(solution, [function], token),
                ExemptKey
            );
            context.RegisterCodeFix(mark, diagnostic);
            context.RegisterCodeFix(exempt, diagnostic);
        }
    }
}
