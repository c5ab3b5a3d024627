using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Declares the explicit implementation that takes a marked method's place in an interface slot. Frameworks bind,
/// validate and authorize by what reflection shows there, so it repeats the method's names, attributes, defaults and
/// nullability.
/// </summary>
internal sealed class SlotReader(IMethodSymbol slot, IMethodSymbol method, Compilation compilation)
{
    private static readonly SymbolDisplayFormat Annotated =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    private readonly List<ITypeSymbol> _types =
    [
        .. method
            .Parameters.Select(parameter => parameter.Type)
            .Append(method.ReturnType)
            .SelectMany(type => type.Mentioned()),
    ];

    public Slot Read(string recorder)
    {
        var signature = SignatureReader.Read(method, compilation);
        var typeArguments = method
            .ContainingType.SelfAndContainingTypes()
            .Reverse()
            .SelectMany(type => type.TypeArguments)
            .Concat(method.TypeParameters);
        return new(
            [
                .. Constants.Attributes(method.GetAttributes()),
                .. Constants.Attributes(method.GetReturnTypeAttributes(), "return: "),
            ],
            Header(signature),
            IsNullableAware: _types.Exists(IsNotNullable),
            signature,
            recorder,
            new Generics([.. typeArguments.Select(CodeNames.Code)], "").List
        );
    }

    private static bool IsNotNullable(ITypeSymbol type) =>
        type is { IsValueType: false, NullableAnnotation: NullableAnnotation.NotAnnotated }
        && type.SpecialType != SpecialType.System_Void;

    private static string AttributesBefore(ISymbol symbol) =>
        string.Concat(Constants.Attributes(symbol.GetAttributes()).Select(attribute => attribute + " "));

    private string Header(Signature signature)
    {
        var modifiers = (method.IsStatic ? "static " : "") + signature.UnsafePrefix + CodeText.ReturnModifiers(method);
        var generics = new Generics(
            [
                .. method.TypeParameters.Select(parameter =>
                    AttributesBefore(parameter) + CodeText.Escape(parameter.Name)
                ),
            ],
            string.Concat(method.TypeParameters.Select(ConstraintOf))
        );
        var name = $"{slot.ContainingType.Code()}.{signature.Name}{generics.List}";
        var parameters = Join(method.Parameters.Select(Declare));
        return $"{modifiers}{method.ReturnType.ToDisplayString(Annotated)} {name}({parameters}){generics.Constraints}";
    }

    /// <summary>Without one, an explicit implementation takes <c>T?</c> for <c>Nullable&lt;T&gt;</c>.</summary>
    private string ConstraintOf(ITypeParameterSymbol parameter)
    {
        var isAnnotated = _types.Exists(type =>
            type.NullableAnnotation == NullableAnnotation.Annotated
            && SymbolEqualityComparer.Default.Equals(type, parameter)
        );
        var constraint = parameter.IsReferenceType ? "class" : "default";
        return isAnnotated ? $" where {CodeText.Escape(parameter.Name)} : {constraint}" : "";
    }

    private string Declare(IParameterSymbol parameter)
    {
        var modifiers = (KeepsParams(parameter) ? "params " : "") + CodeText.Modifiers(parameter, compilation).Declared;
        var type = parameter.Type.ToDisplayString(Annotated);
        var value = KeepsDefault(parameter) ? $" = {Constants.DefaultOf(parameter)}" : "";
        return $"{AttributesBefore(parameter)}{modifiers}{type} {CodeText.Escape(parameter.Name)}{value}";
    }

    // An explicit implementation may not add it.
    private bool KeepsParams(IParameterSymbol parameter) =>
        parameter.IsParams && slot.Parameters[parameter.Ordinal].IsParams;

    // A default that is given by attributes has been copied with them.
    private bool KeepsDefault(IParameterSymbol parameter) =>
        parameter.HasExplicitDefaultValue
        && parameter.GetAttributes().All(attribute => attribute.AttributeClass?.Name != "OptionalAttribute")
        && method.Parameters.Skip(parameter.Ordinal + 1).Take(1).All(next => KeepsParams(next) || KeepsDefault(next));
}
