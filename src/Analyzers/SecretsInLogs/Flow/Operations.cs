using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Sees through conversions, and through temporaries if the operation is part of a graph.</summary>
internal delegate IOperation AsWritten(IOperation operation);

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

    /// <summary>The variable or member that the operation reads or writes.</summary>
    public static ISymbol? ReferencedSymbol(this IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            _ => (operation as IMemberReferenceOperation)?.Member,
        };

    /// <summary>Whether the type is <c>object</c> or <c>dynamic</c>.</summary>
    public static bool IsUntyped(this ITypeSymbol? type) =>
        type is { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic };

    /// <summary>
    /// The operands of a run of one operator, in order. A long run leans left, so it is walked in a loop.
    /// </summary>
    public static IEnumerable<IOperation> Terms(this IBinaryOperation binary)
    {
        var terms = new Stack<IOperation>([binary.RightOperand]);
        var left = binary.LeftOperand;
        while (
            left is IBinaryOperation { ConstantValue.HasValue: false } inner
            && inner.OperatorKind == binary.OperatorKind
        )
        {
            terms.Push(inner.RightOperand);
            left = inner.LeftOperand;
        }

        terms.Push(left);
        return terms;
    }

    /// <summary>
    /// What stands before the <c>?.</c>, if the operation is the receiver that it supplies; otherwise the operation
    /// itself.
    /// </summary>
    public static IOperation Tested(this IOperation operation)
    {
        if (operation.Kind != OperationKind.ConditionalAccessInstance)
        {
            return operation;
        }

        for (var child = operation; child.Parent is { } parent; child = parent)
        {
            if (parent is IConditionalAccessOperation access && access.WhenNotNull == child)
            {
                return access.Operation;
            }
        }

        return operation;
    }
}
