using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Reads the making of a user or membership.</summary>
internal static class NewUsers
{
    /// <summary>The constructor, or the static method that returns an object of its own type.</summary>
    public static IMethodSymbol? MakerOf(ExpressionSyntax creation, SourceFile file)
    {
        if (file.SymbolOf(creation) is not IMethodSymbol maker)
        {
            return null;
        }

        var isFactory = maker.IsStatic && SymbolEqualityComparer.Default.Equals(maker.ReturnType, maker.ContainingType);
        return isFactory || maker.MethodKind == MethodKind.Constructor ? maker : null;
    }

    /// <summary>
    /// The evidence of a role or password that the new object is given, if it is a user and is stored.
    /// </summary>
    public static Evidence? EvidenceOf(
        ExpressionSyntax creation,
        string member,
        Subject subject,
        SyntaxNode node,
        SourceFile file
    )
    {
        if (file.TypeOf(creation) is not { } type || TypeKinds.HolderOf(type, subject) < Holder.IfSaved)
        {
            return null;
        }

        // The permissions of a new key are part of that key.
        if (Accounts.KindOfRows(type) is not null)
        {
            return null;
        }

        if (Saves.HandOn(creation, file))
        {
            return null;
        }

        var text = $"stores a new {type.Name} with its {member}";
        if (Saves.Keep(creation, file))
        {
            return Evidence.InMemory(subject.Kind(), text, node, creation) with
            {
                IsOfNewAccount = TypeKinds.SignsIn(type),
            };
        }

        var list = Saves.ListsGiven(creation).FirstOrDefault(list => Grants.IsEntitysOwn(list, file));
        return list is null ? null : Evidence.InMemory(subject.Kind(), text, node, list);
    }
}
