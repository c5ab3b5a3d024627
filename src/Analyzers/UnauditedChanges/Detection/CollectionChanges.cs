using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Analyzers.UnauditedChanges.Vocabulary;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Finds changes to a user's collection of roles or role claims, and to a table of them.</summary>
internal static class CollectionChanges
{
    private static readonly ImmutableArray<string> Prefixes =
    [
        "Add",
        "Remove",
        "Clear",
        "Insert",
        "Delete",
        "Update",
        "Upsert",
        "Replace",
        "Create",
        "Save",
        "Store",
        "TryAdd",
        "TryRemove",
        "UnionWith",
        "ExceptWith",
        "IntersectWith",
        "ExecuteDelete",
        "ExecuteUpdate",
        "Bulk",
    ];

    private static readonly WordSet Verbs = new(
        "add remove clear insert delete update upsert replace create save store "
            + "try union except intersect with execute bulk range all at where async one many or on submit by id if missing not contains new"
    );

    public static Evidence? Find(InvocationExpressionSyntax call, SourceFile file, CallTargets targets)
    {
        var name = call.Name();
        if (
            !StartsWithVerb(name)
            || !(
                file.Roles.Near(call)
                || IsAdministrators(call.Receiver())
                || Mentions.AnyIn(call.Receiver().Name(), Mentions.Access)
            )
            || !Words.Split(name).All(Verbs.Contains)
            || FunctionSyntax.Enclosing(call) is not { } function
        )
        {
            return null;
        }

        var collection =
            file.InitialValue(call.Receiver()) is MemberAccessExpressionSyntax aliased ? aliased
            : call.Receiver() is ElementAccessExpressionSyntax element ? element.Expression
            : call.Receiver();
        if (collection is not (null or InvocationExpressionSyntax) && HeldIn(collection, function, file) is { } subject)
        {
            // An immutable collection only returns a changed copy, and what is done with that is an assignment.
            var isCopied = file.ReceiverType(call) is { } type && type.Name.Contains("Immutable");
            return isCopied ? null : new(subject, $"changes {file.Describe(collection)}", call.GetLocation());
        }

        if (ClaimsOf(call, function, file) is { } claims && !file.Configured.Denies(claims, file))
        {
            return new(Subject.Role, $"changes a role claim in {file.Describe(claims)}", call.GetLocation());
        }

        return
            RowOf(call, file) is { } row
            && !file.Configured.Denies(call, file)
            && !IsCheckedAsRoleChange(call, file, targets)
            ? new(Subject.Role, $"changes stored {row} rows with {name}", call.GetLocation())
            : null;
    }

    /// <summary>Looks at the left side of <c>db.Entry(row).State = EntityState.Modified</c>.</summary>
    public static Evidence? FindEntryState(ExpressionSyntax state, SourceFile file) =>
        state.Receiver() is InvocationExpressionSyntax { ArgumentList.Arguments: [var entity] } entry
        && entry.Name() == "Entry"
        && file.Roles.Near(entry)
        && file.TypeOf(entity.Expression) is { } row
        && TypeKinds.IsRoleRow(row)
            ? new(Subject.Role, $"changes a stored {row.Name} row", state.GetLocation())
            : null;

    private static Subject? HeldIn(ExpressionSyntax collection, SyntaxNode function, SourceFile file) =>
        Nouns.SubjectOf(collection.Name()) is { } subject
        && (subject == Subject.Role || Storage.IsOwnTable(collection, file))
        && MemberWrites.SubjectOf(collection, file) is not null
        && Storage.IsKept(collection, subject, function, file)
            ? subject
        : HoldsWhoHasRole(collection, function, file) ? Subject.Role
        : null;

    /// <summary>The stored claims that the call changes, if it picks out or adds those of a role.</summary>
    private static ExpressionSyntax? ClaimsOf(InvocationExpressionSyntax call, SyntaxNode function, SourceFile file)
    {
        var claims = call.Receiver();
        while (claims is InvocationExpressionSyntax && claims.Name() == "Where")
        {
            claims = claims.Receiver();
        }

        var isStored = claims.Name() switch
        {
            "UserClaims"
                when claims!.Receiver() is { } context && TypeKinds.IsStore(file.TypeOf(context), context.Name()) =>
                true,
            "Claims" or "UserClaims" => claims is MemberAccessExpressionSyntax
                && Storage.IsKept(claims, Subject.Role, function, file),
            _ => false,
        };
        return
            isStored
            && call.DescendantNodes()
                .OfType<ArgumentSyntax>()
                .Any(argument => IdentityCalls.IsRoleClaim(argument, file))
            ? claims
            : null;
    }

