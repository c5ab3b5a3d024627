using AuditGen.Analyzers.SecretsInLogs.Flow.Calls;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Knows the cuts that keep only a few characters of a secret, or end before it.</summary>
internal static class Excerpts
{
    /// <summary>
    /// The most characters of a secret that count as a hint of which one it is, and not as the secret.
    /// </summary>
    public const int MaxShownCharacters = 10;

    /// <summary>Such as <c>Substring(0, 4)</c>, <c>Substring(text.Length - 4)</c> and <c>TakeLast(4)</c>.</summary>
    public static bool IsTakenBy(Call call)
    {
        if (SecretCarriers.Slicers.Contains(call.Method.Name))
        {
            return IsShortSlice(call.Rest);
        }

        var isOnString = call.Subject?.Type?.SpecialType == SpecialType.System_String;
        if (!isOnString || !SecretCarriers.Shorteners.Contains(call.Method.Name) || call.Rest is not [var count, ..])
        {
            return false;
        }

        var isCountKept = call.Rest.Count == 1 || call.Method.Name == "Truncate";
        return isCountKept && IsFew(count.Written);
    }

    /// <summary>For a helper such as <c>Shorten(text, 6)</c>, whose body returns a shorter text whole.</summary>
    public static bool IsAskedFor(Call call)
    {
        if (call.Arguments is not [.., { Parameter.Name: var count } length] || !IsFew(length.Written))
        {
            return false;
        }

        var words = Words.Split(call.Method.Name);
        var keepsThatMany = !words.Concat(Words.Split(count)).Any(SecretCarriers.NotKeeping.Contains);
        var givesText = call.Method.ReturnType.SpecialType == SpecialType.System_String;
        return givesText && keepsThatMany && words.Any(SecretCarriers.Cutting.Contains);
    }

    /// <summary>The text that the outcome of <c>text.Length > 8</c> shows to be no longer than an excerpt.</summary>
    public static IOperation? FoundShort(IOperation condition, bool outcome)
    {
        if (
            condition
            is not IBinaryOperation { LeftOperand: IPropertyReferenceOperation { Property.Name: "Length" } length } test
        )
        {
            return null;
        }

        var isAtMost = test.OperatorKind switch
        {
            BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual or BinaryOperatorKind.Equals => outcome,
            _ => !outcome,
        };
        return isAtMost && IsFew(test.RightOperand) ? length.Instance : null;
    }

    /// <summary>Whether text is cut at an <c>@</c>, after which an address has its host and no password.</summary>
    public static bool IsAtHost(IOperation position) =>
        Origins.Of(position.Syntax, steps: 1).Any(token => token.ValueText == "@");

    /// <summary>Whether the index is a range of a few characters: <c>..4</c> or <c>^4..</c>.</summary>
    public static bool IsShortRange(IOperation index) =>
        index switch
        {
            IRangeOperation { RightOperand: { } end } when IsFew(end) => true,
            IRangeOperation { LeftOperand: { } start } => IsNearEnd(start) || IsAtHost(start),
            IRangeOperation { RightOperand: { } end } => IsComputed(end),
            _ => false,
        };

    private static bool IsShortSlice(IReadOnlyList<Operand> arguments) =>
        arguments switch
        {
            [{ Constant: 0 }, var length] when IsComputed(length.Written) => true,
            [_, var length] => IsFew(length.Written),
            [var start] => IsNearEnd(start.Written) || IsAtHost(start.Written) || IsShortRange(start.Written),
            _ => false,
        };

    /// <summary>
    /// Text that is cut at a position found at run time, as in <c>url[..url.IndexOf('?')]</c>, is as a rule cut before
    /// the secret.
    /// </summary>
    private static bool IsComputed(IOperation end) =>
        end.WithoutConversions() switch
        {
            { ConstantValue.HasValue: true } => false,
            ILocalReferenceOperation or IParameterReferenceOperation => true,
            var search => search is IInvocationOperation { TargetMethod.Name: "IndexOf" },
        };

    private static bool IsFew(IOperation count) =>
        count.WithoutConversions() switch
        {
            { ConstantValue.Value: int number } => number <= MaxShownCharacters,
            IInvocationOperation { TargetMethod.Name: "Min" } least => least.Arguments.Any(bound => IsFew(bound.Value)),
            _ => false,
        };

    private static bool IsNearEnd(IOperation start) =>
        start.WithoutConversions() switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd => IsFew(fromEnd.Operand),
            IBinaryOperation difference => IsLengthMinus(difference) && IsFew(difference.RightOperand),
            IInvocationOperation { TargetMethod.Name: "Max" } most => most.Arguments.Any(bound =>
                IsNearEnd(bound.Value)
            ),
            _ => false,
        };

    private static bool IsLengthMinus(IBinaryOperation binary) =>
        binary.OperatorKind == BinaryOperatorKind.Subtract
        && binary.LeftOperand is IPropertyReferenceOperation { Property.Name: "Length" };
}
