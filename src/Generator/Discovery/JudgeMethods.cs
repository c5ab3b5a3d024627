using System.Globalization;
using AuditGen.Generator.Emit;
using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Results;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Turns the shape of a result into the methods that read it: one for each type that takes more than an expression.
/// </summary>
internal sealed class JudgeMethods(Compilation compilation)
{
    /// <summary>
    /// The parameters of each method. No type parameter that a person writes begins with two underscores.
    /// </summary>
    private const string Result = "__result";
    private const string Page = "__page";

    private const string Success = "AuditVerdict.Success";

    private readonly List<JudgeMethod> _methods = [];
    private bool _mayBeAnything;

    /// <summary>The method that reads whichever of the project's result types it is given.</summary>
    public static JudgeMethod ForAnyOf(IEnumerable<ProgramResult> results)
    {
        EquatableArray<JudgeCase> cases = [.. results.Select(result => result.Case)];
        return new(KnownResultsFile.OfProgram, $"(object {Result}, object {Page})", cases, Success);
    }

    public Judge.Shared ToJudge(ResultShape shape)
    {
        var method = MethodOf(shape);
        return new(method, [.. _methods], _mayBeAnything);
    }

    public ProgramResult ToProgramResult(ResultShape shape)
    {
        var type = ExampleOf(shape.Type);
        var @case = TypeCase(shape, $"__value{StableHash.Of(type)}");
        return new(type, @case, [.. _methods]);
    }

    private static string Failure(string? reason) => $"AuditVerdict.Failure({(reason is null ? "" : Literal(reason))})";

    private static string Verdict(Meaning meaning, string? reason) =>
        meaning switch
        {
            Meaning.Failure => Failure(reason),
            Meaning.Undecided => "AuditVerdict.Unread",
            _ => Success,
        };

    private static string Ask(string value, ISymbol member) =>
        $"{value}.{CodeText.Escape(member.Name)}{(member is IMethodSymbol ? "()" : "")}";

    private static string ExampleOf(ITypeSymbol type)
    {
        if (!type.IsAnonymousType)
        {
            return $"default({type.StaticCode()})";
        }

        var members = type.GetMembers().OfType<IPropertySymbol>();
        var examples = members.Select(member => $"{CodeText.Escape(member.Name)} = {ExampleOf(member.Type)}");
        return $"new {{ {Join(examples)} }}";
    }

    private static string NoErrorOf(ResultShape.Error error) =>
        error switch
        {
            { None: { } none } => Ask(error.Type.Code(), none),
            { Type.IsValueType: true } => $"default({error.Type.Code()})",
            _ => "null",
        };

    private static JudgeCase[] NullCase(ResultShape shape) =>
        !shape.Type.IsValueType && shape.Type.CanBeTypeArgument() ? [new($"(object){Result} == null", Success)] : [];

    private static IEnumerable<JudgeCase> EnumCases(ResultShape.Enumeration enumeration)
    {
        var type = enumeration.Type.Code();
        foreach (var (member, meaning) in enumeration.Cases)
        {
            var number = Convert.ToString(member.ConstantValue, CultureInfo.InvariantCulture);
            var value = member.IsObsoleteAsError() ? $"({type})({number})" : Ask(type, member);
            yield return new($"{Result} == {value}", Verdict(meaning, member.Name));
        }

        // In an enum of errors, a zero without a name is none of them.
        if (enumeration.OthersFail)
        {
            yield return new($"{Result} != 0", $"AuditVerdict.Failure({Result}.ToString())");
        }
    }

    /// <summary>The expression that reads <paramref name="value"/>, which it evaluates once.</summary>
    private string Expression(ResultShape shape, string value) =>
        shape switch
        {
            ResultShape.Flag flag =>
                $"({value} == {(flag.FailsWhen ? "true" : "false")} ? {Failure(null)} : {Success})",
            ResultShape.Fixed @case => Verdict(@case.Meaning, @case.Reason),
            ResultShape.Error error => $"AuditResults.OfError({value}, {NoErrorOf(error)})",
            ResultShape.ErrorText => $"AuditResults.OfErrorText({value})",
            ResultShape.ErrorNumber => $"AuditResults.OfErrorNumber({value})",
            ResultShape.ErrorList list => $"AuditResults.OfErrors({value}, {Literal(list.Reason)})",
            ResultShape.StatusNumber => $"AuditResults.OfStatusNumber({value})",
            ResultShape.StatusText => $"AuditResults.OfStatusText({value})",
            ResultShape.Open { Contents: [], MayBeAnything: false } =>
                $"{KnownResultsFile.OfFramework}({value}, {Page})",
            ResultShape.Members { Type.IsAnonymousType: true } members => AnyOf(members, value),
            _ => $"{MethodOf(shape)}({value}, {Page})",
        };

    private string ExpressionOrSuccess(ResultShape? shape, string value) =>
        shape is null ? Success : Expression(shape, value);

