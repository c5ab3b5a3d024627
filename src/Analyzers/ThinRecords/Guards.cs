using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Tells a condition that refuses, such as <c>user is null</c>, from one that finds nothing to do.</summary>
internal static class Guards
{
    /// <summary>What is wrong if the condition has that value; null if nothing is, or it is not clear.</summary>
    public static Objection? Read(IOperation condition, bool holds) =>
        condition.Bare() switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not => Read(not.Operand, !holds),
            IBinaryOperation binary => ReadBinary(binary, holds),
            IIsPatternOperation test => ReadPattern(test.Value, test.Pattern, holds),
            IPropertyReferenceOperation { Property.Name: "HasValue", Instance: { } value } => ReadNull(
                value,
                isNull: !holds
            ),
            var test => NamedTests.Read(test, holds),
        };

    /// <summary>What is wrong if the value matches the pattern, or if it does not.</summary>
    public static Objection? ReadPattern(IOperation value, IPatternOperation pattern, bool matches) =>
        pattern switch
        {
            INegatedPatternOperation not => ReadPattern(value, not.Pattern, !matches),
            IConstantPatternOperation constant => ReadComparison(value, constant.Value, matches),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either when matches => ReadEither(
                value,
                either
            ),
            IRecursivePatternOperation { PropertySubpatterns: [] } present when !matches => Objection.ToNull(
                value,
                present.DeclaredSymbol
            ),
            IRecursivePatternOperation { PropertySubpatterns: [var part] } => ReadMember(part, matches),
            IDeclarationPatternOperation { MatchesNull: false } present when !matches && IsOnlyNullTest(present) =>
                Objection.ToNull(value, present.DeclaredSymbol),
            _ => null,
        };

    /// <summary>What is wrong if the two are equal, or if they are not.</summary>
    public static Objection? ReadComparison(IOperation value, IOperation other, bool areEqual)
    {
        if (other.IsNull())
        {
            return ReadNull(value, isNull: areEqual);
        }

        if (other.Bare().ConstantValue.Value is 0 && NamedTests.CountsErrors(value))
        {
            return When(!areEqual);
        }

        if (other.Bare().ConstantValue.Value is bool flag)
        {
            return Read(value, flag == areEqual);
        }

        if (other.Bare() is IFieldReferenceOperation { Field: { IsStatic: true, Name: var name } })
        {
            var words = Words.Split(name);
            return When(areEqual ? ResultWords.Failures.Overlaps(words) : ResultWords.Successes.Ends(words));
        }

        var isCredential = RefusalWords.Credentials.Overlaps(value.NameWords()) && !other.Bare().ConstantValue.HasValue;
        return When(!areEqual && isCredential);
    }

    private static Objection? ReadNull(IOperation value, bool isNull)
    {
        // An error is the one thing that ought to be missing.
        if (ResultWords.NamesError(value.Name()))
        {
            return When(!isNull);
        }

        return isNull ? Objection.ToNull(value) : null;
    }

    private static Objection? ReadEither(IOperation value, IBinaryPatternOperation either) =>
        ReadPattern(value, either.LeftPattern, matches: true) ?? ReadPattern(value, either.RightPattern, matches: true);

    private static Objection? ReadMember(IPropertySubpatternOperation part, bool matches) =>
        ReadPattern(part.Member, part.Pattern, matches);

    private static Objection? ReadBinary(IBinaryOperation binary, bool holds)
    {
        var (left, right) = (binary.LeftOperand, binary.RightOperand);
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.ConditionalOr => ReadBoth(isEitherEnough: holds),
            BinaryOperatorKind.ConditionalAnd => ReadBoth(isEitherEnough: !holds),
            BinaryOperatorKind.Equals => Compare(areEqual: holds),
            BinaryOperatorKind.NotEquals => Compare(areEqual: !holds),
            BinaryOperatorKind.GreaterThan when NamedTests.CountsErrors(left) => When(holds),
            BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual => Order(isLeftFirst: !holds),
            BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual => Order(isLeftFirst: holds),
            _ => null,
        };

        Objection? ReadBoth(bool isEitherEnough) =>
            Objection.Join(Read(left, holds), Read(right, holds), isEitherEnough);

        Objection? Compare(bool areEqual) =>
            ReadComparison(left, right, areEqual) ?? ReadComparison(right, left, areEqual);

        Objection? Order(bool isLeftFirst) => When(isLeftFirst ? HasExpired(left, right) : HasExpired(right, left));
    }

    private static bool HasExpired(IOperation earlier, IOperation later) =>
        GuardWords.Expiries.Overlaps(earlier.NameWords())
        && later.NameWords() is [.., "now"]
        && !Purpose.IsToRemove(earlier);

    private static bool IsOnlyNullTest(IDeclarationPatternOperation pattern) =>
        SymbolEqualityComparer.Default.Equals(pattern.MatchedType, pattern.InputType.WithoutNullable());

    private static Objection? When(bool isWrong) => isWrong ? Objection.Refused : null;
}
