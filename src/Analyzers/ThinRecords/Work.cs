using AuditGen.Analyzers.Misuse;
using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Recognises the work of a marked method: a call or assignment that changes something that is kept.</summary>
internal static class Work
{
    public static bool IsIn(IOperation operation) => operation.DescendantsAndSelf().Any(IsChange);

    /// <summary>
    /// The same with less certainty: any call that is made for its effect counts. A save alone changes nothing.
    /// </summary>
    public static bool MayBeIn(IOperation operation) =>
        operation.DescendantsAndSelf().Any(part => (IsChange(part) || IsOtherEffect(part)) && !IsCommit(part));

    public static bool OnlyRemoves(IEnumerable<IOperation> statements)
    {
        var parts = statements.SelectMany(statement => statement.DescendantsAndSelf());
        var changes = parts.Where(part => IsChange(part) && !IsCommit(part)).ToList();
        return changes.Count > 0 && changes.TrueForAll(change => RefusalWords.Removals.Starts(change.NameWords()));
    }

    /// <summary>Whether the call only tells someone.</summary>
    public static bool IsNotice(IInvocationOperation call) => RefusalWords.Notices.Overlaps(WordsOf(call));

    public static bool IsChange(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => HasChangingVerb(call) && MayKeepSomething(call),
            IAssignmentOperation { Target: IMemberReferenceOperation member } => IsOfKeptObject(member),
            _ => false,
        };

    private static bool IsOtherEffect(IOperation operation)
    {
        if (operation is not IInvocationOperation call || IsNotice(call))
        {
            return false;
        }

        if (!IsResultUnused(call) && !GuardWords.Dispatches.Starts(call.NameWords()))
        {
            return false;
        }

        var isCheck = GuardWords.Checks.Overlaps(
            WordsOf(call).Concat(Words.Split(call.TargetMethod.ContainingType.Name))
        );
        return !isCheck && MayKeepSomething(call);
    }

    private static bool IsResultUnused(IOperation value) =>
        value.Parent switch
        {
            IAwaitOperation or IConditionalAccessOperation => IsResultUnused(value.Parent),
            IInvocationOperation { TargetMethod.Name: "ConfigureAwait" } => IsResultUnused(value.Parent),
            IAssignmentOperation assignment => assignment.Target is IDiscardOperation,
            var parent => parent is IExpressionStatementOperation,
        };

    private static bool IsCommit(IOperation operation) =>
        operation is IInvocationOperation call
        && GuardWords.Commits.Starts(call.NameWords())
        && call.TargetMethod.Parameters.All(parameter => parameter.Type.Name == nameof(CancellationToken));

    private static bool IsOfKeptObject(IMemberReferenceOperation member) =>
        member.Instance is { } owner and not IInstanceReferenceOperation && !IsTransient(owner) && !IsTransient(member);

    private static bool HasChangingVerb(IInvocationOperation call)
    {
        var words = call.NameWords();
        var verb = words is ["try", _, ..] ? words.RemoveAt(0) : words;
        return RefusalWords.Changes.Starts(verb) || GuardWords.Rulings.Starts(verb);
    }

    private static bool MayKeepSomething(IInvocationOperation call)
    {
        var receiver = ReceiverOf(call);
        if (IsTransient(call) || (receiver is not null && IsTransient(receiver)))
        {
            return false;
        }

        // Of the framework's own types, only a collection that something else holds keeps anything.
        var owner = call.TargetMethod.ContainingType;
        var isHeldCollection = receiver is IMemberReferenceOperation && !owner.IsScalar();
        return owner.IsFrameworkType() ? isHeldCollection : !call.IsOfCurrentAudit();
    }

    private static IOperation? ReceiverOf(IInvocationOperation call) =>
        call.TargetMethod.IsExtensionMethod ? call.Arguments[0].Value : call.Instance;

    private static ImmutableArray<string> WordsOf(IInvocationOperation call) =>
        call.NameWords().AddRange(call.Instance?.NameWords() ?? []);

    private static bool IsTransient(IOperation operation)
    {
        var isDatabase = operation.Type.IsAssignableTo("Microsoft.EntityFrameworkCore", "DbContext");
        var isMade = operation is IInvocationOperation;
        return (isMade || !isDatabase) && RefusalWords.Transients.Ends(operation.NameWords().Remove("async"));
    }
}
