using AuditGen.Shared;
using AuditGen.Shared.Results;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>
/// Finds the sequences that run only after the record is written, and hold the errors or do the work.
/// </summary>
internal sealed class LazyResults(MarkedBody marked, Exits exits)
{
    private const string Cause = "before the lazy sequence that it returns has run, whatever that then holds or throws";
    private const string Remedy = "Run it first, with ToList() or the like";

    public IEnumerable<HiddenRefusal> Find() =>
        exits.All.Where(IsLazy).Select(exit => new HiddenRefusal(exit.Location, Cause, Remedy));

    private static bool IsQuery(IOperation value)
    {
        if (value is not IInvocationOperation { TargetMethod: var called })
        {
            return value is ITranslatedQueryOperation;
        }

        var isLinq =
            called is { ContainingType.Name: "Enumerable" or "Queryable", Name: not ("Empty" or "AsEnumerable") };
        return isLinq && called.OriginalDefinition.ReturnType.TypeKind == TypeKind.Interface;
    }

    private bool IsLazy(Exit exit)
    {
        if (exit.Value?.Bare() is not { } value)
        {
            return false;
        }

        var holdsErrors = exits.Shape is ResultShape.ErrorList or ResultShape.Items;
        var isAllThatIsDone = !Branches.Before(exit.Return).Any(Work.IsIn);
        return IsIterator(value) || (IsQuery(value) && (holdsErrors || isAllThatIsDone));
    }

    private bool IsIterator(IOperation value) =>
        value is IInvocationOperation call
        && Iterators.IsIterator(call.TargetMethod.Definition(), marked.Context.CancellationToken);
}
