namespace AuditGen.Shared.Routes;

/// <summary>
/// Knows the methods that a framework or the runtime calls by convention, with no call in any source to intercept.
/// </summary>
internal static class EntryPoints
{
    private const string Mvc = "Microsoft.AspNetCore.Mvc";

    private static readonly Dictionary<string, string> CallersByAttribute = new()
    {
        ["ModuleInitializerAttribute"] = "the runtime",
        ["UnmanagedCallersOnlyAttribute"] = "native code",
        ["OnSerializingAttribute"] = "a serializer",
        ["OnSerializedAttribute"] = "a serializer",
        ["OnDeserializingAttribute"] = "a serializer",
        ["OnDeserializedAttribute"] = "a serializer",
        ["JSInvokableAttribute"] = "JavaScript interop",
        ["FunctionNameAttribute"] = "Azure Functions",
        ["FunctionAttribute"] = "Azure Functions",
        ["LambdaFunctionAttribute"] = "AWS Lambda",
        ["OperationContractAttribute"] = "WCF",
        ["WebMethodAttribute"] = "ASP.NET",
        ["KernelFunctionAttribute"] = "Semantic Kernel",
        ["McpServerToolAttribute"] = "the MCP server",
        ["CapSubscribeAttribute"] = "CAP",
        ["ActivityAttribute"] = "the workflow engine",
        ["MutationAttribute"] = "the GraphQL server",
        ["MutationTypeAttribute"] = "the GraphQL server",
        ["ExtendObjectTypeAttribute"] = "the GraphQL server",
    };

    /// <summary>
    /// Who calls the method when it is a member of <paramref name="owner"/>, which may have inherited it; null for
    /// nobody.
    /// </summary>
    public static string? CallerOf(IMethodSymbol method, INamedTypeSymbol owner, Compilation compilation) =>
        CallerByAttribute(method, owner) ?? CallerByConvention(method, owner, compilation);

    /// <summary>Whether the method is an MVC action or a Razor Pages handler of <paramref name="owner"/>.</summary>
    public static bool IsEndpoint(IMethodSymbol method, INamedTypeSymbol owner, Compilation compilation)
    {
        var isPlainInstanceMethod = method is { IsStatic: false, Arity: 0, MethodKind: MethodKind.Ordinary };
        if (!isPlainInstanceMethod || !IsDeclaredPublic(method) || owner.TypeKind != TypeKind.Class)
        {
            return false;
        }

        if (HasAttribute(owner, "PageModelAttribute"))
        {
            return method.Name is ['O', 'n', >= 'A' and <= 'Z', ..] && !HasAttribute(method, "NonHandlerAttribute");
        }

        return IsController(owner, compilation) && !HasAttribute(method, "NonActionAttribute");
    }

    /// <summary>Whether the filter of AuditGen.AspNetCore records the method when the framework calls it.</summary>
    public static bool IsRecordedEndpoint(IMethodSymbol method, Compilation compilation) =>
        Filters.Fit(method)
        && IsEndpoint(method, method.ContainingType, compilation)
        && compilation.HasReference(Filters.WebPackage);

    /// <summary>
    /// Whether the method or its class has a route of MVC's, as a service has that a feature provider makes a
    /// controller.
    /// </summary>
    public static bool HasMvcRoute(IMethodSymbol method) =>
        method
            .GetAttributes()
            .Concat(method.ContainingType.GetAttributes())
            .Any(attribute => attribute.AttributeClass.IsAssignableTo($"{Mvc}.Routing", "IRouteTemplateProvider"));

    private static string? CallerByAttribute(IMethodSymbol method, INamedTypeSymbol owner)
    {
        var attributes = method.GetAttributes().AddRange(IsDeclaredPublic(method) ? owner.GetAttributes() : []);
        foreach (var attribute in attributes)
        {
            if (attribute.AttributeClass is { } type && CallersByAttribute.TryGetValue(type.Name, out var caller))
            {
                return caller;
            }
        }

        return method.LibraryAttributes().FirstOrDefault(Libraries.NamesEntryPoint) is { } entry
            ? $"the library that reads [{Libraries.ShortName(entry)}]"
            : null;
    }

    private static string? CallerByConvention(IMethodSymbol method, INamedTypeSymbol owner, Compilation compilation) =>
        method switch
        {
            { Name: "Main", IsStatic: true } => "the runtime",
            _ when !IsDeclaredPublic(method) => null,
            { Name: "BindAsync" or "TryParse", IsStatic: true }
                when compilation.HasReference("Microsoft.AspNetCore.Http.Extensions") =>
                "ASP.NET Core's parameter binding",
            { Name: "Configure" or "ConfigureServices" or "ConfigureContainer" }
                when owner.Name.StartsWith("Startup", StringComparison.Ordinal) => "the host",
            { Name: "Handle" or "HandleAsync" or "Handles" or "Consume" or "ConsumeAsync" or "Consumes" }
                when compilation.HasReference("Wolverine") => "Wolverine",
            _ when IsGraphQLMutationType(owner) && compilation.HasReference("HotChocolate.Types") =>
                "the GraphQL server",
            { IsStatic: true } => null,
            _ when IsEndpoint(method, owner, compilation) => "ASP.NET Core",
            _ when owner.IsAssignableTo("Microsoft.AspNetCore.SignalR", "Hub") => "SignalR",
            { Name: "Invoke" or "InvokeAsync" }
                when IsConventionalMiddleware(method, owner) || IsViewComponent(owner) => "ASP.NET Core",
            _ => null,
        };

    private static bool IsDeclaredPublic(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;

    private static bool IsController(INamedTypeSymbol type, Compilation compilation)
    {
        if (HasAttribute(type, "NonControllerAttribute"))
        {
            return false;
        }

        var isNamedAsOne =
            IsDeclaredPublic(type)
            && type.ContainingType is null
            && type.Name.EndsWith("Controller", StringComparison.OrdinalIgnoreCase)
            && compilation.HasReference($"{Mvc}.Core");
        return isNamedAsOne
            || HasAttribute(type, "ControllerAttribute")
            || HasAttribute(type, "ApiControllerAttribute");
    }

    private static bool IsViewComponent(INamedTypeSymbol type) =>
        type.Name.EndsWith("ViewComponent", StringComparison.Ordinal) || HasAttribute(type, "ViewComponentAttribute");

    private static bool IsGraphQLMutationType(INamedTypeSymbol type) =>
        type.Name.EndsWith("Mutation", StringComparison.Ordinal)
        || type.Name.EndsWith("Mutations", StringComparison.Ordinal);

    private static bool IsConventionalMiddleware(IMethodSymbol method, INamedTypeSymbol owner) =>
        method.Parameters is [var first, ..]
        && first.Type.Is("Microsoft.AspNetCore.Http", "HttpContext")
        && !owner.IsAssignableTo("Microsoft.AspNetCore.Http", "IMiddleware");

    private static bool HasAttribute(INamedTypeSymbol type, string name) =>
        type.SelfAndBaseTypes().Any(candidate => HasAttribute((ISymbol)candidate, name));

    private static bool HasAttribute(ISymbol symbol, string name) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == name);
}
