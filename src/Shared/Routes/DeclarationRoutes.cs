using AuditGen.Shared.Marks;

namespace AuditGen.Shared.Routes;

/// <summary>The unrecordable routes that a marked method has by being what it is, whoever calls it.</summary>
internal static class DeclarationRoutes
{
    /// <summary>Whether the generator writes a recorder. It does even for some refused methods, so that their direct calls are recorded if the error is suppressed.</summary>
    public static bool GetsRecorder(
        IMethodSymbol method,
        Compilation compilation,
        CancellationToken cancellationToken
    ) =>
        RefuseKind(method) is null
        && method is { CanBeReferencedByName: true, ContainingType.CanBeReferencedByName: true }
        && !method.HasUnresolvedType()
        && Obstacles.Find(method, compilation, cancellationToken) is null
        && (method.IsDeclaredEvent() || MethodAccess.Of(method, compilation) != Access.None);

    /// <summary>Refuses the kinds of function that no call names, or whose end no caller sees.</summary>
    public static Refusal? RefuseKind(IMethodSymbol method) =>
        method switch
        {
            { MethodKind: MethodKind.AnonymousFunction } => new("it is a lambda, which is called through a delegate"),
            { MethodKind: MethodKind.LocalFunction } => new(
                "it is a local function, whose calls cannot be intercepted"
            ),
            { IsAbstract: true } => new(
                "it has no body, and its implementations do not inherit the mark",
                Remedy.MoveMark
            ),
            { AssociatedSymbol: not null } => new("it is an accessor, whose calls cannot be intercepted"),
            { MethodKind: MethodKind.ExplicitInterfaceImplementation } => new(
                "it is an explicit implementation, which is called only through its interface"
            ),
            { MethodKind: not MethodKind.Ordinary } => new(
                "the compiler calls it, with no call in the source to intercept"
            ),
            _ when method.ContainingType.IsExtensionBlock() => new(
                "it is in an extension block, whose calls are not intercepted"
            ),
            { ContainingType.TypeKind: TypeKind.Interface, IsVirtual: true } => new(
                "it is a default implementation, which a class can replace"
            ),
            { IsAsync: true, ReturnsVoid: true } => new("it is async void, so its caller never learns how it ended"),
            _ => null,
        };

    /// <summary>Refuses the other ways into an ordinary method with a body.</summary>
    public static Refusal? RefuseCallers(IMethodSymbol method, Compilation compilation)
    {
        if (method.IsOverride)
        {
            return new("it is an override, which is called through its base class");
        }

        if (IsCalledByPattern(method))
        {
            return new(
                $"the compiler calls a method named {method.Name} by pattern, with no call in the source to intercept"
            );
        }

        if (
            EntryPoints.CallerOf(method, method.ContainingType, compilation) is { } caller
            && !EntryPoints.IsRecordedEndpoint(method, compilation)
        )
        {
            var needsOnlyThePackage =
                EntryPoints.IsEndpoint(method, method.ContainingType, compilation) && EntryPoints.FitsTheFilter(method);
            var advice =
                $"Reference {EntryPoints.WebPackage} and call builder.AddAuditGen(), or move its body into a private marked method that it calls";
            return new($"{caller} calls it as an entry point", Advice: needsOnlyThePackage ? advice : null);
        }

        return MethodAccess.Of(method, compilation) == Access.None
            ? new("it is not accessible to the generated code that would record it", Remedy.AddPartial)
            : null;
    }

    // Add is left to its uses: collection initializers and collection expressions show it, and most methods of that name are in neither.
    private static bool IsCalledByPattern(IMethodSymbol method) =>
        (!method.IsStatic || method.IsExtensionMethod)
        && method.Name switch
        {
            "GetEnumerator"
            or "GetAsyncEnumerator"
            or "MoveNext"
            or "MoveNextAsync"
            or "DisposeAsync"
            or "GetAwaiter"
            or "GetPinnableReference"
            or "Deconstruct"
            or "Slice" => true,
            "GetResult" => method.Parameters.IsEmpty,
            "Dispose" => method.ContainingType.IsRefLikeType,
            "Equals" or "PrintMembers" => method.ContainingType.IsRecord,
            _ => false,
        };
}