    /// <summary>The same relation from its other end: <c>role.Users</c>, <c>team.Admins</c>.</summary>
    private static bool HoldsWhoHasRole(ExpressionSyntax collection, SyntaxNode function, SourceFile file) =>
        collection is MemberAccessExpressionSyntax
        && !file.Configured.Denies(collection, file)
        && (
            IsAdministrators(collection)
                ? file.HolderOf(collection, Subject.Role) != Holder.Lookalike
                    && !MethodNames.IsReader(FunctionSyntax.Identifier(function).ValueText)
                    && file.TypeOf(collection) is INamedTypeSymbol { TypeArguments: [var admin] }
                    && TypeKinds.HolderOf(admin, Subject.Role) == Holder.Stored
                : collection.Name() is "Users" or "Members"
                    && TypeKinds.IsRoleRow(file.ReceiverType(collection))
                    && Storage.IsKept(collection, Subject.Role, function, file)
        );

    private static bool IsAdministrators(ExpressionSyntax? collection) =>
        collection.Name() is "Admins" or "Administrators" or "Moderators";

    private static bool StartsWithVerb(string name)
    {
        foreach (var prefix in Prefixes)
        {
            if (name.StartsWith(prefix, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The kind of role row that a call on a store adds, changes or deletes.</summary>
    private static string? RowOf(InvocationExpressionSyntax call, SourceFile file)
    {
        var receiver = file.ReceiverType(call);
        var isQuery =
            call.Name().StartsWith("Execute", StringComparison.Ordinal)
            || receiver.IsAssignableTo("System.Linq", "IQueryable");
        if (!isQuery && !Storage.IsOnStore(call, file))
        {
            return null;
        }

        var explicitTypes = call.Expression is MemberAccessExpressionSyntax { Name: GenericNameSyntax generic }
            ? generic.TypeArgumentList.Arguments
            : default;
        var given = call
            .ArgumentList.Arguments.Take(1)
            .Select(argument => argument.Expression)
            .Concat(explicitTypes)
            .Select(file.TypeOf)
            .SelectMany(SelfOrElements);

        // A context derived from IdentityDbContext<User, Role> is no table of roles, so only the first type argument counts.
        var held =
            call.Name().StartsWith("Save", StringComparison.Ordinal) && call.ArgumentList.Arguments.Count == 0
                ? []
                : receiver
                    .SelfAndBaseTypes()
                    .Concat(receiver?.AllInterfaces ?? [])
                    .OfType<INamedTypeSymbol>()
                    .SelectMany(type => type.TypeArguments.Take(1));

        // Where the row's type is unresolved, or says only that it belongs to a user, the table's name decides.
        var table = call.Receiver().Name();
        var goesByName = receiver is null || held.FirstOrDefault()?.GetMembers("UserId").IsEmpty == false;
        return given.Concat(held).FirstOrDefault(TypeKinds.IsRoleRow)?.Name
            ?? (goesByName && Nouns.IsRoleOrLink(Words.Split(table)) ? table : null);
    }

    private static IEnumerable<ITypeSymbol?> SelfOrElements(ITypeSymbol? type) =>
        type switch
        {
            IArrayTypeSymbol array => [array.ElementType],
            INamedTypeSymbol { TypeArguments: [var element] }
                when type.IsAssignableTo("System.Collections", "IEnumerable") => [element],
            _ => [type],
        };

    // A repository written for roles is reported itself. One that is generic cannot be, so its caller is.
    private static bool IsCheckedAsRoleChange(InvocationExpressionSyntax call, SourceFile file, CallTargets targets) =>
        file.SymbolOf(call) is IMethodSymbol method
        && targets
            .Of(method)
            .Any(target =>
                CallTargets.HasMark(target)
                || (
                    !target.ContainingType.IsGenericType
                    && !target.IsGenericMethod
                    && Mentions.AnyIn(target.ContainingType.Name, Mentions.Roles)
                )
            );
}
