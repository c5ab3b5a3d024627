using AuditGen.Shared;
using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.CodeFixes.Routes;

/// <summary>A marked method, operator, accessor, lambda or local function.</summary>
/// <param name="Document">Where <paramref name="Node"/> is.</param>
/// <param name="Model">That document's model.</param>
/// <param name="Node">The declaration that has the body, if any has.</param>
/// <param name="Symbol">What it declares.</param>
/// <param name="Mark">Its <c>[AuditEvent]</c>, which the other part of a partial method may carry.</param>
internal sealed record MarkedFunction(
    Document Document,
    SemanticModel Model,
    SyntaxNode Node,
    IMethodSymbol Symbol,
    AttributeData Mark
)
{
    /// <summary>A block or an expression; null for an abstract method or an automatic accessor.</summary>
    public CSharpSyntaxNode? Body =>
        Node switch
        {
            BaseMethodDeclarationSyntax method => (CSharpSyntaxNode?)method.Body ?? method.ExpressionBody?.Expression,
            AccessorDeclarationSyntax accessor => (CSharpSyntaxNode?)accessor.Body
                ?? accessor.ExpressionBody?.Expression,
            LocalFunctionStatementSyntax local => (CSharpSyntaxNode?)local.Body ?? local.ExpressionBody?.Expression,
            _ => ((LambdaExpressionSyntax)Node).Body,
        };

    public AttributeSyntax MarkSyntax => (AttributeSyntax)Mark.ApplicationSyntaxReference!.GetSyntax();

    public static bool IsFunction(SyntaxNode node) =>
        node
            is BaseMethodDeclarationSyntax
                or AccessorDeclarationSyntax
                or LocalFunctionStatementSyntax
                or LambdaExpressionSyntax;

    public static async Task<MarkedFunction?> FindAsync(
        Document document,
        SyntaxNode node,
        CancellationToken cancellationToken
    )
    {
        var model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        var symbol =
            node is LambdaExpressionSyntax
                ? model?.GetSymbolInfo(node, cancellationToken).Symbol
                : model?.GetDeclaredSymbol(node, cancellationToken);
        if (symbol is not IMethodSymbol function || !IsFunction(node))
        {
            return null;
        }

        if (function.FindAuditAttribute(AuditAttributes.Event) is not { ApplicationSyntaxReference: not null } mark)
        {
            return null;
        }

        var part = function.PartialImplementationPart?.BodyDeclaration(cancellationToken);
        return document.Project.GetDocument(part?.SyntaxTree) is { } other and not SourceGeneratedDocument
            ? await FindAsync(other, part!, cancellationToken).ConfigureAwait(false)
            : new(document, model!, node, function, mark);
    }
}
