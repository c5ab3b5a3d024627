using System.Composition;
using AuditGen.Analyzers;
using AuditGen.Analyzers.ThinRecords;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.CodeFixes.ThinRecords;

/// <summary>
/// Tells the record whom it concerns (AUDIT019), or that the method refused (AUDIT020), where there is a safe place.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ThinRecordFixProvider))]
[Shared]
public sealed class ThinRecordFixProvider : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
    [DiagnosticIds.RecordNamesNobody, DiagnosticIds.HiddenRefusal];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            async (context, document, findings) =>
                await FixAsync(document, findings, context.CancellationToken).ConfigureAwait(false)
        );

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var finding in context.Diagnostics)
        {
            if (Repair.CallOf(finding) is { } call)
            {
                var action = CodeAction.Create(
                    $"Add CurrentAudit.{call}",
                    cancellationToken => FixAsync(context.Document, [finding], cancellationToken),
                    equivalenceKey: finding.Id
                );
                context.RegisterCodeFix(action, finding);
            }
        }

        return Task.CompletedTask;
    }

    private static async Task<Document> FixAsync(
        Document document,
        IEnumerable<Diagnostic> findings,
        CancellationToken cancellationToken
    )
    {
        var root = (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
        var statements =
            from finding in findings
            let call = Repair.CallOf(finding)
            where call is not null
            let place = root.FindNode(finding.AdditionalLocations[0].SourceSpan).FirstAncestorOrSelf<StatementSyntax>()
            select new AuditStatement(place, call);
        return await AuditStatements.AddAsync(document, statements, cancellationToken).ConfigureAwait(false);
    }
}
