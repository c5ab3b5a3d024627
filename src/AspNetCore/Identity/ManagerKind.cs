using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity;

/// <summary>One of Identity's three managers, with what stands in for it. The types are generic definitions.</summary>
/// <param name="Stock">Identity's class.</param>
/// <param name="Audited">Its compiled subclass.</param>
/// <param name="Hooks">The hooks for a subclass that is emitted.</param>
/// <param name="Loss">What goes unrecorded without either.</param>
internal sealed record ManagerKind(
    Type Stock,
    [property: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)]
    [param: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)]
        Type Audited,
    [property: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicMethods)]
    [param: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicMethods)]
        Type Hooks,
    string Loss
)
{
    public static readonly ManagerKind SignIn = new(
        typeof(SignInManager<>),
        typeof(AuditedSignInManager<>),
        typeof(SignInHooks<>),
        "Some failed logins go unrecorded"
    );

    private static readonly ManagerKind[] All =
    [
        SignIn,
        new(typeof(UserManager<>), typeof(AuditedUserManager<>), typeof(UserHooks<>), "Changes to users go unrecorded"),
        new(typeof(RoleManager<>), typeof(AuditedRoleManager<>), typeof(RoleHooks<>), "Changes to roles go unrecorded"),
    ];

    /// <summary>Null for a type that is no manager.</summary>
    public static (ManagerKind Kind, Type Base)? Of(Type type)
    {
        if (type.ContainsGenericParameters)
        {
            return null;
        }

        foreach (var kind in All)
        {
            if (type.BaseMadeFrom(kind.Stock) is { } manager)
            {
                return (kind, manager);
            }
        }

        return null;
    }
}
