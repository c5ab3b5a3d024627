using System.Globalization;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Writes a marked method's attributes again for its explicit implementation. Proxies read <c>[Authorize]</c> and its like from
/// the method that fills the interface slot, and marking a method must not switch them off.
/// </summary>
internal static class AttributeCopier
{
    public static IEnumerable<string> Copy(IMethodSymbol method, Compilation compilation) =>
        method
            .GetAttributes()
            .Where(attribute => IsForFrameworks(attribute) && CanBeWritten(attribute, compilation))
            .Select(Write);

    /// <summary>The others instruct a compiler or a tool about the one method that they stand on.</summary>
    private static bool IsForFrameworks(AttributeData attribute) =>
        attribute.AttributeClass is { Name: not "ObsoleteAttribute" } type
        && $"{type.ContainingNamespace}." is var space
        && space is not ("AuditGen." or "Microsoft.JSInterop.")
        && !space.StartsWith("System.Runtime.", StringComparison.Ordinal)
        && !space.StartsWith("System.Diagnostics.", StringComparison.Ordinal);

    private static bool CanBeWritten(AttributeData attribute, Compilation compilation)
    {
        return attribute.AttributeConstructor is { } constructor
            && compilation.IsSymbolAccessibleWithin(constructor, compilation.Assembly)
            && attribute
                .ConstructorArguments.Concat(attribute.NamedArguments.Select(argument => argument.Value))
                .All(IsWhole);

        static bool IsWhole(TypedConstant value) =>
            value.Kind switch
            {
                TypedConstantKind.Error => false,
                TypedConstantKind.Array => value.IsNull || value.Values.All(IsWhole),
                _ => value.Value is not ITypeSymbol type
                    || type.Mentioned().All(part => part is not INamedTypeSymbol { IsFileLocal: true }),
            };
    }

    private static string Write(AttributeData attribute)
    {
        var arguments = attribute
            .ConstructorArguments.Select(Write)
            .Concat(
                attribute.NamedArguments.Select(argument =>
                    $"{CodeText.Escape(argument.Key)} = {Write(argument.Value)}"
                )
            );
        return $"[{attribute.AttributeClass!.Code()}({string.Join(", ", arguments)})]";
    }

    private static string Write(TypedConstant value) =>
        value switch
        {
            { IsNull: true } => value.Type is null ? "null" : $"({value.Type.Code()})null",
            { Kind: TypedConstantKind.Array } =>
                $"new {value.Type!.Code()} {{ {string.Join(", ", value.Values.Select(Write))} }}",
            { Value: ITypeSymbol type } => $"typeof({type.Code()})",
            { Value: string or bool or char or int, Kind: TypedConstantKind.Primitive } => value.ToCSharpString(),
            { Value: double or float } =>
                $"({value.Type!.Code()})({WriteReal(Convert.ToDouble(value.Value, CultureInfo.InvariantCulture))})",
            _ => $"({value.Type!.Code()})({Convert.ToString(value.Value, CultureInfo.InvariantCulture)})",
        };

    private static string WriteReal(double number) =>
        double.IsNaN(number) ? "double.NaN"
        : double.IsInfinity(number) ? (number > 0 ? "double.PositiveInfinity" : "double.NegativeInfinity")
        : number.ToString("R", CultureInfo.InvariantCulture) + "d";
}