    private string AnyOf(ResultShape.Members members, string value) =>
        members
            .Parts.Select(part => Expression(part.Shape, Ask(value, part.Member)))
            .Aggregate((first, next) => $"{first}.Or({next})");

    /// <summary>Adds the method that reads the shape, and gives its name with its type arguments.</summary>
    private string MethodOf(ResultShape shape) =>
        shape switch
        {
            ResultShape.Enumeration enumeration => Add(shape, EnumCases(enumeration), Success),
            ResultShape.Members members => Add(shape, NullCase(shape), AnyOf(members, Result)),
            ResultShape.Union union => Add(shape, [.. NullCase(shape), .. union.Arms.Select(ArmCase)], Success),
            ResultShape.Subclasses parent => Add(shape, SubclassCases(parent), ExpressionOrSuccess(parent.Own, Result)),
            ResultShape.Items items => Add(shape, [], EachOf(items)),
            ResultShape.Optional optional => OptionalMethod(optional),
            ResultShape.Open open => Add(shape, [], FrameworkThenContents(open)),
            _ => Add(shape, [], Expression(shape, Result)),
        };

    private string EachOf(ResultShape.Items items) =>
        $"AuditResults.OfEach({Result}, __item => {Expression(items.Item, "__item")})";

    private string FrameworkThenContents(ResultShape.Open open) =>
        $"{KnownResultsFile.OfFramework}({Result}, {Page}, {ContentsMethod(open)})";

    private string OptionalMethod(ResultShape.Optional optional)
    {
        var value = optional.Type.IsNullableStruct() ? $"{Result}.Value" : Result;
        JudgeCase whenNull = new($"(object){Result} == null", optional.NullFails ? Failure(null) : Success);
        return Add(optional, [whenNull], ExpressionOrSuccess(optional.Value, value));
    }

    private string ContentsMethod(ResultShape.Open open)
    {
        var cases = open.Contents.Select((content, index) => TypeCase(content, $"__value{index}"));
        if (open.Contents.Any(content => content is ResultShape.Optional { NullFails: true }))
        {
            cases = cases.Prepend(new($"{Result} == null", Failure(null)));
        }

        _mayBeAnything |= open.MayBeAnything;
        var otherwise = open.MayBeAnything
            ? $"{KnownResultsFile.OfProgram}({Result}, {Page}).Or(AuditResults.OfAny({Result}))"
            : Success;
        return Add(open with { Type = compilation.ObjectType }, cases, otherwise);
    }

    private JudgeCase ArmCase(Arm arm) =>
        new(
            $"{Ask(Result, arm.Test)} == {(arm.When ? "true" : "false")}",
            Expression(arm.Shape, arm.Value is null ? Result : Ask(Result, arm.Value))
        );

    private IEnumerable<JudgeCase> SubclassCases(ResultShape.Subclasses parent)
    {
        for (var index = 0; index < parent.Cases.Length; index++)
        {
            var child = parent.Cases[index];
            var byName = $"AuditResults.IsNamed({Result}, {Literal(child.Type.MetadataName)})";
            var (condition, verdict) = CanBeNamedBeside(child.Type, parent.Type)
                ? TypeCase(child, $"__value{index}")
                : new(byName, Verdict(Meaning.Undecided, reason: null));

            // The value's own class says more than the one that it was recognised by.
            var isFailure = child is ResultShape.Fixed { Meaning: Meaning.Failure };
            yield return new(condition, isFailure ? $"AuditResults.OfError({Result})" : verdict);
        }
    }

    private bool CanBeNamedBeside(ITypeSymbol child, ITypeSymbol parent)
    {
        var inScope = ResultTypes.ParametersOf(parent).ToList();
        var hasOwnParameters = ResultTypes.ParametersOf(child).Any(parameter => !inScope.Contains(parameter));
        return !hasOwnParameters && child.CanBeTypeArgument() && ResultTypes.CanBeNamed(child, compilation);
    }

    private JudgeCase TypeCase(ResultShape shape, string variable)
    {
        var condition = shape.Type.IsAnonymousType
            ? $"AuditResults.IsLike({Result}, () => {ExampleOf(shape.Type)}, out var {variable})"
            : $"AuditResults.Is({Result}, out {shape.Type.StaticCode()} {variable})";
        return new(condition, Expression(shape, variable));
    }

    private string Add(ResultShape shape, IEnumerable<JudgeCase> cases, string otherwise)
    {
        var contents = (shape as ResultShape.Open)?.Contents ?? [];
        var generics = GenericsReader.ReadNeededFor([shape.Type, .. contents.Select(content => content.Type)]);
        var signature = $"{generics.List}({shape.Type.StaticCode()} {Result}, object {Page}){generics.Constraints}";
        EquatableArray<JudgeCase> written = [.. cases];
        var text = string.Concat(signature, string.Concat(written), otherwise);
        var name = $"Judge{shape.Type.WithoutNullable().Name}_{StableHash.Of(text)}";
        _methods.Add(new(name, signature, written, otherwise));
        return name + generics.List;
    }
}
