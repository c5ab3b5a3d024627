using System.Globalization;
using AuditGen.Shared;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Writes attributes and default values again, from their values and not their text, so that they mean the same in any
/// file.
/// </summary>
internal static class Constants
{
    public static IEnumerable<string> Attributes(IEnumerable<AttributeData> attributes, string target = "") =>
        CopiedAttributes.Among(attributes).Select(attribute => $"[{target}{Write(attribute)}]");

    public static string DefaultOf(IParameterSymbol parameter) =>
        parameter.ExplicitDefaultValue is { } value ? Write(value, parameter.Type.WithoutNullable()) : "default";

    private static string Write(AttributeData attribute)
    {
        var named = attribute.NamedArguments.Select(argument =>
            $"{CodeText.Escape(argument.Key)} = {Write(argument.Value)}"
        );
        var arguments = attribute.ConstructorArguments.Select(Write).Concat(named);
        return $"{attribute.AttributeClass!.Code()}({Join(arguments)})";
    }

    private static string Write(TypedConstant constant) =>
        constant switch
        {
            { IsNull: true } => constant.Type is null ? "null" : $"({constant.Type.Code()})null",
            { Kind: TypedConstantKind.Array } =>
                $"new {constant.Type!.Code()} {{ {Join(constant.Values.Select(Write))} }}",
            { Value: ITypeSymbol type } => $"typeof({type.Code()})",
            _ => Write(constant.Value!, constant.Type!),
        };

    private static string Write(object value, ITypeSymbol type)
    {
        var isOwnLiteral = value is string or bool or char or int && type.TypeKind != TypeKind.Enum;
        return isOwnLiteral ? Literal(value) : $"({type.Code()})({Literal(value)})";
    }

    private static string Literal(object value) =>
        value switch
        {
            double or float => Real(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
            decimal number => number.ToString(CultureInfo.InvariantCulture) + "m",
            _ => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false),
        };

    private static string Real(double number) =>
        number switch
        {
            double.NaN => "double.NaN",
            double.PositiveInfinity => "double.PositiveInfinity",
            double.NegativeInfinity => "double.NegativeInfinity",
            _ => number.ToString("R", CultureInfo.InvariantCulture) + "d",
        };
}
