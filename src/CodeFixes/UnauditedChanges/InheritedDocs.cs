using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>
/// Generated code takes over the interface slot of a marked method. A bare <c>inheritdoc</c> would then have nothing to
/// inherit from, so it is told where to look.
/// </summary>
internal static class InheritedDocs
{
    private static readonly SymbolDisplayFormat TypeFormat =
        SymbolDisplayFormat.MinimallyQualifiedFormat.WithMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.UseSpecialTypes
                | SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers
                | SymbolDisplayMiscellaneousOptions.ExpandValueTuple
        );

    public static SyntaxNode Keep(SyntaxNode function, SemanticModel model, CancellationToken cancellationToken)
    {
        var bare = function
            .GetLeadingTrivia()
            .Select(trivia => trivia.GetStructure())
            .OfType<DocumentationCommentTriviaSyntax>()
            .SelectMany(comment => comment.Content.OfType<XmlEmptyElementSyntax>())
            .FirstOrDefault(element => element is { Name.LocalName.ValueText: "inheritdoc", Attributes: [] });
        if (bare is null || SlotOf(model.GetDeclaredSymbol(function, cancellationToken)) is not { } slot)
        {
            return function;
        }

        var target = XmlTextAttribute("cref", CrefOf(slot.OriginalDefinition, model, function.SpanStart));
        return function.ReplaceNode(bare, bare.AddAttributes(target.WithLeadingTrivia(Space)));
    }

    private static IMethodSymbol? SlotOf(ISymbol? member)
    {
        if (member is not IMethodSymbol { MethodKind: MethodKind.Ordinary, IsOverride: false })
        {
            return null;
        }

        var type = member.ContainingType;
        return type
            .AllInterfaces.SelectMany(contract => contract.GetMembers(member.Name))
            .OfType<IMethodSymbol>()
            .FirstOrDefault(slot =>
                SymbolEqualityComparer.Default.Equals(type.FindImplementationForInterfaceMember(slot), member)
            );
    }

    private static string CrefOf(IMethodSymbol slot, SemanticModel model, int position)
    {
        var typeParameters = slot.IsGenericMethod
            ? $"<{string.Join(", ", slot.TypeParameters.Select(parameter => parameter.Name))}>"
            : "";
        var isOverloaded = slot.ContainingType.GetMembers(slot.Name).Length > 1;
        var parameters = isOverloaded ? $"({string.Join(", ", slot.Parameters.Select(Describe))})" : "";
        return $"{Name(slot.ContainingType)}.{slot.Name}{typeParameters}{parameters}"
            .Replace('<', '{')
            .Replace('>', '}');

        string Name(ITypeSymbol type) => type.ToMinimalDisplayString(model, position, TypeFormat);

        string Describe(IParameterSymbol parameter) =>
            parameter.RefKind switch
            {
                RefKind.None => Name(parameter.Type),
                RefKind.Out => $"out {Name(parameter.Type)}",
                RefKind.Ref => $"ref {Name(parameter.Type)}",
                _ => $"in {Name(parameter.Type)}",
            };
    }
}
