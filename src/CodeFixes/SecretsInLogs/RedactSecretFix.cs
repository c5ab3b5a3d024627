using System.Composition;
using AuditGen.Analyzers;
using AuditGen.Analyzers.SecretsInLogs.Reporting;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.CodeFixes.SecretsInLogs;

/// <summary>
/// Puts a placeholder where the secret is in a logged argument, and keeps the rest of the message, or turns off the
/// switch that lets it in.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
internal sealed class RedactSecretFix : CodeFixProvider
{
    private const string Placeholder = "[REDACTED]";
    private const string Literal = $"\"{Placeholder}\"";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
    [DiagnosticIds.SecretInLog, DiagnosticIds.SecretExposure];

    public override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            async (context, document, diagnostics) =>
                await RedactAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false)
        );

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var model = await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false);
        var fixable = context.Diagnostics.Where(diagnostic =>
            ChangesFor(diagnostic, model!, context.CancellationToken).Count > 0
        );
        foreach (var diagnostic in fixable)
        {
            var action = CodeAction.Create(
                SwitchEdits.IsSwitch(diagnostic) ? "Turn it off" : "Redact the secret",
                cancellationToken => RedactAsync(context.Document, [diagnostic], cancellationToken),
                nameof(RedactSecretFix)
            );
            context.RegisterCodeFix(action, diagnostic);
        }
    }

    private static async Task<Document> RedactAsync(
        Document document,
        ImmutableArray<Diagnostic> diagnostics,
        CancellationToken cancellationToken
    )
    {
        var model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
        var changes = new List<TextChange>();
        var wanted = diagnostics.SelectMany(diagnostic => ChangesFor(diagnostic, model!, cancellationToken));
        foreach (var change in wanted.OrderBy(change => change.Span.Start).ThenByDescending(change => change.Span.End))
        {
            // One finding may lie inside another's argument.
            if (changes.Count == 0 || changes[changes.Count - 1].Span.End <= change.Span.Start)
            {
                changes.Add(change);
            }
        }

        return document.WithText(text.WithChanges(changes));
    }

    /// <summary>
    /// The edits for a finding, or none where a placeholder would not compile or would change what the program does.
    /// </summary>
    private static List<TextChange> ChangesFor(
        Diagnostic diagnostic,
        SemanticModel model,
        CancellationToken cancellationToken
    )
    {
        var root = model.SyntaxTree.GetRoot(cancellationToken);
        if (SwitchEdits.IsSwitch(diagnostic))
        {
            return SwitchEdits.For(diagnostic, root) is { } edit ? [edit] : [];
        }

        var changes = SecretParts
            .Decode(diagnostic)
            .Select(span => root.FullSpan.Contains(span) ? root.FindNode(span, getInnermostNodeForTie: true) : null)
            .Select(node => node is ExpressionSyntax part ? Replace(part, model, cancellationToken) : null)
            .ToList();
        var isRazor = new UserCode(model.Compilation).IsRazor(model.SyntaxTree, cancellationToken);
        return isRazor || changes.Contains(null) ? [] : [.. changes.OfType<TextChange>()];
    }

    private static TextChange? Replace(ExpressionSyntax part, SemanticModel model, CancellationToken cancellationToken)
    {
        if (part.Parent is InterpolationSyntax hole)
        {
            return new(hole.Span, Placeholder);
        }

        if (part.Parent is AnonymousObjectMemberDeclaratorSyntax member)
        {
            return new(part.Span, member.NameEquals is null ? $"{part.GetLastToken().Text} = {Literal}" : Literal);
        }

        if (part.Parent is MemberAccessExpressionSyntax)
        {
            return null;
        }

        var target = model.GetTypeInfo(part, cancellationToken).ConvertedType;
        var text = model.Compilation.GetSpecialType(SpecialType.System_String);
        var takesText = target is not null && model.Compilation.ClassifyConversion(text, target).IsImplicit;
        return takesText || HasInferredType(part, model, cancellationToken) ? new(part.Span, Literal) : null;
    }

    /// <summary>
    /// Whether the parameter takes its type from the argument, as in Serilog's <c>Information&lt;T&gt;</c>.
    /// </summary>
    private static bool HasInferredType(ExpressionSyntax part, SemanticModel model, CancellationToken cancellationToken)
    {
        if (part.Parent is not ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call })
        {
            return false;
        }

        var redacted = call.ReplaceNode(part, SyntaxFactory.ParseExpression(Literal));
        var rebound = model.GetSpeculativeSymbolInfo(
            call.SpanStart,
            redacted,
            SpeculativeBindingOption.BindAsExpression
        );
        return rebound.Symbol is not null
            && model.GetSymbolInfo(call, cancellationToken).Symbol is IMethodSymbol { IsGenericMethod: true };
    }
}
