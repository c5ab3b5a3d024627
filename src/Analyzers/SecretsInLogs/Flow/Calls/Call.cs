using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>
/// Calls a delegate. <paramref name="isDirect"/> is false where a library does, as <c>Select</c> calls its selector.
/// </summary>
internal delegate Value Callable(IReadOnlyList<Operand> arguments, bool isDirect);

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

    /// <summary>A call that gives the values to the method's parameters in their order.</summary>
    public static Call To(IMethodSymbol method, IOperation operation, Operand? receiver, IEnumerable<Operand> values)
    {
        var arguments = values.Zip(method.Parameters, (value, parameter) => value with { Parameter = parameter });
        return new(operation, method, receiver, [.. arguments]);
    }

    public Operand? Argument(string parameter) =>
        Arguments.FirstOrDefault(argument => argument.Parameter?.Name == parameter);

    public IEnumerable<Operand> ArgumentsAt(int ordinal) =>
        Arguments.Where(argument => argument.Parameter?.Ordinal == ordinal);

    public IEnumerable<Operand> OperandsFor(Input input) =>
        input.Ordinal == Input.Receiver && Receiver is not null ? [Receiver] : ArgumentsAt(input.Ordinal);

    /// <summary>Whether the result has the operand's type.</summary>
    public bool Returns(Operand operand) => SymbolEqualityComparer.Default.Equals(Method.ReturnType, operand.Type);
}
