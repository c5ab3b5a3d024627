using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// A row that gives a user a role somewhere, which is added or taken away: <c>db.ProjectMembers.Remove(…)</c>,
/// <c>organization.Members.Remove(…)</c>.
/// </summary>
internal sealed class SeatEdit() : EvidenceKind<InvocationExpressionSyntax>(Sites.Edits)
{
    protected override Evidence? Find(InvocationExpressionSyntax edit, SourceFile file)
    {
        var addsOrTakes = Verbs.Adding.Overlaps(Words.Split(edit.Name())) || (Deletes(edit) && !IsPartOfCascade(edit));
        if (!addsOrTakes || !Tables.MayBeOnTable(edit))
        {
            return null;
        }

        if (!Tables.IsOnTable(edit, file))
        {
            return FindInCollection(edit, file);
        }

        return Tables.RowTypes(edit, file).FirstOrDefault(IsSeat) is { } row
            ? Tables.EvidenceOf(ChangeKind.Role, row.Name, edit, Stems.Users, file)
            : null;
    }

    private static Evidence? FindInCollection(InvocationExpressionSyntax edit, SourceFile file)
    {
        if (edit.Receiver() is not MemberAccessExpressionSyntax seats || file.TypeOf(seats) is not { } type)
        {
            return null;
        }

        if (!IsSeat(TypeKinds.SelfOrElement(type)) || !Members.IsState(seats, file) || !Saves.Follow(edit))
        {
            return null;
        }

        return file.HolderOf(seats, Subject.Role) == Holder.Lookalike
            ? null
            : Evidence.InMemory(ChangeKind.Role, $"changes {file.Describe(seats)}", edit, seats);
    }

    private static bool IsSeat(ITypeSymbol row) =>
        !TypeKinds.IsFramework(row) && GrantShapes.IsSeat(TypeKinds.ShapeOf(row));

    private static bool Deletes(InvocationExpressionSyntax call) =>
        MethodNames.IsEdit(call.Name()) && Verbs.Deleting.Overlaps(Words.Split(call.Name()));

    // Whoever deletes a project or an account clears away its seats along with the rest.
    private static bool IsPartOfCascade(InvocationExpressionSyntax edit) =>
        FunctionSyntax.CallsAround(edit).Where(Deletes).Skip(1).Any();
}
