using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Recognises the work of a marked method: a call or assignment that changes something that is kept.</summary>
internal static class Work
{
    public static bool IsIn(IOperation operation) => operation.DescendantsAndSelf().Any(IsChange);

    private static bool IsChange(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => IsChangingCall(call),
            IAssignmentOperation { Target: IMemberReferenceOperation { Instance: { } owner } member } => owner
                is not IInstanceReferenceOperation
                && !IsTransient(owner)
                && !IsTransient(member),
            _ => false,
        };

    private static bool IsChangingCall(IInvocationOperation call)
    {
        var words = call.NameWords();
        if (!RefusalWords.Changes.Starts(words is ["try", _, ..] ? words.RemoveAt(0) : words) || IsTransient(call))
        {
            return false;
        }

        var receiver = call.TargetMethod.IsExtensionMethod ? call.Arguments[0].Value : call.Instance;
        if (receiver is not null && IsTransient(receiver))
        {
            return false;
        }

        // Of the framework's own types, only a collection that something else holds keeps anything.
        var owner = call.TargetMethod.ContainingType;
        var isHeldCollection = receiver is IMemberReferenceOperation && !owner.IsScalar();
        return owner.IsFrameworkType() ? isHeldCollection : !owner.Is("AuditGen", "CurrentAudit");
    }

    private static bool IsTransient(IOperation operation)
    {
        var isDatabase = operation.Type.IsAssignableTo("Microsoft.EntityFrameworkCore", "DbContext");
        var isMade = operation is IInvocationOperation;
        return (isMade || !isDatabase) && RefusalWords.Transients.Ends(operation.NameWords().Remove("async"));
    }
}
