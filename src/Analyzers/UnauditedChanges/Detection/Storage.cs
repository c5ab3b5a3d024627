using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Tells a change to an object that is kept from the filling of one that is built, loaded or shown.</summary>
internal static class Storage
{
    /// <summary>Whether a change to this member outlives the function.</summary>
    public static bool IsKept(ExpressionSyntax member, Subject subject, SourceFile file)
    {
        var holder = MemoryStores.Keep(member, file) ? Holder.Stored : file.HolderOf(member, subject);

        // An owned object is kept with its owner: user.Credentials.PasswordHash.
        return holder == Holder.Unknown && AccessPartOf(member) is { } part
            ? IsKept(part, subject, file)
            : IsKept(member, holder, file);
    }

    /// <summary>The same, where it is known what sort of object the member belongs to.</summary>
    public static bool IsKept(ExpressionSyntax member, Holder holder, SourceFile file)
    {
        if (holder < Holder.IfSaved || OnlyReads(member) || file.IsUnstored(member))
        {
            return false;
        }

        if (member.IsOnThis())
        {
            return holder == Holder.Stored && !BuildsObject(FunctionSyntax.Enclosing(member));
        }

        var owner = member.Receiver()!;
        if (IsNew(file.InitialValue(owner)))
        {
            return Saves.Keep(owner, file) && !Saves.HandOn(owner, file);
        }

        return holder == Holder.Stored || Saves.Keep(owner, file);
    }

    /// <summary>Whether the call is made on a context, a table or a repository.</summary>
    public static bool IsOnStore(ExpressionSyntax call, SourceFile file)
    {
        if (TypeKinds.IsStore(file.ReceiverType(call), call.Receiver().Name()))
        {
            return true;
        }

        // An unresolved table is judged by what it belongs to.
        return call.Receiver() is { } table
            && file.TypeOf(table) is null or { TypeKind: TypeKind.Error }
            && IsStore(table.Receiver(), file);
    }

    public static bool IsStore(ExpressionSyntax? value, SourceFile file) =>
        value is not null && TypeKinds.IsStore(file.TypeOf(value), value.Name());

    /// <summary>
    /// The evidence of a change to a member, which is in memory unless the member is itself the store.
    /// </summary>
    public static Evidence EvidenceOf(
        ChangeKind kind,
        string text,
        SyntaxNode node,
        ExpressionSyntax member,
        SourceFile file
    ) => MemoryStores.Keep(member, file) ? new(kind, text, node) : Evidence.InMemory(kind, text, node, member);

    /// <summary>
    /// A constructor builds the object, and whoever uses a property answers for what its accessors do.
    /// </summary>
    public static bool BuildsObject(SyntaxNode? function) =>
        function is null or ConstructorDeclarationSyntax or AccessorDeclarationSyntax or PropertyDeclarationSyntax
        || CodeWords.Initializers.Contains(FunctionSyntax.Identifier(function).ValueText);

    public static bool IsNew(ExpressionSyntax? value) =>
        value is BaseObjectCreationExpressionSyntax or WithExpressionSyntax
        || (value is InvocationExpressionSyntax && ApiNames.Copiers.Contains(value.Name()));

    /// <summary>Whether the change's method loads, builds or shows objects, and does not save it.</summary>
    public static bool OnlyReads(ExpressionSyntax change)
    {
        var preparesObjects = MethodNames.IsReader(FunctionSyntax.NameAround(change)) || IsStepOfBuilder(change);
        return preparesObjects && !Saves.Follow(change) && !Saves.AreLeftToCallee(change);
    }

    private static bool IsStepOfBuilder(SyntaxNode change) =>
        FunctionSyntax.Enclosing(change) is MethodDeclarationSyntax { Parent: TypeDeclarationSyntax type } step
        && step.ReturnType.Name() == type.Identifier.ValueText
        && CodeWords.Builders.End(type.Identifier.ValueText);

    private static MemberAccessExpressionSyntax? AccessPartOf(ExpressionSyntax member) =>
        member.Receiver() is MemberAccessExpressionSyntax part && CodeWords.AccessParts.Ends(Words.Split(part.Name()))
            ? part
            : null;
}
