using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// Has the container build an audited subclass wherever it would build one of Identity's managers. A wrapper would not do:
/// managers have state and protected methods, and the application's own subclass is resolved as a cast of the base.
/// </summary>
internal static class IdentityManagers
{
    public static void Replace(IServiceCollection services)
    {
        for (var index = 0; index < services.Count; index++)
        {
            if (
                services[index] is { IsKeyedService: false, ImplementationType: { } type } service
                && ManagerBaseOf(type) is { } manager
                && AuditedSubclassOf(type, manager) is { } audited
            )
            {
                services[index] = Describe(service, audited);
            }
        }
    }

    /// <summary>Says what goes unrecorded for each manager that has no hooks.</summary>
    public static IEnumerable<string> FindUnhooked(IServiceCollection services, Func<Type, object?> resolve)
    {
        var managers = services
            .Where(service => !service.IsKeyedService && ManagerBaseOf(service.ServiceType) is not null)
            .Select(service => service.ServiceType)
            .Distinct();
        var unhooked = managers
            .Select(type =>
                resolve(type)?.GetType()
                ?? services.Last(service => !service.IsKeyedService && service.ServiceType == type).ImplementationType
            )
            .OfType<Type>()
            .Where(type => !type.IsAssignableTo(typeof(IAuditedManager)))
            .Distinct();
        foreach (var type in unhooked)
        {
            var isSignIn = IsSignIn(ManagerBaseOf(type)!);
#if NET10_0_OR_GREATER
            if (isSignIn)
            {
                SignInMetrics.Listen();
            }
#endif
            var loss = isSignIn
                ? "Some failed logins go unrecorded"
                : "Password changes by Identity's own pages and endpoints go unrecorded";
            var remedy =
                !RuntimeFeature.IsDynamicCodeSupported ? "Native AOT supports only the stock managers."
                : type.IsSealed ? "Remove 'sealed' from it."
                : "Register it by its type and not with a factory, and seal none of its overrides.";
            yield return $"{loss}, because AuditGen cannot derive from {type}. {remedy}";
        }
    }

    /// <summary>Autofac overlooks a default value of null in an emitted type, so such a manager is built for it.</summary>
    private static ServiceDescriptor Describe(
        ServiceDescriptor original,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type audited
    )
    {
        if (
            !audited
                .GetConstructors()
                .SelectMany(constructor => constructor.GetParameters())
                .Any(parameter => parameter is { HasDefaultValue: true, DefaultValue: null })
        )
        {
            return new ServiceDescriptor(original.ServiceType, audited, original.Lifetime);
        }

        return new ServiceDescriptor(
            original.ServiceType,
            provider => ActivatorUtilities.CreateInstance(provider, audited),
            original.Lifetime
        );
    }

    private static bool IsSignIn(Type manager) => manager.GetGenericTypeDefinition() == typeof(SignInManager<>);

    private static Type? ManagerBaseOf(Type? type) =>
        type is null or { ContainsGenericParameters: true } ? null
        : type.IsGenericType && (IsSignIn(type) || type.GetGenericTypeDefinition() == typeof(UserManager<>)) ? type
        : ManagerBaseOf(type.BaseType);

    [return: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicConstructors, typeof(AuditedSignInManager<>))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicConstructors, typeof(AuditedUserManager<>))]
    [UnconditionalSuppressMessage(
        "AOT",
        "IL3050",
        Justification = "A user is a class, and all classes share one instantiation."
    )]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The type parameter has no annotation.")]
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2073",
        Justification = "The constructors are kept above, or made at run time."
    )]
    private static Type? AuditedSubclassOf(Type type, Type manager)
    {
        if (type == manager)
        {
            return (IsSignIn(manager) ? typeof(AuditedSignInManager<>) : typeof(AuditedUserManager<>)).MakeGenericType(
                manager.GenericTypeArguments
            );
        }

        return RuntimeFeature.IsDynamicCodeSupported && !type.IsAssignableTo(typeof(IAuditedManager))
            ? SubclassEmitter.Derive(type, manager, IsSignIn(manager) ? typeof(SignInHooks<>) : typeof(UserHooks<>))
            : null;
    }
}
