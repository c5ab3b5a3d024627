using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>A row that is changed through its entry: <c>db.Entry(userRole).State = EntityState.Deleted</c>.</summary>
internal sealed class EntryState() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file) =>
        write.TrackedRow is { } row && file.TypeOf(row) is { } type && KindOf(type, write.Value.Name()) is { } kind
            ? new(kind, $"changes a stored {type.Name} row", write.Member, Medium.Context)
            : null;

    private static ChangeKind? KindOf(ITypeSymbol row, string state)
    {
        if (TypeKinds.IsRoleRow(row))
        {
            return ChangeKind.Role;
        }

        return state switch
        {
            "Modified" => null,
            _ when !TypeKinds.SignsIn(row) => Accounts.KindOfRows(row),
            "Added" => ChangeKind.Creation,
            _ => ChangeKind.Deletion,
        };
    }
}
