using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Calls a delegate. <paramref name="isDirect"/> is false where a library does, as <c>Select</c> calls its selector.</summary>
internal delegate Value Callable(IReadOnlyList<Operand> arguments, bool isDirect);

/// <summary>An evaluated receiver or argument. Each element of an expanded <c>params</c> is one.</summary>
/// <param name="Operation">The operation as the graph has it, which is where a change to the object is written back.</param>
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

    /// <summary>Whether the callee cannot tell from its parameter's type that it has been given a holder of secrets.</summary>
    public static bool LosesType(IParameterSymbol parameter) =>
        parameter.OriginalDefinition.Type is var type
        && (
            type.TypeKind == TypeKind.TypeParameter
            || (
                parameter.ContainingSymbol is IMethodSymbol { IsGenericMethod: true }
                && type.Content().TypeKind == TypeKind.TypeParameter
            )
        );
}

/// <summary>A call to a method or constructor, with its operands evaluated.</summary>
internal sealed record Call(
    IOperation Operation,
    IMethodSymbol Method,
    Operand? Receiver,
    IReadOnlyList<Operand> Arguments
)
{
    /// <summary>What stands before the dot: the receiver, or an extension method's first argument.</summary>
    public Operand? Subject => Receiver ?? (Method.IsExtensionMethod && Arguments.Count > 0 ? Arguments[0] : null);

    /// <summary>The arguments between the parentheses.</summary>
    public IReadOnlyList<Operand> Rest => Receiver is null && Subject is not null ? [.. Arguments.Skip(1)] : Arguments;

    public IEnumerable<Operand> Operands => Receiver is null ? Arguments : Arguments.Prepend(Receiver);

    public string Name =>
        Method.MethodKind == MethodKind.Constructor ? "new " + Method.ContainingType.Name : Method.Name;
}

internal static class Operations
{
    public static IOperation WithoutConversions(this IOperation operation)
    {
        while (operation is IConversionOperation conversion)
        {
            operation = conversion.Operand;
        }

        return operation;
    }

    /// <summary>What stands before the <c>?.</c>, if the operation is the receiver that it supplies; otherwise the operation itself.</summary>
    public static IOperation Tested(IOperation operation)
    {
        for (
            var child = operation;
            operation.Kind == OperationKind.ConditionalAccessInstance && child.Parent is { } parent;
            child = parent
        )
        {
            if (parent is IConditionalAccessOperation access && access.WhenNotNull == child)
            {
                return access.Operation;
            }
        }

        return operation;
    }
}
