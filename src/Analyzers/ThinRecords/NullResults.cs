using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Results;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Finds the methods that answer with null or with something else, where either may be the refusal.</summary>
internal sealed class NullResults(MarkedBody marked, Exits exits, Tellings tellings)
{
    public IEnumerable<HiddenRefusal> Find(ITypeSymbol type)
    {
        if (IsNullUnderstood(type))
        {
            return [];
        }

        var remedy =
            $"{HiddenRefusal.CallFail}, or add '{type.WithoutNullable().Name}.null' to {HiddenRefusal.Settings}";
        var nulls = exits.All.Where(exit => exit.Value?.IsNull() == true).ToList();
        if (nulls.Count == 0)
        {
            var handsOnNull = IsNullable(type) && exits.All.Any(MayGiveNull);
            return handsOnNull
                ? [new(marked.ResultTypeLocation, "when its result is null, which may mean failure", remedy)]
                : [];
        }

        if (nulls.Count == exits.All.Length)
        {
            return [];
        }

        if (type.SpecialType == SpecialType.System_String)
        {
            const string Cause = "whether it returns text or null, though one of them may mean failure";
            return exits.All.Any(IsUnexplained)
                ? [new(marked.ResultTypeLocation, Cause, HiddenRefusal.SayFailure)]
                : [];
        }

        return nulls
            .Where(IsUnexplained)
            .Select(exit => new HiddenRefusal(exit.Location, "when it returns null, which may mean failure", remedy));
    }

    private static bool IsNullable(ITypeSymbol? type) =>
        type is not null && (type.NullableAnnotation == NullableAnnotation.Annotated || type.IsNullableStruct());

    private static bool IsWorkThatGoesOn(IOperation statement)
    {
        var endsThere = statement is IConditionalOperation choice && Branches.Leaves(choice.WhenTrue);
        return !endsThere && Work.IsIn(statement);
    }

    private static bool MayFindNothingToDo(IOperation test)
    {
        var comparesValues =
            test.Bare() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } equality
            && !equality.RightOperand.Bare().ConstantValue.HasValue;
        return comparesValues
            || RefusalWords.Possession.Overlaps(test.AllWords())
            || RefusalWords.Needless.Overlaps(test.AllWords());
    }

    private bool IsNullUnderstood(ITypeSymbol type)
    {
        // To have no error is the success.
        var shape = (exits.Shape as ResultShape.Optional)?.Value ?? exits.Shape;
        var isError =
            shape is ResultShape.Error or ResultShape.ErrorList or ResultShape.Enumeration { OthersFail: true };
        return isError || shape is ResultShape.Open || exits.Settings.NullFails(type) is not null;
    }

    /// <summary>Whether the exit neither follows the work, nor is on a branch that shows why it does not.</summary>
    private bool IsUnexplained(Exit exit)
    {
        if (Branches.Before(exit.Return).Any(IsWorkThatGoesOn) || (exit.Value is { } value && Work.IsIn(value)))
        {
            return false;
        }

        if (exit.Branches is not [var branch, ..])
        {
            return true;
        }

        // A plain refusal is an early return or a swallowed exception, and is reported as that.
        if (branch is not { Objection: null, Test: { } test } || Remarks.Complain(branch))
        {
            return false;
        }

        return !MayFindNothingToDo(test) && !tellings.AreOn(exit);
    }

    /// <summary>Whether the value comes straight from the call that does the work, which may answer null.</summary>
    private bool MayGiveNull(Exit exit)
    {
        if (exit.Value?.Bare() is not IInvocationOperation call)
        {
            return false;
        }

        var isTheWork = Work.IsIn(call) || !Work.IsIn(marked.Operation);
        return isTheWork && IsNullable(ResultTypes.Awaited(call.TargetMethod.ReturnType));
    }
}
