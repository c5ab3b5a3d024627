using AuditGen.Shared.Fields;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Results;

/// <summary>
/// Reads a union by the flags that tell which arm it holds. An arm's value is asked for only after its flag said yes.
/// </summary>
internal static class UnionShapes
{
    private const string Is = "Is";
    private const string None = "None";

    public static ResultShape? Read(ITypeSymbol type, ShapeReader reader)
    {
        var members = MemberShapes
            .Askable(type, reader.Compilation)
            .GroupBy(member => member.Name)
            .ToDictionary(same => same.Key, same => same.First());
        var arms = ReadEither(type, members, reader)
            ?? ReadOption(type, members, reader)
            ?? ReadArms(type, members, reader);
        return arms.Count > 0 ? new ResultShape.Union(type, [.. arms]) : null;
    }

    /// <summary>By custom the left is the failure, unless only the right is named as one.</summary>
    private static List<Arm>? ReadEither(ITypeSymbol type, Dictionary<string, ISymbol> members, ShapeReader reader)
    {
        if (Flag(members, "IsLeft") is not { } isLeft)
        {
            return null;
        }

        if (TypeArguments(type) is not [var left, var right])
        {
            return [Failing(isLeft, when: true, reason: null)];
        }

        var isReversed = IsFailure(right, reader) && !IsFailure(left, reader);
        return [Failing(isLeft, when: !isReversed, TypeCases.ReasonFor(isReversed ? right : left))];
    }

    /// <summary>
    /// An option that holds an error, or has one in place of its value. A plain None may mean anything.
    /// </summary>
    private static List<Arm>? ReadOption(ITypeSymbol type, Dictionary<string, ISymbol> members, ShapeReader reader)
    {
        if ((Flag(members, "HasValue") ?? Flag(members, "IsSome")) is not { } hasValue)
        {
            return null;
        }

        return TypeArguments(type) switch
        {
            [var error] when ErrorShapes.IsError(error, reader) =>
            [
                Failing(hasValue, when: true, TypeCases.ReasonFor(error)),
            ],
            [_] => ReadNone(type, hasValue, reader),
            [_, var error] => [Failing(hasValue, when: false, TypeCases.ReasonFor(error))],
            _ => null,
        };
    }

    private static List<Arm> ReadNone(ITypeSymbol option, ISymbol hasValue, ShapeReader reader)
    {
        var undecided = new ResultShape.Fixed(option, Meaning.Undecided, $"{option.Name}.{None}");
        return reader.Settings.Fails(option, None) switch
        {
            true => [Failing(hasValue, when: false, None)],
            false => [],
            null => [new(hasValue, When: false, Value: null, undecided)],
        };
    }

    /// <summary>
    /// Pairs such as <c>IsT1</c> and <c>AsT1</c>. The first arm is what was asked for, unless it is named as a failure.
    /// </summary>
    private static List<Arm> ReadArms(ITypeSymbol type, Dictionary<string, ISymbol> members, ShapeReader reader)
    {
        var pairs = members
            .Values.Where(member => member.Name.StartsWith(Is, StringComparison.Ordinal) && MemberShapes.IsFlag(member))
            .Select(test => (Test: test, Value: ValueOf(test, members, type)))
            .Where(pair => pair.Value is not null)
            .Select(pair => (pair.Test, Value: pair.Value!, Type: MemberShapes.TypeOf(pair.Value!)))
            .ToList();
        if (pairs.Count < 2)
        {
            return [];
        }

        var names = new CaseNames(
            type.Name,
            [.. pairs.Select(pair => TypeCases.Named(pair.Type, reader))],
            reader.Verb
        );
        var asked = pairs.FindIndex(pair => !IsFailure(pair.Type, reader));
        var arms = pairs.Select(
            (pair, index) =>
                TypeCases.Read(pair.Type, MeaningOf(pair.Type, index), reader) is { } shape
                    ? new Arm(pair.Test, When: true, shape is ResultShape.Fixed ? null : pair.Value, shape)
                    : null
        );
        return [.. arms.OfType<Arm>()];

        Meaning MeaningOf(ITypeSymbol arm, int index) =>
            arm switch
            {
                _ when index == asked => Meaning.Success,
                { Name: None } when !names.OthersFail => Meaning.Undecided,
                _ when IsText(arm) => Meaning.Failure,
                _ => names[index],
            };
    }

    // Without "As", IsAdmin and Admin would make a union of any entity.
    private static ISymbol? ValueOf(ISymbol test, Dictionary<string, ISymbol> members, ITypeSymbol owner)
    {
        var name = test.Name.Substring(Is.Length);
        if (members.TryGetValue($"As{name}", out var value))
        {
            return value;
        }

        return ResultWords.NamesAnswer(owner.Name) && members.TryGetValue(name, out value) ? value : null;
    }

    private static bool IsText(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String || type.Items()?.Item.SpecialType == SpecialType.System_String;

    private static bool IsFailure(ITypeSymbol type, ShapeReader reader) =>
        CaseNames.SaysFailure(TypeCases.Named(type, reader), reader.Verb) || ErrorShapes.IsError(type, reader);

    private static ImmutableArray<ITypeSymbol> TypeArguments(ITypeSymbol type) =>
        type.SelfAndBaseTypes().OfType<INamedTypeSymbol>().FirstOrDefault(named => named.Arity > 0)?.TypeArguments
        ?? [];

    private static ISymbol? Flag(Dictionary<string, ISymbol> members, string name) =>
        members.TryGetValue(name, out var member) && MemberShapes.IsFlag(member) ? member : null;

    private static Arm Failing(ISymbol test, bool when, string? reason) =>
        new(test, when, Value: null, new ResultShape.Fixed(test.ContainingType, Meaning.Failure, reason));
}
