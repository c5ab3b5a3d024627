using System.Composition;
using AuditGen.Analyzers;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>Fixes AUDIT002 with a mark that records, or with an exemption.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(UnauditedChangeFixProvider))]
[Shared]
public sealed class UnauditedChangeFixProvider : CodeFixProvider
{
    private const string MarkKey = "AuditGen.Mark";
    private const string ExemptKey = "AuditGen.Exempt";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [DiagnosticIds.UnauditedChange];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => new OneAfterAnother();

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var solution = context.Document.Project.Solution;
        foreach (var diagnostic in context.Diagnostics)
        {
            // The exemption is never offered alone: dotnet format applies the first fix of the first finding to all of them.
            if (
                await UnauditedFunction
                    .FindAsync(context.Document, diagnostic, context.CancellationToken)
                    .ConfigureAwait(false)
                    is { } function
                && await Marking.IsPossibleAsync(solution, function, context.CancellationToken).ConfigureAwait(false)
            )
            {
                context.RegisterCodeFix(
                    CodeAction.Create(
                        $"Record it as {function.EventName}",
                        token => Marking.MarkAsync(solution, [function], token),
                        MarkKey
                    ),
                    diagnostic
                );
                context.RegisterCodeFix(
                    CodeAction.Create(
                        "Exempt it from auditing",
                        token => Marking.ExemptAsync(solution, [function], token),
                        ExemptKey
                    ),
                    diagnostic
                );
            }
        }
    }

    /// <summary>Several findings can need one edit, such as a <c>partial</c> or a <c>using</c>, which merging them as text would repeat or drop.</summary>
    private sealed class OneAfterAnother : FixAllProvider
    {
        public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext) =>
            Task.FromResult<CodeAction?>(
                CodeAction.Create(
                    fixAllContext.CodeActionEquivalenceKey == ExemptKey ? "Exempt every change" : "Record every change",
                    token => FixAsync(fixAllContext, token),
                    fixAllContext.CodeActionEquivalenceKey
                )
            );

        private static async Task<Solution> FixAsync(FixAllContext context, CancellationToken cancellationToken)
        {
            var functions = new List<UnauditedFunction>();
            foreach (var (document, diagnostic) in await context.FindingsAsync().ConfigureAwait(false))
            {
                if (
                    await UnauditedFunction.FindAsync(document, diagnostic, cancellationToken).ConfigureAwait(false) is
                    { } function
                )
                {
                    functions.Add(function);
                }
            }

            // A project has a copy of each file for each target framework, and the first speaks for them all.
            List<UnauditedFunction> distinct =
            [
                .. functions
                    .GroupBy(function => (function.Node.SyntaxTree.FilePath, function.Node.Span))
                    .Select(same => same.First()),
            ];
            return context.CodeActionEquivalenceKey == ExemptKey
                ? await Marking.ExemptAsync(context.Solution, distinct, cancellationToken).ConfigureAwait(false)
                : await Marking.MarkAsync(context.Solution, distinct, cancellationToken).ConfigureAwait(false);
        }
    }
}
