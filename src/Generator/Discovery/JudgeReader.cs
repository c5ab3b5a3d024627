using System.Globalization;
using AuditGen.Generator.Emit;
using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Results;
using AuditGen.Shared.Text;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Discovery;

/// <summary>Turns the shape of a result into the methods that read it: one for each type that takes more than an expression.</summary>
internal sealed class JudgeReader
{
    /// <summary>The parameters of each method. No type parameter that a person writes begins with two underscores.</summary>
    private const string Result = "__result";
    private const string Page = "__page";

    private const string Success = "AuditVerdict.Success";

    private readonly List<JudgeMethod> _methods = [];
    private readonly Compilation _compilation;
    private bool _mayBeAnything;

    private JudgeReader(Compilation compilation) => _compilation = compilation;

    /// <summary>The judge of what a method returns. Null where no result means failure.</summary>
    public static Judge? Read(ResultShape? shape, Compilation compilation)
    {
        switch (shape)
        {
            case null:
                return null;
            case ResultShape.Flag { FailsWhen: false }:
                return new Judge.Flag();
            case ResultShape.Open { Contents: [], MayBeAnything: false }:
                return new Judge.Shared(KnownResultsFile.OfFramework, []);
            default:
                var reader = new JudgeReader(compilation);
                var method = reader.MethodOf(shape);
                return new Judge.Shared(method, [.. reader._methods], reader._mayBeAnything);
        }
    }

    /// <summary>The judge of an action or page handler, whose return value the framework has wrapped in an action result by then.</summary>
    public static Judge ReadForEndpoint(ResultShape? shape, Compilation compilation)
    {
        var open = shape as ResultShape.Open ?? new(compilation.ObjectType, shape is null ? [] : [shape], false);
        return Read(open with { Type = compilation.ObjectType }, compilation)!;
    }

    /// <summary>
    /// In <c>Task Grant() => users.AddToRoleAsync(…)</c> the failure is still there to read. A <c>Task&lt;bool&gt;</c> is not read the same way:
    /// <c>Task.FromResult(false)</c> is an old idiom for a finished task.
    /// </summary>
    public static Judge? ReadForPlainTask(Compilation compilation) =>
        CapabilitiesReader.HasIdentity(compilation) ? new Judge.Shared(KnownResultsFile.OfTask, []) : null;

    public static ProgramResult ReadForProgram(ResultShape shape, Compilation compilation)
    {
        var reader = new JudgeReader(compilation);
        var type = ExampleOf(shape.Type);
        return new(type, reader.TypeCase(shape, $"value{StableHash.Of(type)}"), [.. reader._methods]);
    }

    /// <summary>The method that reads whichever of the project's result types it is given.</summary>
    public static JudgeMethod Join(IEnumerable<ProgramResult> results) =>
        new(
            KnownResultsFile.OfProgram,
            $"(object {Result}, object {Page})",
            [.. results.Select(result => result.Case)],
            Success
        );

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
        return $"new {{ {CodeWriter.Join(members.Select(member => $"{CodeText.Escape(member.Name)} = {ExampleOf(member.Type)}"))} }}";
    }

    private static string NoErrorOf(ResultShape.Error error) =>
        error switch
        {
            { None: { } none } => Ask(error.Type.Code(), none),
            { Type.IsValueType: true } => $"default({error.Type.Code()})",
            _ => "null",
        };

    private static IEnumerable<JudgeCase> EnumCases(ResultShape.Enumeration enumeration)
    {
        var type = enumeration.Type.Code();
        foreach (var (member, meaning) in enumeration.Cases)
        {
            var number = Convert.ToString(member.ConstantValue, CultureInfo.InvariantCulture);
            var value = ResultTypes.IsRetired(member) ? $"({type})({number})" : Ask(type, member);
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

    private string AnyOf(ResultShape.Members members, string value) =>
        members
            .Parts.Select(part => Expression(part.Shape, Ask(value, part.Member)))
            .Aggregate((first, next) => $"{first}.Or({next})");

    /// <summary>Adds the method that reads the shape, and gives its name with its type arguments.</summary>
    private string MethodOf(ResultShape shape)
    {
        var mayBeNull = !shape.Type.IsValueType && shape.Type.CanBeTypeArgument();
        JudgeCase[] unlessNull = mayBeNull ? [new($"(object){Result} == null", Success)] : [];
        return shape switch
        {
            ResultShape.Enumeration enumeration => Add(shape, EnumCases(enumeration), Success),
            ResultShape.Members members => Add(shape, unlessNull, AnyOf(members, Result)),
            ResultShape.Union union => Add(shape, [.. unlessNull, .. union.Arms.Select(ArmCase)], Success),
            ResultShape.Subclasses parent => Add(
                shape,
                parent.Cases.Select((child, index) => SubclassCase(child, index, parent)),
                Success
            ),
            ResultShape.Items items => Add(
                shape,
                [],
                $"AuditResults.OfEach({Result}, __item => {Expression(items.Item, "__item")})"
            ),
            ResultShape.Optional optional => OptionalMethod(optional),
            ResultShape.Open open => Add(
                shape,
                [],
                $"{KnownResultsFile.OfFramework}({Result}, {Page}, {ContentsMethod(open)})"
            ),
            _ => Add(shape, [], Expression(shape, Result)),
        };
    }

    private string OptionalMethod(ResultShape.Optional optional)
    {
        var value = optional.Type.IsNullableStruct() ? $"{Result}.Value" : Result;
        JudgeCase whenNull = new($"(object){Result} == null", optional.NullFails ? Failure(null) : Success);
        return Add(optional, [whenNull], optional.Value is null ? Success : Expression(optional.Value, value));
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
        return Add(open with { Type = _compilation.ObjectType }, cases, otherwise);
    }

    private JudgeCase ArmCase(Arm arm) =>
        new(
            $"{Ask(Result, arm.Test)} == {(arm.When ? "true" : "false")}",
            Expression(arm.Shape, arm.Value is null ? Result : Ask(Result, arm.Value))
        );

    private JudgeCase SubclassCase(ResultShape child, int index, ResultShape parent)
    {
        var isInScope = !ResultTypes
            .ParametersOf(child.Type)
            .Except(ResultTypes.ParametersOf(parent.Type), SymbolEqualityComparer.Default)
            .Any();
        var canBeNamed =
            isInScope && child.Type.CanBeTypeArgument() && ResultTypes.CanBeNamed(child.Type, _compilation);
        var @case = canBeNamed
            ? TypeCase(child, $"__value{index}")
            : new(
                $"AuditResults.IsNamed({Result}, {Literal(child.Type.MetadataName)})",
                Verdict(Meaning.Undecided, null)
            );

        // The value's own class says more than the one that it was recognised by.
        return child is ResultShape.Fixed { Meaning: Meaning.Failure }
            ? @case with
            {
                Verdict = $"AuditResults.OfError({Result})",
            }
            : @case;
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
        var generics = TypeParameters.Of([shape.Type, .. contents.Select(content => content.Type)]);
        var signature = $"{generics.List}({shape.Type.StaticCode()} {Result}, object {Page}){generics.Constraints}";
        EquatableArray<JudgeCase> written = [.. cases];
        var text = string.Concat(signature, string.Concat(written), otherwise);
        var name = $"Judge{shape.Type.WithoutNullable().Name}_{StableHash.Of(text)}";
        _methods.Add(new(name, signature, written, otherwise));
        return name + generics.List;
    }
}
