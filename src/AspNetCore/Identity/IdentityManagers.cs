using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using AuditGen.Stores;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// Has the container build an audited subclass wherever it would build one of Identity's managers. A wrapper would not
/// do: managers have state and protected methods, and the application's own subclass is resolved as a cast of the base.
/// </summary>
internal static class IdentityManagers
{
    public static void Replace(IServiceCollection services)
    {
        for (var index = 0; index < services.Count; index++)
        {
            var service = services[index];
            if (!service.IsKeyedService && AuditedSubclassOf(service.ImplementationType) is { } audited)
            {
                services[index] = Describe(service, audited);
                AuditStore.Observe();
            }
        }
    }

    /// <summary>Says what goes unrecorded for each manager that has no hooks.</summary>
    public static IEnumerable<string> FindUnhooked(IServiceCollection services, Func<Type, object?> resolve)
    {
        var unhooked = services
            .Where(service => !service.IsKeyedService && ManagerKind.Of(service.ServiceType) is not null)
            .GroupBy(service => service.ServiceType)
            .Select(registrations => resolve(registrations.Key)?.GetType() ?? registrations.Last().ImplementationType)
            .OfType<Type>()
            .Where(type => !type.IsAssignableTo(typeof(IAuditedManager)))
            .Distinct();
        foreach (var type in unhooked)
        {
            var kind = ManagerKind.Of(type)!.Value.Kind;
#if NET10_0_OR_GREATER
            if (kind == ManagerKind.SignIn)
            {
                SignInMetrics.Listen();
            }
#endif
            yield return $"{kind.Loss}, because AuditGen cannot derive from {type}. {RemedyFor(type)}";
        }
    }

    private static string RemedyFor(Type type)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            return "Native AOT supports only the stock managers.";
        }

        return type.IsSealed
            ? "Remove 'sealed' from it."
            : "Register it by its type and not with a factory, and seal none of its overrides.";
    }

    /// <summary>
    /// Autofac overlooks a default value of null in an emitted type, so such a manager is built for it.
    /// </summary>
    private static ServiceDescriptor Describe(
        ServiceDescriptor original,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type audited
    )
    {
        var hasNullDefault = audited
            .GetConstructors()
            .SelectMany(constructor => constructor.GetParameters())
            .Any(parameter => parameter is { HasDefaultValue: true, DefaultValue: null });
        if (!hasNullDefault)
        {
            return new ServiceDescriptor(original.ServiceType, audited, original.Lifetime);
        }

        return new ServiceDescriptor(
            original.ServiceType,
            provider => ActivatorUtilities.CreateInstance(provider, audited),
            original.Lifetime
        );
    }

    [return: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)]
    [UnconditionalSuppressMessage(
        "AOT",
        "IL3050",
        Justification = "A user or a role is a class, and all classes share one instantiation."
    )]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The type parameter has no annotation.")]
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2073",
        Justification = "The constructors are kept by ManagerKind, or made at run time."
    )]
    private static Type? AuditedSubclassOf(Type? type)
    {
        if (type is null || ManagerKind.Of(type) is not var (kind, manager))
        {
            return null;
        }

        if (type == manager)
        {
            return kind.Audited.MakeGenericType(manager.GenericTypeArguments);
        }

        return RuntimeFeature.IsDynamicCodeSupported && !type.IsAssignableTo(typeof(IAuditedManager))
            ? SubclassEmitter.Derive(type, manager, kind.Hooks)
            : null;
    }
}
