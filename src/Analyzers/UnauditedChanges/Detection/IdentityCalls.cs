using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Finds uses of Identity's managers whose names do not give the change away. <see cref="NamedCalls"/> finds the rest.</summary>
internal static class IdentityCalls
{
    private const string UserManager = "UserManager";
    private const string RoleManager = "RoleManager";

    public static Evidence? Find(ExpressionSyntax use, SourceFile file, CallTargets targets)
    {
        var arguments = (use as InvocationExpressionSyntax)?.ArgumentList.Arguments ?? default;
        var subject = use.Name() switch
        {
            "CreateAsync"
            or "Create"
                when arguments is [_, var second]
                    && !IsCancellation(second)
                    && (file.Access.Near(use) || file.Users.Near(use))
                    && ManagerOf(use, file) == UserManager
                    && (
                        second.NameColon is not null
                        || file.TypeOf(second.Expression) is null or { SpecialType: SpecialType.System_String }
                    ) => Subject.Password,
            "CreateAsync"
            or "UpdateAsync"
            or "DeleteAsync"
            or "Create"
            or "Update"
            or "Delete"
            or "SetRoleNameAsync" when file.Roles.Near(use) && ManagerOf(use, file) == RoleManager => Subject.Role,
            "AddClaimAsync"
            or "AddClaimsAsync"
            or "RemoveClaimAsync"
            or "RemoveClaimsAsync"
            or "ReplaceClaimAsync"
                when file.Roles.Near(use)
                    && ManagerOf(use, file) is { } manager
                    && (manager == RoleManager || arguments.Skip(1).Any(claim => IsRoleClaim(claim, file))) =>
                Subject.Role,
            _ => (Subject?)null,
        };
        if (
            subject is null
            || file.Configured.Denies(use, file)
            || (file.SymbolOf(use) is IMethodSymbol method && targets.IsChecked(method))
        )
        {
            return null;
        }

        return new(
            subject.Value,
            $"calls {ManagerOf(use, file)}.{use.Name()}{(subject == Subject.Password ? " with a password" : "")}",
            use.GetLocation()
        );
    }

    /// <summary>The generic manager that the call is made on. Its namespace is not asked, so that ASP.NET Identity 2 counts too.</summary>
    public static string? ManagerOf(ExpressionSyntax call, SourceFile file) =>
        file.ReceiverType(call)
            .SelfAndBaseTypes()
            .FirstOrDefault(type => type is INamedTypeSymbol { Name: UserManager or RoleManager, Arity: > 0 })
            ?.Name;

    public static bool IsRoleClaim(ArgumentSyntax claim, SourceFile file) =>
        Mentions.AnyIn((file.InitialValue(claim.Expression) ?? claim.Expression).ToString(), Mentions.Roles);

    private static bool IsCancellation(ArgumentSyntax argument) =>
        argument.Expression.Name() is "ct" or "cancellationToken";
}
