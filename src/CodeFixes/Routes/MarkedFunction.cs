using AuditGen.Analyzers.UnauditedChanges;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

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
    public CSharpSyntaxNode? Body => (CSharpSyntaxNode?)FunctionSyntax.Body(Node);

    public AttributeSyntax MarkSyntax => (AttributeSyntax)Mark.ApplicationSyntaxReference!.GetSyntax();

    public List<IOperation> Operations(CancellationToken cancellationToken) =>
        Body is null ? [] : [.. Model.GetOperation(Node, cancellationToken).DescendantsAndSelf()];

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
        var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        if (!IsFunction(node) || FunctionSyntax.Symbol(node, model, cancellationToken) is not { } function)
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
            : new(document, model, node, function, mark);
    }
}
