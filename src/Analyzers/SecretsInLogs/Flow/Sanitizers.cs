using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Knows the calls whose result does not give their input away.</summary>
internal sealed class Sanitizers(MethodPatterns added, MethodPatterns removed)
{
    /// <summary>The most characters of a secret that count as a hint of which one it is, and not as the secret.</summary>
    public const int MaxShownCharacters = 10;

    private static readonly HashSet<string> Verbs = SecretWords.Set(
        """
        mask masked redact redacted hash hashed digest fingerprint thumbprint sha sha1 sha256 sha384 sha512 md5 hmac
        encrypt protect obfuscate obscure censor scrub anonymize anonymise hide conceal
        """
    );

    private static readonly HashSet<string> Removables = SecretWords.Set(
        "password passwords secret secrets credential credentials token tokens key keys info sensitive"
    );

    public bool Contains(IMethodSymbol method) =>
        added.Contains(method)
        || (
            !removed.Contains(method)
            && method.Name != "ToHashSet"
            && Words.Split(method.Name) is var words
            && (
                words.Any(Verbs.Contains)
                || (words is ["remove" or "strip" or "without", .., var what] && Removables.Contains(what))
            )
        );

    /// <summary>Whether the user has said that the method's result is as secret as its input.</summary>
    public bool IsRemoved(IMethodSymbol method) => removed.Contains(method);

    /// <summary>Whether the call keeps only a few characters: <c>Substring(0, 4)</c>, <c>Substring(text.Length - 4)</c>, <c>TakeLast(4)</c>.</summary>
    public static bool IsExcerpt(Call call) =>
        (call.Method.Name, call.Rest) switch
        {
            ("Substring" or "Slice" or "AsSpan", [var start, var length]) => IsFew(length.Written)
                || (start.Constant is 0 && IsComputed(length.Written)),
            ("Substring" or "Slice" or "AsSpan", [var start]) => IsNearEnd(start.Written)
                || IsShortRange(start.Written),
            ("Take" or "TakeLast" or "Remove" or "Left" or "Right" or "Truncate", [var count, ..]) => call.Subject?.Type
                is { SpecialType: SpecialType.System_String }
                && (call.Rest.Count == 1 || call.Method.Name == "Truncate")
                && IsFew(count.Written),
            _ => false,
        };

    /// <summary>Whether the index is a range of a few characters: <c>..4</c> or <c>^4..</c>.</summary>
    public static bool IsShortRange(IOperation index) =>
        index is IRangeOperation range
        && (
            (range.RightOperand is { } end && (IsFew(end) || (range.LeftOperand is null && IsComputed(end))))
            || (range.LeftOperand is { } start && IsNearEnd(start))
        );

    /// <summary>Text that is cut at a position found at run time, as in <c>url[..url.IndexOf('?')]</c>, is as a rule cut before the secret.</summary>
    private static bool IsComputed(IOperation end) =>
        end.WithoutConversions()
            is { ConstantValue.HasValue: false }
                and (
                    ILocalReferenceOperation
                    or IParameterReferenceOperation
                    or IInvocationOperation { TargetMethod.Name: "IndexOf" }
                );

    private static bool IsFew(IOperation count) =>
        count.WithoutConversions() switch
        {
            { ConstantValue.Value: int number } => number <= MaxShownCharacters,
            IInvocationOperation { TargetMethod.Name: "Min" } least => least.Arguments.Any(argument =>
                IsFew(argument.Value)
            ),
            _ => false,
        };

    private static bool IsNearEnd(IOperation start) =>
        start.WithoutConversions() switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd => IsFew(fromEnd.Operand),
            IBinaryOperation
            {
                OperatorKind: BinaryOperatorKind.Subtract,
                LeftOperand: IPropertyReferenceOperation { Property.Name: "Length" }
            } rest => IsFew(rest.RightOperand),
            IInvocationOperation { TargetMethod.Name: "Max" } latest => latest.Arguments.Any(argument =>
                IsNearEnd(argument.Value)
            ),
            _ => false,
        };
}
