using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Knows the properties that a mapping leaves out of the database.</summary>
internal sealed class UnstoredMembers(ProjectIndex project)
{
    private const string Ignore = "Ignore";

    private readonly Once<ILookup<string, ExpressionSyntax>> _ignored = new();

    public bool Contains(ISymbol? member, CancellationToken cancellationToken)
    {
        // A property with accessors of its own may pass its value on to one that is stored.
        if (member is not IPropertySymbol property || !IsAutomatic(property))
        {
            return false;
        }

        return property.GetAttributes().Any(IsUnmapping) || IsIgnoredByModel(property, cancellationToken);
    }

    private static bool IsUnmapping(AttributeData attribute) =>
        ApiNames.Unmappings.Contains(attribute.AttributeClass?.Name ?? "");

    private static bool IsAutomatic(IPropertySymbol property)
    {
        var hasOwnField = property.ContainingType.GetMembers($"<{property.Name}>k__BackingField").Any();
        var getter = property.GetMethod?.GetAttributes() ?? [];
        return hasOwnField || getter.Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute");
    }

    // builder.Ignore(user => user.Password)
    private static ExpressionSyntax? MemberIgnoredBy(ExpressionSyntax use) =>
        use.Arguments().FirstOrDefault()
            is LambdaExpressionSyntax { ExpressionBody: MemberAccessExpressionSyntax member }
            ? member
            : null;

    private bool IsIgnoredByModel(IPropertySymbol property, CancellationToken cancellationToken)
    {
        var ignored = _ignored.Get(() =>
            project
                .UsesOf([Ignore], cancellationToken)[Ignore]
                .Select(MemberIgnoredBy)
                .OfType<ExpressionSyntax>()
                .ToLookup(member => member.Name())
        );
        return ignored[property.Name].Any(member => IsLeftOut(member, property, cancellationToken));
    }

    // An object mapper has an Ignore too, which says nothing of the database.
    private bool IsLeftOut(ExpressionSyntax member, IPropertySymbol property, CancellationToken cancellationToken)
    {
        var model = project.ModelOf(member.SyntaxTree);
        var call = member.FirstAncestorOrSelf<InvocationExpressionSyntax>()!;
        var configuresEntity = model
            .BestSymbol(call, cancellationToken)
            ?.ContainingType?.Name.StartsWith("EntityType", StringComparison.Ordinal);
        return configuresEntity == true
            && SymbolEqualityComparer.Default.Equals(model.BestSymbol(member, cancellationToken), property);
    }
}
