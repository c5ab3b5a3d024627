using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>An edit to a collection that is a member of some object.</summary>
/// <param name="isObservable">See <see cref="Evidence.IsObservable"/>.</param>
internal abstract class CollectionEdit(bool isObservable = true) : EvidenceKind<InvocationExpressionSyntax>(Sites.Edits)
{
    protected sealed override Evidence? Find(InvocationExpressionSyntax edit, SourceFile file)
    {
        if (CollectionOf(edit) is not { } collection || KindOf(collection, file) is not { } kind)
        {
            return null;
        }

        // An immutable collection only returns a changed copy, and what is done with that is an assignment.
        if (file.ReceiverType(edit)?.Name.Contains("Immutable") == true)
        {
            return null;
        }

        var evidence = Storage.EvidenceOf(kind, $"changes {file.Describe(collection)}", edit, collection, file);
        return isObservable ? evidence : evidence.Unobservable();
    }

    /// <summary>What it means to edit this collection, if the edit is kept.</summary>
    protected abstract ChangeKind? KindOf(ExpressionSyntax collection, SourceFile file);

    /// <summary>
    /// The member that the edit is made on, or that a variable stands for. Null for a list of the function's own.
    /// </summary>
    private static ExpressionSyntax? CollectionOf(InvocationExpressionSyntax edit) =>
        edit.Receiver() switch
        {
            InvocationExpressionSyntax => null,
            ElementAccessExpressionSyntax element => element.Expression,
            var receiver when receiver?.DeclaredValue() is { } value => value as MemberAccessExpressionSyntax,
            var receiver => receiver,
        };
}
