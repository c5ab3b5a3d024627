using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Routes;

/// <summary>What the source shows of the type in which reflection looks a method up.</summary>
/// <param name="Type">The type, or one that it derives from; null where any is possible.</param>
/// <param name="IsInterface">
/// Whether it is certainly an interface, whose methods lead through the recorded slots.
/// </param>
internal sealed record SearchedType(ITypeSymbol? Type, bool IsInterface)
{
    /// <summary>Null where the operation says nothing about a type.</summary>
    public static SearchedType? Of(IOperation? operation) =>
        operation switch
        {
            ITypeOfOperation { TypeOperand: var type } => new(type, type.TypeKind == TypeKind.Interface),
            IConversionOperation conversion => Of(conversion.Operand),
            IInvocationOperation call => OfCall(call),
            ILocalReferenceOperation local => Of(OnlyValueOf(local)),
            IFieldReferenceOperation field => Of(InitialValueOf(field)),
            IParameterReferenceOperation parameter => Of(SequenceOf(parameter)),
            _ => null,
        };

    private static SearchedType? OfCall(IInvocationOperation call)
    {
        switch (call.TargetMethod.Name)
        {
            case "GetType" when call.Instance is { } instance:
                var unboxed = instance is IConversionOperation boxed ? boxed.Operand : instance;
                return new(unboxed.Type, IsInterface: false);
            case "GetInterface" or "GetInterfaces":
                return new(Type: null, IsInterface: true);
        }

        var source = Of(call.Instance ?? call.Arguments.FirstOrDefault()?.Value);
        return source is { IsInterface: true } && !KeepsType(call.TargetMethod.Name) ? null : source;
    }

    /// <summary>Any other method may lead from an interface to a class that implements it.</summary>
    private static bool KeepsType(string method) =>
        ReflectionNames.TypeKeepers.Contains(method) || ReflectionNames.Picks.Start(method);

    private static IOperation Root(IOperation operation) => operation.Parent is { } parent ? Root(parent) : operation;

    /// <summary>
    /// The initial value of a variable that is never assigned again, or the sequence that a loop takes it from.
    /// </summary>
    private static IOperation? OnlyValueOf(ILocalReferenceOperation use)
    {
        var operations = Root(use).Descendants().ToList();
        var isWrittenAgain = operations
            .OfType<ILocalReferenceOperation>()
            .Any(other => Is(other.Local, use.Local) && IsWritten(other));
        var declarator = operations
            .OfType<IVariableDeclaratorOperation>()
            .FirstOrDefault(variable => Is(variable.Symbol, use.Local));
        var value = declarator?.Parent is IForEachLoopOperation loop ? loop.Collection : declarator?.Initializer?.Value;

        // Half-typed code can name a variable in or before its own initializer.
        return isWrittenAgain || value?.Syntax.Span.End > use.Syntax.SpanStart ? null : value;
    }

    private static bool IsWritten(IOperation use) =>
        use.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == use,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            var other => other is ITupleOperation,
        };

    private static IOperation? InitialValueOf(IFieldReferenceOperation use)
    {
        var declaration = use.Field.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as VariableDeclaratorSyntax;
        if (!use.Field.IsReadOnly || declaration?.Initializer?.Value is not TypeOfExpressionSyntax value)
        {
            return null;
        }

        return value.SyntaxTree == use.Syntax.SyntaxTree ? use.SemanticModel?.GetOperation(value) : null;
    }

    /// <summary>In <c>types.Select(type => …)</c>, the types.</summary>
    private static IOperation? SequenceOf(IParameterReferenceOperation use)
    {
        var lambda = LambdaAround(use, use.Parameter.ContainingSymbol);
        var call = (lambda?.Parent?.Parent as IArgumentOperation)?.Parent as IInvocationOperation;
        var isOverSequence = call is { TargetMethod.ContainingType.Name: "Enumerable" } && use.Parameter.Ordinal == 0;
        var sequence = isOverSequence ? call!.Arguments[0].Value : null;
        return sequence?.Syntax.Span.End <= use.Syntax.SpanStart ? sequence : null;
    }

    private static IOperation? LambdaAround(IOperation? operation, ISymbol function) =>
        operation switch
        {
            null => null,
            IAnonymousFunctionOperation lambda when Is(lambda.Symbol, function) => lambda,
            _ => LambdaAround(operation.Parent, function),
        };

    private static bool Is(ISymbol? first, ISymbol second) => SymbolEqualityComparer.Default.Equals(first, second);
}
