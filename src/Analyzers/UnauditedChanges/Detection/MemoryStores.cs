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
    /// Whether the member is a dictionary in a class that keeps users and has nothing else to keep them in, so that it
    /// is no cache.
    /// </summary>
    public static bool IsTable(ExpressionSyntax member, SourceFile file)
    {
        if (!member.IsOnThis() || file.SymbolOf(member) is not IFieldSymbol { ContainingType: var owner } field)
        {
            return false;
        }

        return TypeKinds.IsDictionary(field.Type) && KeepsUsers(owner) && HasNoOtherStore(owner);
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

    private static bool HasNoOtherStore(INamedTypeSymbol type) =>
        type.BaseType?.SpecialType == SpecialType.System_Object
        && type.InstanceConstructors.SelectMany(constructor => constructor.Parameters).All(IsTool);

    private static bool IsTool(IParameterSymbol parameter) =>
        parameter.Type.Name is not "IServiceProvider" and var name && CodeWords.Tools.Ends(Words.Split(name));
}
