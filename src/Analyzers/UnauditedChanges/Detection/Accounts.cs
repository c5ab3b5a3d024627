using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Judges the members and rows that secure an account, besides its roles and password.</summary>
internal static class Accounts
{
    /// <summary>Whether a member of this name could be one, on an account or on one of its keys.</summary>
    public static bool MayBeSecuredBy(string member) => SubjectOf(member) is not null;

    /// <summary>What a write to that member of that type changes.</summary>
    public static ChangeKind? KindOf(ITypeSymbol owner, string member, ITypeSymbol? type)
    {
        if (SubjectOf(member) is not { } subject || !Fits(subject, member, type?.WithoutNullable()))
        {
            return null;
        }

        if (TypeKinds.SignsIn(owner))
        {
            return subject.Kind();
        }

        // A key that is revoked or switched off keeps its row.
        return subject is AccountSubject.Lock or AccountSubject.Deletion ? KindOfRows(owner) : null;
    }

    public static ChangeKind? KindOfRows(ITypeSymbol row) =>
        row is { IsReferenceType: true } or { TypeKind: TypeKind.Error } && !TypeKinds.IsFramework(row)
            ? AccountShapes.KindOfRows(row.Name)
            : null;

    private static AccountSubject? SubjectOf(string member) =>
        AccountNouns.MayBeStatus(member) ? AccountSubject.Lock : AccountNouns.SubjectOf(member);

    private static bool Fits(AccountSubject subject, string member, ITypeSymbol? type)
    {
        if (AccountNouns.IsStatus(Words.Split(member)) || AccountNouns.MayBeStatus(member))
        {
            // Many a status says only whether someone is online.
            return TypeKinds.ValuesOf(type).Any(IsBarred);
        }

        var isFlag = type?.SpecialType == SpecialType.System_Boolean;
        return !isFlag || subject is not (AccountSubject.Email or AccountSubject.UserName or AccountSubject.ApiKey);
    }

    /// <summary>Whether an account in a state of this name cannot be used.</summary>
    public static bool IsBarred(string state) =>
        Words.Split(state).Any(word => AccountNouns.Barred.Contains(word) || AccountNouns.Withdrawn.Contains(word));
}
