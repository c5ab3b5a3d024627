using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Shared.Marks;

internal static class MarkableFunctions
{
    /// <summary>The method, lambda or local function that the node declares, if it does.</summary>
    public static IMethodSymbol? FunctionAt(
        this SemanticModel model,
        SyntaxNode? node,
        CancellationToken cancellationToken
    )
    {
        var symbol = node switch
        {
            MethodDeclarationSyntax or LocalFunctionStatementSyntax => model.GetDeclaredSymbol(node, cancellationToken),
            LambdaExpressionSyntax => model.GetSymbolInfo(node, cancellationToken).Symbol,
            _ => null,
        };
        return symbol as IMethodSymbol;
    }
}
