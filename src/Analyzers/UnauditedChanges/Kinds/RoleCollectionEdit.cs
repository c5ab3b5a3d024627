using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// <c>user.Roles.Add(…)</c>, and the same on a dictionary that is the only store of roles or passwords.
/// </summary>
internal sealed class RoleCollectionEdit : CollectionEdit
{
    protected override ChangeKind? KindOf(ExpressionSyntax collection, SourceFile file)
    {
        if (Nouns.SubjectOf(collection.Name()) is not { } subject || Members.SubjectOf(collection, file) is null)
        {
            return null;
        }

        // A user's own list of passwords is a history.
        if (subject == Subject.Password && !MemoryStores.IsTable(collection, file))
        {
            return null;
        }

        return Storage.IsKept(collection, subject, file) ? subject.Kind() : null;
    }
}
