using AuditGen.Shared;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Misuse;

/// <summary>One of AuditGen's attributes, where it is written, with the symbol that it lands on.</summary>
internal readonly record struct AttributeUse(SyntaxNodeAnalysisContext Context, ISymbol Symbol, AttributeData Attribute)
{
    /// <summary>An argument that is missing or does not compile is the compiler's to report.</summary>
    public bool HasArgument => Attribute.ConstructorArguments is [{ Kind: not TypedConstantKind.Error }];

    public void Report(DiagnosticDescriptor rule, params object[] arguments) =>
        Context.ReportDiagnostic(Diagnostic.Create(rule, Context.Node.GetLocation(), arguments));
}

internal static class AttributeUses
{
    /// <summary>
    /// Starts from the attributes that are written, which are far fewer than the symbols that could have one.
    /// </summary>
    public static void RegisterAttributeAction(
        this AnalysisContext context,
        string name,
        Action<AttributeUse> action
    ) =>
        context.RegisterSyntaxNodeAction(
            written =>
            {
                var uses =
                    from symbol in SymbolsOf(written.Node.Parent?.Parent, written)
                    from attribute in symbol.GetAttributes()
                    where attribute.AttributeClass.Is("AuditGen", name) && IsWrittenAt(attribute, written.Node)
                    select new AttributeUse(written, symbol, attribute);
                foreach (var use in uses)
                {
                    action(use);
                }
            },
            SyntaxKind.Attribute
        );

    private static bool IsWrittenAt(AttributeData attribute, SyntaxNode node) =>
        attribute.ApplicationSyntaxReference is { } reference
        && reference.Span == node.Span
        && reference.SyntaxTree == node.SyntaxTree;

    private static IEnumerable<ISymbol> SymbolsOf(SyntaxNode? owner, SyntaxNodeAnalysisContext context)
    {
        var (model, token) = (context.SemanticModel, context.CancellationToken);
        IEnumerable<ISymbol?> declared = owner switch
        {
            null or CompilationUnitSyntax => [],
            BaseFieldDeclarationSyntax field => field.Declaration.Variables.Select(variable =>
                model.GetDeclaredSymbol(variable, token)
            ),
            LambdaExpressionSyntax lambda => [model.GetSymbolInfo(lambda, token).Symbol],
            _ => [model.GetDeclaredSymbol(owner, token)],
        };

        // A target such as "property:" or "field:" sends the attribute to a member that the compiler adds.
        var hasTarget = context.Node.Parent is AttributeListSyntax { Target: not null };
        return declared.OfType<ISymbol>().SelectMany(symbol => hasTarget ? Related(symbol) : [symbol]);
    }

    private static IEnumerable<ISymbol> Related(ISymbol symbol)
    {
        var type = symbol as INamedTypeSymbol ?? symbol.ContainingType;
        return (type?.GetMembers() ?? []).Prepend(symbol).Distinct(SymbolEqualityComparer.Default);
    }
}
