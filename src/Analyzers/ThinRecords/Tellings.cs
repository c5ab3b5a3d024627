using AuditGen.Shared.Results;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>The ways, besides its result, in which a refusal reaches the record.</summary>
internal sealed class Tellings(MarkedBody marked)
{
    private readonly Callees _callees = new(marked);
    private readonly Observers _observers = new(marked.Model.Compilation);

    /// <summary>Whether the method, or something that it calls, ever calls <c>CurrentAudit.Fail</c>.</summary>
    public bool CallsFail => _callees.Reach([marked.Operation]).Any(part => part.IsCurrentAudit("Fail"));

    /// <summary>With <c>WhenChanged</c>, a call that changes nothing writes no record at all.</summary>
    public bool IsRecordedOnlyWhenChanged =>
        marked.Mark.NamedArguments.Any(argument => argument is { Key: "WhenChanged", Value.Value: true });

    /// <summary>Whether the record learns of a refusal that takes these branches, of which the first is the innermost.</summary>
    public bool AreOn(IReadOnlyList<Branch> branches, Exit? exit)
    {
        if (IsRecordedOnlyWhenChanged)
        {
            return true;
        }

        var branch = branches[0];
        var tested = branches.SelectMany(outer => Sources(outer.Test)).ToList();
        var onTheWay = _callees.Reach(branch.Steps).ToList();
        return onTheWay.Exists(Tells)
            || _callees
                .Reach([.. tested, .. Branches.Before(branch.Fork).OfType<IExpressionStatementOperation>()])
                .Any(part => part.IsCurrentAudit("Fail"))
            || (
                _observers.MayHaveWeb
                && _callees.Reach(Sources(branch.Test)).Any(part => ResultTypes.IsIdentityResult(part.Type))
            )
            || ShowsFormAgain(exit);
    }

    private static bool Tells(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => call.IsCurrentAudit("Fail")
                || Throws(call)
                || RollsBack(call)
                || SendsError(call),
            IAssignmentOperation assignment => assignment.Target.Name() == "StatusCode",
            IThrowOperation => true,
            _ => false,
        };

    private static bool Throws(IInvocationOperation call) =>
        call.NameWords() is ["throw", ..]
        || call.TargetMethod.GetAttributes()
            .Any(attribute => attribute.AttributeClass?.Name == "DoesNotReturnAttribute");

    private static bool RollsBack(IInvocationOperation call) =>
        call.Name().StartsWith("Rollback", StringComparison.OrdinalIgnoreCase);

    private static bool SendsError(IInvocationOperation call)
    {
        var words = call.NameWords();
        var phrases = words.Concat(words.Zip(words.Skip(1), string.Concat));
        return words is not ["log" or "redirect", ..] && RefusalWords.ErrorResponses.Overlaps(phrases);
    }

    /// <summary>The test, and what gave its variables their values.</summary>
    private IEnumerable<IOperation> Sources(IOperation? test)
    {
        if (test is null)
        {
            return [];
        }

        var locals = test.DescendantsAndSelf().OfType<ILocalReferenceOperation>().Select(local => local.Local).ToList();
        var declarations = marked
            .Operation.Descendants()
            .OfType<IVariableDeclaratorOperation>()
            .Where(variable => locals.Contains(variable.Symbol));
        return [test, .. declarations];
    }

    /// <summary>A page or view with model errors is read as a failure.</summary>
    private bool ShowsFormAgain(Exit? exit) =>
        exit?.Value?.NameWords() is ["page" or "view" or "partial", ..]
        && _callees
            .Reach(Branches.To(exit).Take(1).SelectMany(branch => branch.Steps.Concat(Sources(branch.Test))))
            .Any(part => part.Name() is "ModelState" or "TryValidateModel" or "TryUpdateModelAsync");
}
