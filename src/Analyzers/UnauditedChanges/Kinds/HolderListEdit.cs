using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>Who has a role, seen from the other end: <c>role.Users.Add(…)</c>, <c>team.Admins.Remove(…)</c>.</summary>
internal sealed class HolderListEdit() : CollectionEdit(isObservable: false)
{
    protected override ChangeKind? KindOf(ExpressionSyntax collection, SourceFile file)
    {
        if (file.IsExcluded(collection))
        {
            return null;
        }

        return ListsAdministrators(collection, file) || ListsMembersOfRole(collection, file) ? ChangeKind.Role : null;
    }

    private static bool ListsAdministrators(ExpressionSyntax list, SourceFile file)
    {
        var isNamedSo = list is MemberAccessExpressionSyntax && CodeWords.AdministratorLists.Contains(list.Name());
        if (!isNamedSo || MethodNames.IsReader(FunctionSyntax.NameAround(list)))
        {
            return false;
        }

        var holdsUsers =
            file.TypeOf(list) is INamedTypeSymbol { TypeArguments: [var administrator] }
            && TypeKinds.HolderOf(administrator, Subject.Role) == Holder.Stored;
        return holdsUsers && file.HolderOf(list, Subject.Role) != Holder.Lookalike;
    }

    private static bool ListsMembersOfRole(ExpressionSyntax list, SourceFile file)
    {
        if (
            !CodeWords.MemberLists.Ends(CodeWords.Ids.TrimEnd(Words.Split(list.Name()))) || !Members.IsState(list, file)
        )
        {
            return false;
        }

        var owner = file.ReceiverType(list);
        // A team's list of subgroups gives nobody anything.
        var listsPeople = !GrantShapes.IsGroup(list.Name());
        return (TypeKinds.IsRoleRow(owner) || (listsPeople && Groups.CarriesAccess(owner)))
            && Storage.IsKept(list, Subject.Role, file);
    }
}
