using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>An evaluated receiver or argument. Each element of an expanded <c>params</c> is one.</summary>
/// <param name="Operation">
/// The operation as the graph has it, which is where a change to the object is written back.
/// </param>
/// <param name="Written">The expression as it was written, without conversions and temporaries.</param>
/// <param name="Value">Its value.</param>
/// <param name="Parameter">The parameter it is passed to.</param>
internal sealed record Operand(
    IOperation Operation,
    IOperation Written,
    Value Value,
    IParameterSymbol? Parameter = null
)
{
    public ITypeSymbol? Type { get; init; } = Written.Type;

    public object? Constant => Written.ConstantValue.Value;

    /// <summary>
    /// Whether the callee cannot tell from its parameter's type that it has been given a holder of secrets.
    /// </summary>
    public static bool LosesType(IParameterSymbol parameter)
    {
        var type = parameter.OriginalDefinition.Type;
        var isOfGenericMethod = parameter.ContainingSymbol is IMethodSymbol { IsGenericMethod: true };
        return (isOfGenericMethod ? type.Content() : type).TypeKind == TypeKind.TypeParameter;
    }

    /// <summary>The <see cref="Place"/> of this collection's element, where the keys are one constant.</summary>
    public string? ElementName(IReadOnlyList<Operand> keys) =>
        keys switch
        {
            [{ Constant: string setting }] when ConnectionStrings.IsBuilder(Type) => ConnectionStrings.PlaceOf(setting),
            [{ Constant: { } key }] => Place.Element(key),
            _ => null,
        };
}
