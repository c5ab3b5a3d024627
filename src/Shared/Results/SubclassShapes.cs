using AuditGen.Shared.Fields;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Results;

/// <summary>
/// Reads a base type or interface by the names of its subclasses, in its own assembly and in this one.
/// </summary>
internal static class SubclassShapes
{
    public static ResultShape? Read(ITypeSymbol type, ShapeReader reader)
    {
        if (type is not INamedTypeSymbol { IsSealed: false } parent || parent.IsFrameworkType())
        {
            return null;
        }

        if (!parent.IsAbstract && !ResultWords.NamesAnswer(parent.Name))
        {
            return null;
        }

        var children = ChildrenOf(parent, reader.Compilation);
        var names = new CaseNames(
            parent.Name,
            [.. children.Select(child => TypeCases.Named(child, reader))],
            reader.Verb
        );
        if (!names.AreOutcomes && !ResultWords.NamesAnswer(parent.Name))
        {
            return null;
        }

        var cases = children
            .Select((child, index) => TypeCases.Read(child, names[index], reader))
            .OfType<ResultShape>()
            .ToList();

        // Where the base type's members tell, a subclass adds only a name that says failure.
        var own = MemberShapes.ReadOthers(type, reader);
        if (own is not null)
        {
            cases.RemoveAll(@case => !CaseNames.SaysFailure(TypeCases.Named(@case.Type, reader), reader.Verb));
        }

        // Kinds of reply that none calls a failure are only that.
        var hasFailure = cases.Exists(@case => @case is not ResultShape.Fixed { Meaning: Meaning.Undecided });
        return hasFailure ? new ResultShape.Subclasses(type, [.. cases], own) : null;
    }

    private static List<INamedTypeSymbol> ChildrenOf(INamedTypeSymbol parent, Compilation compilation) =>
        [
            .. new[] { parent.ContainingAssembly, compilation.Assembly }
                .Distinct<IAssemblySymbol>(SymbolEqualityComparer.Default)
                .SelectMany(assembly => Subtypes.Of(parent, assembly))
                .Select(child => Constructed(child, parent))
                .OrderBy(child => child.Name, StringComparer.Ordinal),
        ];

    /// <summary>
    /// <c>Result&lt;int&gt;.Failure</c> for <c>Result&lt;T&gt;.Failure</c>. Any other generic stays open, and is known
    /// by its name.
    /// </summary>
    private static INamedTypeSymbol Constructed(INamedTypeSymbol child, INamedTypeSymbol parent)
    {
        if (SymbolEqualityComparer.Default.Equals(child.ContainingType, parent.OriginalDefinition))
        {
            return parent.GetTypeMembers(child.Name, child.Arity).FirstOrDefault() ?? child;
        }

        var isFreeGeneric = child is { Arity: > 0, ContainingType: null } && !child.TypeParameters.Any(HasConstraints);
        var isKnownByParent = isFreeGeneric && child.Arity == parent.Arity && PassesArgumentsOn(child);
        return isKnownByParent ? child.Construct([.. parent.TypeArguments]) : child;
    }

    private static bool PassesArgumentsOn(INamedTypeSymbol child) =>
        Subtypes
            .ParentsOf(child)
            .Select(declared => declared.TypeArguments.Cast<ISymbol>())
            .Any(arguments => arguments.SequenceEqual(child.TypeParameters, SymbolEqualityComparer.Default));

    private static bool HasConstraints(ITypeParameterSymbol parameter) =>
        parameter
            is not {
                ConstraintTypes: [],
                HasReferenceTypeConstraint: false,
                HasValueTypeConstraint: false,
                HasConstructorConstraint: false,
            };
}
