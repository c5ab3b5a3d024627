using AuditGen.Analyzers.SecretsInLogs.Flow.Calls;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>
/// A flag or enum parameter that a caller gives a constant. They are chained, so that equal lists are equal keys.
/// </summary>
internal sealed record Switch(int Ordinal, object Value, Switch? Next);

/// <summary>The constants that the method being run was called with, which decide some of its conditions.</summary>
internal sealed class Switches(Temporaries temporaries)
{
    private readonly Dictionary<ISymbol, object> _constants = new(SymbolEqualityComparer.Default);

    public void Set(ImmutableArray<IParameterSymbol> parameters, Switch? given)
    {
        // A shared reader with a flag such as isSecret gives a secret only to the callers that are seen to ask for one.
        foreach (var flag in parameters.Where(AsksForSecret))
        {
            _constants[flag] = false;
        }

        for (; given is not null; given = given.Next)
        {
            if (given.Ordinal < parameters.Length)
            {
                _constants[parameters[given.Ordinal]] = given.Value;
            }
        }
    }

    /// <summary>A parameter that is assigned to no longer has the caller's value.</summary>
    public void Forget(IParameterSymbol parameter) => _constants.Remove(parameter);

    /// <summary>The switches that the call sets.</summary>
    public Switch? In(Call call)
    {
        Switch? switches = null;
        foreach (var argument in call.Arguments)
        {
            if (
                argument.Parameter is { IsParams: false } parameter
                && IsSwitch(parameter)
                && ValueOf(argument.Written) is { } value
            )
            {
                switches = new(parameter.Ordinal, value, switches);
            }
        }

        return switches;
    }

    /// <summary>The expression's value, if constants alone decide it.</summary>
    public object? ValueOf(IOperation expression) =>
        temporaries.AsWritten(expression) switch
        {
            { ConstantValue.HasValue: true } constant => constant.ConstantValue.Value,
            _ when _constants.Count == 0 => null,
            IParameterReferenceOperation read => _constants.TryGetValue(read.Parameter, out var value) ? value : null,
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => !(ValueOf(not.Operand) as bool?),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } test => AreEqual(
                test.LeftOperand,
                test.RightOperand
            ),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.NotEquals } test => !AreEqual(
                test.LeftOperand,
                test.RightOperand
            ),
            IIsPatternOperation { Pattern: IConstantPatternOperation pattern } test => AreEqual(
                test.Value,
                pattern.Value
            ),
            _ => null,
        };

    private static bool AsksForSecret(IParameterSymbol parameter) =>
        parameter.Type.SpecialType == SpecialType.System_Boolean
        && parameter.ContainingSymbol is IMethodSymbol { ReturnsVoid: false }
        && Words.Split(parameter.Name).Remove("is") is [var word]
        && SecretSourceWords.Switched.Contains(word);

    private static bool IsSwitch(IParameterSymbol parameter) =>
        parameter.Type is { SpecialType: SpecialType.System_Boolean } or { TypeKind: TypeKind.Enum }
        || SecretSourceWords.Modes.Contains(parameter.Name);

    private bool? AreEqual(IOperation left, IOperation right) =>
        ValueOf(left) is { } first && ValueOf(right) is { } second && first.GetType() == second.GetType()
            ? first.Equals(second)
            : null;
}
