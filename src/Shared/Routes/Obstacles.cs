using AuditGen.Shared.Marks;
using AuditGen.Shared.Results;

namespace AuditGen.Shared.Routes;

/// <summary>Why a method cannot be audited by any route.</summary>
internal static class Obstacles
{
    private const string Declare = "Call a declared event at the point where the change is made";
    private const string DeclareInPartial =
        "Declare the event in a type that is partial, as are the types around it, and not file-local";

    /// <summary>
    /// What generated code writes without a qualifier, and a type parameter of the same name would hide.
    /// </summary>
    private static readonly ImmutableHashSet<string> ReservedNames =
    [
        .. "var dynamic nint nuint AuditVerdict AuditResults KnownResults".Split(' '),
    ];

    /// <summary>The cause and the fix, or null where nothing stands in the way.</summary>
    public static (string Cause, string Fix)? Find(
        IMethodSymbol method,
        Compilation compilation,
        CancellationToken cancellationToken
    )
    {
        if (method.IsDeclaredEvent())
        {
            var canBeJoined = method.ContainingType.CanBeExtended() && !method.IsVararg;
            return canBeJoined ? null : ("generated code cannot join its type", DeclareInPartial);
        }

        if (method.IsExtern || method is { IsPartialDefinition: true, PartialImplementationPart: null })
        {
            return ("it has no body", "Mark a method that calls it, or make it a 'partial void' to declare an event");
        }

        if (method.IsVararg)
        {
            return ("its __arglist cannot be passed on", "Use a params parameter");
        }

        if (Iterators.IsIterator(method, cancellationToken))
        {
            return (
                "it is an iterator, which runs only as far as it is enumerated, after the call has returned",
                Declare
            );
        }

        if (Iterators.FindReturnedStream(method, cancellationToken) is { } stream)
        {
            return ($"it returns the iterator '{stream}', which runs only after the call has returned", Declare);
        }

        if (EndsLater(method.ReturnType))
        {
            return (
                "only the end of a Task or ValueTask can be observed, "
                    + $"and it returns '{method.ReturnType.ToDisplayString()}'",
                "Await that in an async Task method, and mark that one"
            );
        }

        return FindHiddenType(method, compilation) ?? FindNameClash(method, compilation);
    }

    private static (string Cause, string Fix)? FindHiddenType(IMethodSymbol method, Compilation compilation)
    {
        if (method.ContainingType.SelfAndContainingTypes().FirstOrDefault(Nameable.IsObsoleteAsError) is { } retired)
        {
            return ($"generated code cannot name '{retired.Name}', which is obsolete as an error", "Remove the mark");
        }

        var parts = method.WrittenTypes().Select(type => type.FindHiddenPart(compilation.Assembly, compilation));
        if (parts.FirstOrDefault(part => part is not null) is not { } hidden)
        {
            return null;
        }

        var fix = hidden.IsBehindAlias(compilation)
            ? $"Add 'global' to the aliases of {hidden.ContainingAssembly.Name}"
            : $"Make '{hidden.Name}' internal";
        return ($"generated code cannot name the type '{hidden.Name}'", $"{fix}, or call a declared event");
    }

    private static (string Cause, string Fix)? FindNameClash(IMethodSymbol method, Compilation compilation)
    {
        if (!compilation.Assembly.GlobalNamespace.GetTypeMembers("var").IsEmpty)
        {
            return (
                "the type 'var' hides a keyword that generated code needs",
                "Rename it, or move it into a namespace"
            );
        }

        var names = method.AllTypeParameters().Select(parameter => parameter.Name).ToList();
        if (names.GroupBy(name => name).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            return ($"its type parameter '{repeated.Key}' hides another", "Rename one of them");
        }

        return names.Find(ReservedNames.Contains) is { } reserved
            ? ($"its type parameter '{reserved}' hides a name that generated code needs", "Rename it")
            : null;
    }

    private static bool EndsLater(ITypeSymbol type) =>
        type.IsTask()
            ? type is INamedTypeSymbol { TypeArguments: [var result] } && IsAwaitable(result)
            : IsAwaitable(type);

    private static bool IsAwaitable(ITypeSymbol type)
    {
        var candidates = type is ITypeParameterSymbol parameter ? parameter.ConstraintTypes : [type.WithoutNullable()];
        return candidates
            .SelectMany(candidate => candidate.SelfAndBaseTypes())
            .Any(candidate => !candidate.GetMembers("GetAwaiter").IsEmpty);
    }
}
