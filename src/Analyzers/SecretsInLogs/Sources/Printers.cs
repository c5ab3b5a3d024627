using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Knows which members of an object are shown by <c>ToString</c>, by a destructuring logger and by a serializer.
/// </summary>
internal static class Printers
{
    public const string PrintMembers = WellKnownMemberNames.PrintMembersMethodName;

    // The values of JsonIgnoreCondition that never write a member. The others still write one that is set.
    private const int IgnoreAlways = 1;
    private const int IgnoreWhenWriting = 4;

    public static bool IsFramework(ITypeSymbol type) =>
        type.DeclaringSyntaxReferences.IsEmpty && type.RootNamespace() is "System" or "Microsoft";

    /// <summary>Whether <c>ToString</c> on this collection gives only the name of its type.</summary>
    public static bool HidesElements(ITypeSymbol? type)
    {
        if (type?.WithoutNullable() is not { } collection || SecretCarriers.PrintedContainers.Contains(collection.Name))
        {
            return false;
        }

        var isCollection = collection.Element() is not null || collection.Is("System.Collections", "IDictionary");
        return isCollection && ToStringOf(collection) is null;
    }

    /// <summary>The method, written by hand, that decides what the object's text is.</summary>
    public static IMethodSymbol? HandWritten(ITypeSymbol type)
    {
        if (IsUnnamed(type) || IsFramework(type))
        {
            return null;
        }

        if (ToStringOf(type) is not { } toString || IsFramework(toString.ContainingType))
        {
            return null;
        }

        return IsCompilerWritten(toString)
            ? type.GetMembers(PrintMembers).OfType<IMethodSymbol>().FirstOrDefault(method => !IsCompilerWritten(method))
            : toString;
    }

    /// <summary>Whether a <c>ToString</c> that the compiler or the framework wrote shows the member.</summary>
    public static bool PrintsByDefault(ITypeSymbol owner, ISymbol member)
    {
        if (owner.Name == "HttpRequestMessage")
        {
            return member.Name is "RequestUri" or "Headers";
        }

        if (owner.Name is "UriBuilder" or "HttpRequestHeaders" || ConnectionStrings.IsBuilder(owner))
        {
            return true;
        }

        return IsPublic(member) && !HidesElements(member.ValueType()) && PrintsLikeRecord(owner);
    }

    /// <summary>The renderings by reflection that show the member.</summary>
    public static Rendering Reflected(ITypeSymbol owner, ISymbol member)
    {
        var renderings = member switch
        {
            IPropertySymbol { GetMethod: { } getter } when IsPublic(getter) => Rendering.Destructured
                | Rendering.Serialized,
            IFieldSymbol when IsPublic(member) => owner.IsTupleType ? Rendering.Destructured : Rendering.None,
            _ => (Rendering?)null,
        };
        return renderings is { } shown ? member.GetAttributes().Aggregate(shown, AsAttributeSays) : Rendering.None;
    }

    public static bool IsUnnamed(ITypeSymbol type) => type.IsAnonymousType || type.IsTupleType;

    private static Rendering AsAttributeSays(Rendering renderings, AttributeData attribute) =>
        (attribute.AttributeClass?.Name ?? "") switch
        {
            "JsonIncludeAttribute" => renderings | Rendering.Serialized,
            var name when SecretCarriers.NotDestructured.Contains(name) => renderings & ~Rendering.Destructured,
            var name when SecretCarriers.NotSerialized.Contains(name) && !IsConditional(attribute) => renderings
                & ~Rendering.Serialized,
            _ => renderings,
        };

    private static bool IsConditional(AttributeData ignore) =>
        ignore.NamedArguments.Any(argument =>
            argument
                is {
                    Key: "Condition",
                    Value: { Kind: TypedConstantKind.Enum, Value: not (IgnoreAlways or IgnoreWhenWriting) }
                }
        );

    private static bool IsPublic(ISymbol member) => member.DeclaredAccessibility == Accessibility.Public;

    private static bool PrintsLikeRecord(ITypeSymbol type) =>
        IsUnnamed(type) || type.Name == "Tuple" || (ToStringOf(type) is { } toString && IsCompilerWritten(toString));

    private static IMethodSymbol? ToStringOf(ITypeSymbol type) =>
        type.SelfAndBaseTypes()
            .Where(owner => owner.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType))
            .SelectMany(owner => owner.GetMembers(nameof(ToString)).OfType<IMethodSymbol>())
            .FirstOrDefault(method => method is { IsOverride: true, Parameters.IsEmpty: true });

    private static bool IsCompilerWritten(IMethodSymbol method) =>
        method.IsImplicitlyDeclared
        || method.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute");
}
