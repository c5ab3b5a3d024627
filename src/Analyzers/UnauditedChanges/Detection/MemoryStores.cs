using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Recognises the classes whose own fields are where the application keeps its users.</summary>
internal static class MemoryStores
{
    public static bool Keep(ExpressionSyntax member, SourceFile file) =>
        IsInNamedStore(member, file) || IsTable(member, file);

    /// <summary>
    /// Whether the member is a collection in a class that keeps users and has nothing else to keep them in, so that it
    /// is no cache.
    /// </summary>
    public static bool IsTable(ExpressionSyntax member, SourceFile file)
    {
        if (!member.IsOnThis() || file.SymbolOf(member) is not IFieldSymbol { ContainingType: var owner } field)
        {
            return false;
        }

        if (!KeepsUsers(owner) || ListsWhoIsAround(owner.Name) || ListsWhoIsAround(field.Name))
        {
            return false;
        }

        var isCollection = !SymbolEqualityComparer.Default.Equals(TypeKinds.SelfOrElement(field.Type), field.Type);
        return (TypeKinds.IsDictionary(field.Type) && HasNoOtherStore(owner)) || (isCollection && SavesItself(owner));
    }

    /// <summary>The type of the rows, if the edit is made on such a table and not while it is loaded.</summary>
    public static ITypeSymbol? RowsEditedBy(InvocationExpressionSyntax edit, SourceFile file)
    {
        if (edit.Receiver() is not { } table || !IsTable(table, file) || !Storage.IsKept(table, Holder.Stored, file))
        {
            return null;
        }

        return file.TypeOf(table) is { } type ? TypeKinds.SelfOrElement(type) : null;
    }

    private static bool IsInNamedStore(ExpressionSyntax member, SourceFile file) =>
        member.Receiver() is null
        && Words.Split(file.ReceiverType(member)?.Name ?? "") is [.., "store" or "repository"] name
        && name.Contains("memory");

    private static bool KeepsUsers(INamedTypeSymbol type)
    {
        var name = Words.Split(type.Name);
        if (name is not [.., var kept, var keeper] || !CodeWords.Keepers.Contains(keeper))
        {
            return false;
        }

        if (Nouns.Carriers.Overlaps(name) || Nouns.OtherDomains.Overlaps(name))
        {
            return false;
        }

        WordSet[] access = [Nouns.Users, Nouns.Roles, Nouns.Passwords, CodeWords.AccessParts];
        return access.Any(nouns => nouns.Contains(kept));
    }

    private static bool ListsWhoIsAround(string name) => CodeWords.Present.Overlaps(Words.Split(name));

    private static bool HasNoOtherStore(INamedTypeSymbol type) =>
        type.BaseType?.SpecialType == SpecialType.System_Object
        && type.InstanceConstructors.SelectMany(constructor => constructor.Parameters).All(IsTool);

    private static bool SavesItself(INamedTypeSymbol type)
    {
        var given = type.InstanceConstructors.SelectMany(constructor => constructor.Parameters);
        return type.MemberNames.Any(name => Verbs.Dumping.Starts(Words.Split(name)))
            && !given.Any(parameter => TypeKinds.IsStore(parameter.Type, parameter.Name));
    }

    private static bool IsTool(IParameterSymbol parameter) =>
        parameter.Type.Name is not "IServiceProvider" and var name && CodeWords.Tools.Ends(Words.Split(name));
}
