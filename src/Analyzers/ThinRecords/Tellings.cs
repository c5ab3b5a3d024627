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
    public bool AreAnywhere() => CallsFail([marked.Operation]);

    public bool AreOn(Exit exit) => AreOn(exit.Branches, exit.Value);

    /// <summary>
    /// Whether the record learns of a refusal that takes these branches, innermost first, and ends with this value.
    /// </summary>
    public bool AreOn(IReadOnlyList<Branch> branches, IOperation? value)
    {
        var branch = branches[0];
        if (_callees.Reach(branch.Steps).Any(Tells) || ShowsFormAgain(branch, value))
        {
            return true;
        }

        var earlierCalls = Branches.Before(branch.Fork).OfType<IExpressionStatementOperation>();
        return IsRefusedByIdentity(branch) || CallsFail([.. branches.SelectMany(Sources), .. earlierCalls]);
    }

    private static bool Tells(IOperation operation)
    {
        if (operation is IInvocationOperation call)
        {
            return call.IsCurrentAudit("Fail") || Throws(call) || RollsBack(call) || SendsError(call);
        }

        var setsStatus = operation is IAssignmentOperation assignment && assignment.Target.Name() == "StatusCode";
        return setsStatus || operation is IThrowOperation;
    }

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

    private bool CallsFail(IEnumerable<IOperation> roots) =>
        _callees.Reach(roots).Any(part => part.IsCurrentAudit("Fail"));

    private bool IsRefusedByIdentity(Branch branch) =>
        _observers.MayHaveWeb && _callees.Reach(Sources(branch)).Any(part => ResultTypes.IsIdentityResult(part.Type));

    /// <summary>A page or view with model errors is read as a failure.</summary>
    private bool ShowsFormAgain(Branch branch, IOperation? value)
    {
        if (value?.NameWords() is not ["page" or "view" or "partial", ..])
        {
            return false;
        }

        var onTheWay = _callees.Reach([.. branch.Steps, .. Sources(branch)]);
        return onTheWay.Any(part => part.Name() is "ModelState" or "TryValidateModel" or "TryUpdateModelAsync");
    }

    /// <summary>The test, and what gave its variables their values.</summary>
    private IEnumerable<IOperation> Sources(Branch branch)
    {
        var declarations = marked.Operation.Descendants().OfType<IVariableDeclaratorOperation>();
        return branch.Test is null
            ? []
            : [branch.Test, .. declarations.Where(variable => branch.TestedVariables.Contains(variable.Symbol))];
    }
}
