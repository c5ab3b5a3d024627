using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Reads a call that adds, changes or deletes rows in a store.</summary>
internal static class Tables
{
    /// <summary>
    /// Whether the receiver is written like a store, a query or a table of accounts, and not like any other list.
    /// </summary>
    public static bool MayBeOnTable(InvocationExpressionSyntax edit)
    {
        var receiver = edit.Receiver();
        if (
            receiver is not (IdentifierNameSyntax or MemberAccessExpressionSyntax)
            || IsBulk(edit)
            || ApiNames.TableEdits.Start(edit.Name())
        )
        {
            return true;
        }

        if (IsNewList(receiver.DeclaredValue()))
        {
            return false;
        }

        var name = receiver.Name();
        var namesRows =
            Stems.Accounts.AreIn(name) || Stems.Groups.AreIn(name) || CodeWords.Tables.Ends(Words.Split(name));
        return namesRows || TypeNames.IsStore([name, receiver.Receiver().Name()]);
    }

    /// <summary>
    /// The evidence of an edit to such rows, unless the settings exclude it or its repository is reported itself.
    /// </summary>
    public static Evidence? EvidenceOf(
        ChangeKind kind,
        string row,
        InvocationExpressionSyntax edit,
        Stems topic,
        SourceFile file
    ) =>
        file.IsExcluded(edit) || IsCheckedItself(edit, topic, file)
            ? null
            : new(kind, $"changes stored {row} rows with {edit.Name()}", edit, MediumOf(edit, file));

    public static bool IsOnTable(InvocationExpressionSyntax edit, SourceFile file) =>
        IsBulk(edit)
        || file.ReceiverType(edit).IsAssignableTo("System.Linq", "IQueryable")
        || Storage.IsOnStore(edit, file);

    /// <summary>
    /// The types that the rows may have: first that of what the call is given, then that of what the store holds.
    /// </summary>
    public static IEnumerable<ITypeSymbol> RowTypes(InvocationExpressionSyntax edit, SourceFile file) =>
        GivenTypes(edit, file).Concat(HeldTypes(edit, file));

    public static IEnumerable<ITypeSymbol> GivenTypes(InvocationExpressionSyntax edit, SourceFile file)
    {
        var explicitTypes = edit.Expression is MemberAccessExpressionSyntax { Name: GenericNameSyntax generic }
            ? generic.TypeArgumentList.Arguments
            : default;
        return edit.Arguments()
            .Take(1)
            .Concat(explicitTypes)
            .Select(file.TypeOf)
            .OfType<ITypeSymbol>()
            .Select(TypeKinds.SelfOrElement);
    }

    /// <summary>
    /// Whether the table's name must say what it holds, as its rows are unresolved or say only that they belong to a
    /// user.
    /// </summary>
    public static bool GoesByName(InvocationExpressionSyntax edit, SourceFile file) =>
        file.ReceiverType(edit) is null
        || HeldTypes(edit, file).FirstOrDefault()?.GetMembers("UserId").IsEmpty == false;

    /// <summary>
    /// A repository written for a topic is reported itself. One that is generic cannot be, so its caller is.
    /// </summary>
    private static bool IsCheckedItself(InvocationExpressionSyntax edit, Stems topic, SourceFile file) =>
        file.SymbolOf(edit) is IMethodSymbol method
        && file.Targets.Of(method)
            .Any(target => CallTargets.HasMark(target) || CallTargets.IsWrittenFor(target, topic));

    public static Medium MediumOf(InvocationExpressionSyntax edit, SourceFile file) =>
        !IsBulk(edit) && TypeKinds.IsEntityFramework(file.ReceiverType(edit)) ? Medium.Context : Medium.Direct;

    /// <summary>
    /// Whether such rows are what is edited. In <c>sessions.Delete(user)</c> the user only says whose are meant.
    /// </summary>
    public static bool AreEdited(ITypeSymbol row, InvocationExpressionSyntax edit, SourceFile file)
    {
        var store = file.ReceiverType(edit);
        if (store is null || TypeKinds.IsContext(store) || TakesAnyRow(edit, file))
        {
            return GivenTypes(edit, file).Contains(row, SymbolEqualityComparer.Default);
        }

        var held = HeldTypes(edit, file).FirstOrDefault();
        return held is null or ITypeParameterSymbol
            ? TypeNames.IsStoreOf(store.Name, row.Name)
            : SymbolEqualityComparer.Default.Equals(row, held);
    }

    private static bool TakesAnyRow(InvocationExpressionSyntax edit, SourceFile file) =>
        file.SymbolOf(edit) is IMethodSymbol { IsGenericMethod: true, IsExtensionMethod: false };

    private static bool IsNewList(ExpressionSyntax? value) =>
        value is CollectionExpressionSyntax
        || (value is ObjectCreationExpressionSyntax list && ApiNames.Lists.Contains(list.Type.Name()));

    private static bool IsBulk(InvocationExpressionSyntax edit) =>
        edit.Name().StartsWith("Execute", StringComparison.Ordinal);

    /// <summary>The types that the store is declared to hold.</summary>
    public static IEnumerable<ITypeSymbol> HeldTypes(InvocationExpressionSyntax edit, SourceFile file)
    {
        var savesAll = edit.Name().StartsWith("Save", StringComparison.Ordinal) && !edit.Arguments().Any();
        if (savesAll || file.ReceiverType(edit) is not { } store)
        {
            return [];
        }

        // A context derived from IdentityDbContext<User, Role> is no table of roles, so only the first type argument
        // counts.
        return store
            .SelfAndBaseTypes()
            .Concat(store.AllInterfaces)
            .OfType<INamedTypeSymbol>()
            .SelectMany(type => type.TypeArguments.Take(1));
    }
}
