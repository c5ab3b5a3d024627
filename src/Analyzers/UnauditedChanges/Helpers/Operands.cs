using AuditGen.Analyzers.UnauditedChanges.Detection;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Helpers;

/// <summary>Traces an object back to where its function got it.</summary>
internal static class Operands
{
    private const int MaxSteps = 20;

    /// <summary>
    /// Where the object that the expression starts with comes from. Null stands for an implicit <c>this</c>.
    /// </summary>
    public static Operand Of(ExpressionSyntax? value, IMethodSymbol function, SourceFile file)
    {
        for (var step = 0; step < MaxSteps; step++)
        {
            value = value?.WithoutAwait();
            if (value is null or InstanceExpressionSyntax)
            {
                // What a service has in a field is not its caller's.
                return TypeKinds.IsEntity(function.ContainingType) ? Operand.This : Operand.Held;
            }

            if (Storage.IsNew(value))
            {
                return Operand.Made;
            }

            if (PositionOf(value, function, file) is { } position)
            {
                return (Operand)position;
            }

            if (!TryStepBack(value, file, out value))
            {
                break;
            }
        }

        return Operand.Held;
    }

    /// <summary>What a call hands the helper as that operand. Null for an implicit <c>this</c>.</summary>
    public static ExpressionSyntax? GivenAs(Operand operand, InvocationExpressionSyntax call, IMethodSymbol called)
    {
        var position = called.ReducedFrom is null ? (int)operand : (int)operand - 1;
        return position < 0
            ? call.Receiver()
            : call
                .ArgumentList.Arguments.FirstOrDefault(argument => argument.ParameterOf(called)?.Ordinal == position)
                ?.Expression;
    }

    private static int? PositionOf(ExpressionSyntax value, IMethodSymbol function, SourceFile file)
    {
        if (value is not IdentifierNameSyntax || file.SymbolOf(value) is not IParameterSymbol parameter)
        {
            return null;
        }

        var isOwn = SymbolEqualityComparer.Default.Equals(parameter.ContainingSymbol, function);
        return isOwn && !TypeKinds.IsStore(parameter.Type, parameter.Name) ? parameter.Ordinal : null;
    }

    private static bool TryStepBack(ExpressionSyntax value, SourceFile file, out ExpressionSyntax? source)
    {
        source = value switch
        {
            CastExpressionSyntax cast => cast.Expression,
            ElementAccessExpressionSyntax element => element.Expression,
            IdentifierNameSyntax variable => variable.RunsOver() ?? file.InitialValue(variable),
            MemberAccessExpressionSyntax or MemberBindingExpressionSyntax => value.Receiver(),
            InvocationExpressionSyntax query when IsOfFramework(file.SymbolOf(query)) => query.Receiver(),
            _ => null,
        };
        return source is not null || IsOwnMember(value, file);
    }

    private static bool IsOfFramework(ISymbol? method) =>
        method?.ContainingType is { } type && TypeKinds.IsFramework(type);

    private static bool IsOwnMember(ExpressionSyntax value, SourceFile file) =>
        value.IsOnThis()
        && file.SymbolOf(value) is (IFieldSymbol or IPropertySymbol or IMethodSymbol) and { IsStatic: false };
}
