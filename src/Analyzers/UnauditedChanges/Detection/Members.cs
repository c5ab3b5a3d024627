using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>What a member holds, by its name and type, whoever it belongs to.</summary>
internal static class Members
{
    /// <summary>
    /// Whether the write names a role or password, by its member or its value. An enum alone is not enough.
    /// </summary>
    public static bool NamesAccess(Write write)
    {
        var words = Words.Split(write.Name);
        if (Nouns.SubjectOf(words) is not null || Nouns.IsAdministratorFlag(words))
        {
            return true;
        }

        return CodeWords.RankMembers.End(write.Name) || NamesRank(write.Value);
    }

    public static Subject? SubjectOf(ExpressionSyntax member, SourceFile file) =>
        IsState(member, file) ? SubjectOf(member.Name(), file.TypeOf(member)) : null;

    public static Subject? SubjectOf(string name, ITypeSymbol? type)
    {
        var words = Words.Split(name);
        type = type?.WithoutNullable();
        if (Nouns.IsAdministratorFlag(words) && type is null or { IsValueType: true })
        {
            return Subject.Role;
        }

        if (IsFlagOrMoment(type))
        {
            return null;
        }

        return Nouns.SubjectOf(words) switch
        {
            Subject.Role when !TypeKinds.IsPart(type) => Subject.Role,
            Subject.Password when CanBePassword(type) => Subject.Password,
            null when TypeKinds.IsRank(type) => Subject.Role,
            _ => null,
        };
    }

    /// <summary>
    /// Whether the expression is part of an object's state, and not a variable or a member that the settings exclude.
    /// </summary>
    public static bool IsState(ExpressionSyntax member, SourceFile file)
    {
        var isOfObject = file.SymbolOf(member) is null or IPropertySymbol or IFieldSymbol { IsStatic: false };
        return (isOfObject || MemoryStores.IsTable(member, file)) && !file.IsExcluded(member);
    }

    public static bool IsSetting(ExpressionSyntax member, SourceFile file) =>
        Words.Split(file.ReceiverType(member)?.Name ?? "") is [.., var last] && CodeWords.Settings.Contains(last);

    private static bool NamesRank(ExpressionSyntax? value) =>
        value is MemberAccessExpressionSyntax
        && Words.Split(value.Name()) is var rank
        && (Nouns.IsTopRank(rank) || Nouns.Roles.Ends(rank));

    private static bool IsFlagOrMoment(ITypeSymbol? type) =>
        type is not null && (type.SpecialType == SpecialType.System_Boolean || ApiNames.Moments.Contains(type.Name));

    private static bool CanBePassword(ITypeSymbol? type) =>
        type is null || (type.TypeKind != TypeKind.Enum && !Nouns.Carriers.Ends(Words.Split(type.Name)));
}
