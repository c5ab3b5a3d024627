using AuditGen.Shared.Fields;
using AuditGen.Shared.Routes;

namespace AuditGen.Shared.Results;

/// <summary>What kind of type a result has.</summary>
internal static class ResultTypes
{
    private const string Mvc = "Microsoft.AspNetCore.Mvc";

    /// <summary>
    /// Whether it is a response that MVC or a minimal API sends, which may hold a value besides its status.
    /// </summary>
    public static bool IsHttpResult(ITypeSymbol type) =>
        type.IsAssignableTo(Mvc, "IActionResult")
        || type.IsAssignableTo($"{Mvc}.Infrastructure", "IConvertToActionResult")
        || type.IsAssignableTo("Microsoft.AspNetCore.Http", "IResult");

    public static bool IsIdentityResult(ITypeSymbol? type) =>
        type.IsAssignableTo("Microsoft.AspNetCore.Identity", "IdentityResult");

    public static bool IsOfFramework(ITypeSymbol type) =>
        IsHttpResult(type)
        || IsIdentityResult(type)
        || type.IsAssignableTo("System.Net.Http", "HttpResponseMessage")
        || type.Is("System.Net", "HttpStatusCode");

    /// <summary>Whether only the running program knows what a value of the type is.</summary>
    public static bool MayBeAnything(ITypeSymbol type) =>
        type
            is { SpecialType: SpecialType.System_Object }
                or { TypeKind: TypeKind.Dynamic }
                or ITypeParameterSymbol { AllowsRefLikeType: false };

    public static bool IsTask(this ITypeSymbol type) =>
        type.Is("System.Threading.Tasks", "Task") || type.Is("System.Threading.Tasks", "ValueTask");

    /// <summary>
    /// The type of what a caller gets in the end: the <c>T</c> of a task, and null where there is no value.
    /// </summary>
    public static ITypeSymbol? Awaited(ITypeSymbol? type)
    {
        if (type is INamedTypeSymbol task && task.IsTask())
        {
            return task.TypeArguments.FirstOrDefault();
        }

        return type?.SpecialType == SpecialType.System_Void ? null : type;
    }

    /// <summary>
    /// Whether code in another file of the compilation can write the type, or for an anonymous one an example of it.
    /// </summary>
    public static bool CanBeNamed(ITypeSymbol type, Compilation compilation)
    {
        if (type.IsAnonymousType)
        {
            return type.VisibleMembers().All(member => CanBeNamed(member.MemberType(), compilation));
        }

        return compilation.IsSymbolAccessibleWithin(type, compilation.Assembly)
            && type.Mentioned().All(part => HasName(part, compilation));
    }

    /// <summary>The type parameters that writing the type takes.</summary>
    public static IEnumerable<ITypeParameterSymbol> ParametersOf(ITypeSymbol type) =>
        type.IsAnonymousType
            ? type.VisibleMembers().SelectMany(member => ParametersOf(member.MemberType()))
            : type.Mentioned().OfType<ITypeParameterSymbol>();

    private static bool HasName(ITypeSymbol type, Compilation compilation) =>
        type switch
        {
            { TypeKind: TypeKind.Error or TypeKind.Pointer or TypeKind.FunctionPointer } => false,
            INamedTypeSymbol { IsFileLocal: true } or { IsAnonymousType: true } => false,
            ITypeParameterSymbol { DeclaringMethod.MethodKind: MethodKind.LocalFunction } => false,
            INamedTypeSymbol => !type.IsBehindAlias(compilation) && !type.IsObsoleteAsError(),
            _ => true,
        };
}
