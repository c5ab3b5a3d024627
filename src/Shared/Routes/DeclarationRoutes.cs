using AuditGen.Shared.Marks;

namespace AuditGen.Shared.Routes;

/// <summary>The unrecordable routes that a marked method has by being what it is, whoever calls it.</summary>
internal static class DeclarationRoutes
{
    public static readonly Refusal Inaccessible = new(
        "it is not accessible to the generated code that would record it",
        Remedy.AddPartial
    );

    /// <summary>
    /// Whether the generator writes a recorder. It does even for some refused methods, so that their direct calls are
    /// recorded if the error is suppressed.
    /// </summary>
    public static bool GetsRecorder(IMethodSymbol method, Compilation compilation, CancellationToken cancellationToken)
    {
        var isOfRecordedKind = method.IsNested()
            ? !method.IsAsyncVoid()
            : RefuseKind(method) is null && method.CanBeReferencedByName;
        if (!isOfRecordedKind || !method.ContainingType.CanBeReferencedByName || method.HasUnresolvedType())
        {
            return false;
        }

        if (Obstacles.Find(method, compilation, cancellationToken) is not null)
        {
            return false;
        }

        return method.IsDeclaredEvent()
            || MethodAccess.Of(method, compilation) != Access.None
            || Filters.AreServedBy(method, compilation);
    }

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
            _ when method.IsAsyncVoid() => new("it is async void, so its caller never learns how it ended"),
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

        if (RefuseEntryPoint(method, compilation) is { } entryPoint)
        {
            return entryPoint;
        }

        if (MethodAccess.Of(method, compilation) != Access.None)
        {
            return null;
        }

        // A handler needs no access. Each other use of it is then refused where it stands.
        var isHandler = Filters.AreServedBy(method, compilation) && MapCalls.SeemsMappedInOwnType(method);
        return isHandler ? null : Inaccessible;
    }

    private static Refusal? RefuseEntryPoint(IMethodSymbol method, Compilation compilation)
    {
        var caller = EntryPoints.CallerOf(method, method.ContainingType, compilation);
        if (caller is null || EntryPoints.IsRecordedEndpoint(method, compilation))
        {
            return null;
        }

        var needsOnlyThePackage =
            EntryPoints.IsEndpoint(method, method.ContainingType, compilation) && Filters.Fit(method);
        return new($"{caller} calls it as an entry point", Advice: needsOnlyThePackage ? Refusal.AddWebPackage : null);
    }

    // Add is left to its uses: collection initializers and collection expressions show it, and most methods of that
    // name are in neither.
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
