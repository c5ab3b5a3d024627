using AuditGen.Shared.Fields;

namespace AuditGen.Shared.Routes;

/// <summary>Knows the methods that a framework or the runtime calls by convention, with no call in any source to intercept.</summary>
internal static class EntryPoints
{
    public const string WebPackage = "AuditGen.AspNetCore";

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

    /// <summary>Who calls the method when it is a member of <paramref name="owner"/>, which may have inherited it; null for nobody.</summary>
    public static string? CallerOf(IMethodSymbol method, INamedTypeSymbol owner, Compilation compilation)
    {
        var isPublic = method.DeclaredAccessibility == Accessibility.Public;
        foreach (
            var attribute in isPublic ? method.GetAttributes().AddRange(owner.GetAttributes()) : method.GetAttributes()
        )
        {
            if (attribute.AttributeClass is { } type && CallersByAttribute.TryGetValue(type.Name, out var caller))
            {
                return caller;
            }
        }

        return method switch
        {
            { Name: "Main", IsStatic: true } => "the runtime",
            _ when !isPublic => null,
            { Name: "BindAsync" or "TryParse", IsStatic: true }
                when References(compilation, "Microsoft.AspNetCore.Http.Extensions") =>
                "ASP.NET Core's parameter binding",
            { Name: "Configure" or "ConfigureServices" or "ConfigureContainer" }
                when owner.Name.StartsWith("Startup", StringComparison.Ordinal) => "the host",
            { Name: "Handle" or "HandleAsync" or "Handles" or "Consume" or "ConsumeAsync" or "Consumes" }
                when References(compilation, "Wolverine") => "Wolverine",
            _ when IsGraphQLMutationType(owner) && References(compilation, "HotChocolate.Types") =>
                "the GraphQL server",
            { IsStatic: true } => null,
            _ when IsEndpoint(method, owner, compilation) => "ASP.NET Core",
            _ when owner.IsAssignableTo("Microsoft.AspNetCore.SignalR", "Hub") => "SignalR",
            { Name: "Invoke" or "InvokeAsync" }
                when IsConventionalMiddleware(method, owner)
                    || owner.Name.EndsWith("ViewComponent", StringComparison.Ordinal)
                    || HasAttribute(owner, "ViewComponentAttribute") => "ASP.NET Core",
            _ => null,
        };
    }

    /// <summary>Whether the method is an MVC action or a Razor Pages handler of <paramref name="owner"/>.</summary>
    public static bool IsEndpoint(IMethodSymbol method, INamedTypeSymbol owner, Compilation compilation)
    {
        if (
            method
                is not {
                    DeclaredAccessibility: Accessibility.Public,
                    IsStatic: false,
                    IsGenericMethod: false,
                    MethodKind: MethodKind.Ordinary
                }
            || owner.TypeKind != TypeKind.Class
        )
        {
            return false;
        }

        if (HasAttribute(owner, "PageModelAttribute"))
        {
            return method.Name is ['O', 'n', >= 'A' and <= 'Z', ..] && !HasAttribute(method, "NonHandlerAttribute");
        }

        var isNamedAsController =
            owner is { DeclaredAccessibility: Accessibility.Public, ContainingType: null }
            && owner.Name.EndsWith("Controller", StringComparison.OrdinalIgnoreCase)
            && References(compilation, $"{Mvc}.Core");
        return (
                isNamedAsController
                || HasAttribute(owner, "ControllerAttribute")
                || HasAttribute(owner, "ApiControllerAttribute")
            )
            && !HasAttribute(owner, "NonControllerAttribute")
            && !HasAttribute(method, "NonActionAttribute");
    }

    /// <summary>Whether the filter of AuditGen.AspNetCore records the method when the framework calls it.</summary>
    public static bool IsRecordedEndpoint(IMethodSymbol method, Compilation compilation) =>
        FitsTheFilter(method)
        && IsEndpoint(method, method.ContainingType, compilation)
        && References(compilation, WebPackage);

    /// <summary>The filter hands over boxed arguments, to code that names the method's types.</summary>
    public static bool FitsTheFilter(IMethodSymbol method) =>
        !method.ContainingType.IsGenericType
        && method.Parameters.All(parameter => parameter.RefKind == RefKind.None && parameter.Type.CanBeTypeArgument());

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

    private static bool References(Compilation compilation, string assembly) =>
        compilation.SourceModule.ReferencedAssemblies.Any(reference => reference.Name == assembly);
}
