using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Results;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Finds results that may mean failure and cannot be read: a null, a lazy sequence, a case whose name does not tell.</summary>
internal sealed class UnreadResults(MarkedBody marked, Exits exits)
{
    private const string Settings = "auditgen.failure_results or auditgen.success_results in .editorconfig";

    public IEnumerable<HiddenRefusal> Find()
    {
        if (exits.Type is not { } type || exits.Settings.Fails(type.WithoutNullable()) is not null)
        {
            return [];
        }

        List<HiddenRefusal> found = [.. Undecided(type), .. Nulls(type), .. LazySequences()];

        // A method that reports its failures itself needs no reading.
        var tellings = new Tellings(marked);
        return found.Count == 0 || tellings.CallsFail || tellings.IsRecordedOnlyWhenChanged ? [] : found;
    }

    private static IEnumerable<string> UndecidedCases(ResultShape? shape) =>
        shape switch
        {
            ResultShape.Fixed { Meaning: Meaning.Undecided } @case => [@case.Reason ?? @case.Type.Name],
            ResultShape.Enumeration enumeration => enumeration
                .Cases.Where(@case => @case.Meaning == Meaning.Undecided)
                .Select(@case => $"{enumeration.Type.Name}.{@case.Member.Name}"),
            ResultShape.Members members => members.Parts.SelectMany(part => UndecidedCases(part.Shape)),
            ResultShape.Union union => union.Arms.SelectMany(arm => UndecidedCases(arm.Shape)),
            ResultShape.Subclasses parent => parent.Cases.SelectMany(UndecidedCases),
            ResultShape.Items items => UndecidedCases(items.Item),
            ResultShape.Optional optional => UndecidedCases(optional.Value),
            _ => [],
        };

    /// <summary>Whether the type holds one thing or another, and shows which only to a callback.</summary>
    private static bool IsOpaqueChoice(ITypeSymbol type)
    {
        var members = type.SelfAndBaseTypes().OfType<INamedTypeSymbol>().SelectMany(owner => owner.MemberNames);
        var hasMatch = !type.IsFrameworkType() && members.Any(name => name is "Match" or "Switch" or "Fold");
        var isNamedSo = type is INamedTypeSymbol { Arity: > 0 } && ResultWords.Choices.Starts(Words.Split(type.Name));
        return hasMatch || isNamedSo;
    }

    private static bool IsDeferredByLinq(IInvocationOperation call) =>
        call.TargetMethod is { ContainingType.Name: "Enumerable" or "Queryable", Name: not ("Empty" or "AsEnumerable") }
        && call.TargetMethod.OriginalDefinition.ReturnType.TypeKind == TypeKind.Interface;

    private IEnumerable<HiddenRefusal> Undecided(ITypeSymbol type)
    {
        if (UndecidedCases(exits.Shape).Distinct().ToList() is [_, ..] cases)
        {
            var cause =
                $"when its result is {string.Join(" or ", cases.Select(name => $"'{name}'"))}, which may mean failure";
            yield return new(marked.ResultTypeLocation, cause, $"Say what each means with {Settings}");
        }
        else if (exits.Shape is null && IsOpaqueChoice(type.WithoutNullable()))
        {
            var remedy =
                $"Call CurrentAudit.Fail(\"Reason\") where it refuses, or name the member that tells with {Settings}";
            yield return new(
                marked.ResultTypeLocation,
                $"whatever its '{type.WithoutNullable().Name}' holds, since that cannot be read",
                remedy
            );
        }
    }

    private IEnumerable<HiddenRefusal> Nulls(ITypeSymbol type)
    {
        // A null message or error is the success.
        var isError =
            ((exits.Shape as ResultShape.Optional)?.Value ?? exits.Shape)
            is ResultShape.Error
                or ResultShape.ErrorList
                or ResultShape.Enumeration { OthersFail: true };
        var isText = type.SpecialType == SpecialType.System_String;
        if (
            isError
            || isText
            || ResultTypes.IsHttpResult(type)
            || ResultTypes.MayBeAnything(type)
            || exits.Settings.NullFails(type) is not null
        )
        {
            return [];
        }

        var remedy =
            $"Call CurrentAudit.Fail(\"Reason\") first, or add '{type.WithoutNullable().Name}.null' to {Settings}";
        var nulls = exits.All.Where(exit => exit.Value?.IsNull() == true).ToList();
        if (nulls.Count > 0)
        {
            var doubtful = nulls.Count < exits.All.Length ? nulls.Where(IsUnexplained) : [];
            return doubtful.Select(exit => new HiddenRefusal(
                exit.Location,
                "when it returns null, which may mean failure",
                remedy
            ));
        }

        var handsOnNull =
            exits.All.Any(exit => MayGiveNull(exit.Value))
            && (type.NullableAnnotation == NullableAnnotation.Annotated || type.IsNullableStruct());
        return handsOnNull
            ? [new(marked.ResultTypeLocation, "when its result is null, which may mean failure", remedy)]
            : [];
    }

    /// <summary>A null that follows the change is no refusal, nor is one that Identity's refusal or finding the work done leads to.</summary>
    private bool IsUnexplained(Exit exit)
    {
        var branches = Branches.To(exit).ToList();
        if (
            Branches
                .Before(exit.Return)
                .Any(statement =>
                    Work.IsIn(statement)
                    && !(statement is IConditionalOperation choice && Branches.Leaves(choice.WhenTrue))
                )
        )
        {
            return false;
        }

        return branches is not [var branch, ..]
            || (
                branch.Objection is null
                && !MayFindNothingToDo(branch.Test)
                && !new Tellings(marked).AreOn(branches, exit)
            );
    }

    private static bool MayFindNothingToDo(IOperation? test) =>
        test is null
        || test.Bare() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals }
        || test.AllWords()
            .Any(word =>
                word is "contains" or "has" or "any" or "holds" or "in" || RefusalWords.Needless.Contains(word)
            );

    /// <summary>Whether the value comes straight from a call that does the work, and may answer null.</summary>
    private bool MayGiveNull(IOperation? value) =>
        value?.Bare() is IInvocationOperation call
        && ResultTypes.Awaited(call.TargetMethod.ReturnType) is { } answer
        && (answer.NullableAnnotation == NullableAnnotation.Annotated || answer.IsNullableStruct())
        && (Work.IsIn(call) || !Work.IsIn(marked.Operation));

    private IEnumerable<HiddenRefusal> LazySequences()
    {
        var holdsErrors = exits.Shape is ResultShape.ErrorList or ResultShape.Items;
        var isAllItDoes = exits.All.Length == 1 && !Branches.Before(exits.All[0].Return).Any();
        return exits
            .All.Where(exit =>
                IsIterator(exit.Value?.Bare()) || ((holdsErrors || isAllItDoes) && IsQuery(exit.Value?.Bare()))
            )
            .Select(exit => new HiddenRefusal(
                exit.Location,
                "before the lazy sequence that it returns has run, whatever that then holds or throws",
                "Run it first, with ToList() or the like"
            ));
    }

    private static bool IsQuery(IOperation? value) =>
        value is ITranslatedQueryOperation || (value is IInvocationOperation call && IsDeferredByLinq(call));

    private bool IsIterator(IOperation? value) =>
        (value as IInvocationOperation)?.TargetMethod.Definition().BodyDeclaration(marked.Context.CancellationToken)
            is { } body
        && body.DescendantNodes(node => node == body || node is not LocalFunctionStatementSyntax)
            .OfType<YieldStatementSyntax>()
            .Any();
}
