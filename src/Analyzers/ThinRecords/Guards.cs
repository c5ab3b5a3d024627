using AuditGen.Shared;
using AuditGen.Shared.Results;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>What a condition finds wrong.</summary>
/// <param name="Reason">A reason for the record, such as <c>UnknownUser</c>.</param>
/// <param name="Missing">The words of the thing that was not found, if that is what is wrong.</param>
/// <param name="IsSure">False where the same condition may also hold because there is nothing to do.</param>
internal sealed record Objection(string Reason, ImmutableArray<string> Missing, bool IsSure = true)
{
    public const string UnknownUser = nameof(UnknownUser);

    public static Objection Refused { get; } = new("Refused", []);
}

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
            IPropertyReferenceOperation { Property.Name: "HasValue", Instance: { } value } => holds
                ? null
                : Missing(value),
            var test => ReadNamed(test, holds),
        };

    /// <summary>What is wrong if the value matches the pattern, or if it does not.</summary>
    public static Objection? ReadPattern(IOperation value, IPatternOperation pattern, bool matches) =>
        pattern switch
        {
            INegatedPatternOperation not => ReadPattern(value, not.Pattern, !matches),
            IConstantPatternOperation constant => ReadComparison(value, constant.Value, matches),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either when matches => ReadPattern(
                value,
                either.LeftPattern,
                matches
            ) ?? ReadPattern(value, either.RightPattern, matches),
            IRecursivePatternOperation { PropertySubpatterns: [] } present when !matches => Missing(
                value,
                present.DeclaredSymbol
            ),
            IRecursivePatternOperation { PropertySubpatterns: [var part] } => ReadPattern(
                part.Member,
                part.Pattern,
                matches
            ),
            IDeclarationPatternOperation { MatchesNull: false } present when !matches && IsOnlyNullTest(present) =>
                Missing(value, present.DeclaredSymbol),
            _ => null,
        };

    /// <summary>What is wrong if the two are equal, or if they are not.</summary>
    public static Objection? ReadComparison(IOperation value, IOperation other, bool areEqual)
    {
        // An error is the one thing that ought to be missing.
        if (other.IsNull() && ResultWords.NamesError(value.Name()))
        {
            return When(!areEqual);
        }

        if (other.IsNull())
        {
            return areEqual ? Missing(value) : null;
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

    private static Objection? ReadBinary(IBinaryOperation binary, bool holds)
    {
        var (left, right) = (binary.LeftOperand, binary.RightOperand);
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.ConditionalOr => Join(Read(left, holds), Read(right, holds), isEitherEnough: holds),
            BinaryOperatorKind.ConditionalAnd => Join(Read(left, holds), Read(right, holds), isEitherEnough: !holds),
            BinaryOperatorKind.Equals => ReadComparison(left, right, holds) ?? ReadComparison(right, left, holds),
            BinaryOperatorKind.NotEquals => ReadComparison(left, right, !holds) ?? ReadComparison(right, left, !holds),
            BinaryOperatorKind.GreaterThan => When(holds && CountsErrors(left)),
            _ => null,
        };
    }

    /// <summary>
    /// Where either part is enough to take the branch, one that may find nothing to do leaves the refusal in doubt.
    /// </summary>
    private static Objection? Join(Objection? first, Objection? second, bool isEitherEnough)
    {
        if ((first ?? second) is not { } objection)
        {
            return null;
        }

        var isInDoubt = isEitherEnough && (first is not { IsSure: true } || second is not { IsSure: true });
        return isInDoubt ? objection with { IsSure = false } : objection;
    }

    private static Objection? ReadNamed(IOperation test, bool holds)
    {
        var words = test.NameWords();
        if (words is ["is", "null", "or", ..] && test is IInvocationOperation { Arguments: [var text] })
        {
            return When(ResultWords.NamesError(text.Value.Name()) ? !holds : holds);
        }

        if (RefusalWords.Obstacles.Overlaps(words) || CountsErrors(test))
        {
            return When(holds);
        }

        return When(!holds && IsRequirement(test, words));
    }

    private static bool IsRequirement(IOperation test, ImmutableArray<string> words)
    {
        if (words is ["can", ..] or ["has", "permission", ..] || IsAboutCaller(test))
        {
            return true;
        }

        // To find that a role is not held, or that adding it did nothing, is to find nothing to do.
        var isAboutHolding = Nouns.Roles.Ends(words) || words is ["try", "add" or "remove"];
        return RefusalWords.Requirements.Overlaps(words) && !isAboutHolding && !IsState(test, words);
    }

    // In "if (!user.IsAdmin) return", a demotion has nothing to do.
    private static bool IsState(IOperation test, ImmutableArray<string> words) =>
        test is IMemberReferenceOperation && words is [.., "admin" or "owner" or "confirmed" or "verified"];

    private static bool IsAboutCaller(IOperation test)
    {
        if (test.ChildOperations.FirstOrDefault() is not { } subject)
        {
            return false;
        }

        return subject.Type.Is("System.Security.Claims", "ClaimsPrincipal")
            || RefusalWords.Actors.Overlaps(subject.NameWords());
    }

    private static bool CountsErrors(IOperation count) =>
        count.Name() is "Count" or "Length" or "Any"
        && count.Descendants().Any(part => ResultWords.NamesError(part.Name()));

    private static bool IsOnlyNullTest(IDeclarationPatternOperation pattern) =>
        SymbolEqualityComparer.Default.Equals(pattern.MatchedType, pattern.InputType.WithoutNullable());

    private static Objection? When(bool isWrong) => isWrong ? Objection.Refused : null;

    private static Objection Missing(IOperation value, ISymbol? variable = null)
    {
        var name = variable?.Name ?? (value.Bare() is IInvocationOperation ? value.Type?.Name : value.Name()) ?? "";
        var words = Words.Split(name);
        var type = ResultTypes.Awaited(value.Type);
        var isUser =
            RecordSubject.IsUser(type) || (Nouns.Users.Ends(words) && !Nouns.Users.Ends(Words.Split(type?.Name ?? "")));
        return new(isUser ? Objection.UnknownUser : "NotFound", words);
    }
}
