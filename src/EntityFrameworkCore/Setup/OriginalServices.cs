using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection;

namespace AuditGen.EntityFrameworkCore.Setup;

/// <summary>Makes a service as EF would have without AuditGen.</summary>
/// <remarks>
/// A provider that is configured after <c>UseAuditGen()</c> leaves out what it finds registered,
/// so its choice can be learnt only by letting it register again.
/// </remarks>
internal sealed class OriginalServices
{
    private readonly ConcurrentDictionary<Type, ObjectFactory> _factories = new();
    private ServiceCollection? _services;

    /// <param name="service">The service's interface.</param>
    /// <param name="scope">A context's services.</param>
    /// <param name="arguments">
    /// What its constructor gets in place of registered services, of the same types each time.
    /// </param>
    public object Create(Type service, IServiceProvider scope, object[] arguments)
    {
        if (!_factories.TryGetValue(service, out var factory))
        {
            var argumentTypes = Array.ConvertAll(arguments, argument => argument.GetType());
            var options = scope.GetRequiredService<IDbContextOptions>();
            factory = _factories[service] = FactoryOf(service, options, argumentTypes);
        }

        return factory(scope, arguments);
    }

    private static ServiceCollection Register(IDbContextOptions options)
    {
        var services = new ServiceCollection();
        foreach (var extension in options.Extensions.Where(extension => extension is not AuditGenExtension))
        {
            extension.ApplyServices(services);
        }

        return services;
    }

    private ObjectFactory FactoryOf(Type service, IDbContextOptions options, Type[] argumentTypes)
    {
        var original = (_services ??= Register(options)).Last(descriptor => descriptor.ServiceType == service);
        var replacements = options.FindExtension<CoreOptionsExtension>()?.ReplacedServices?.ToDictionary() ?? [];
        var type = replacements.GetValueOrDefault((service, original.ImplementationType))
            ?? replacements.GetValueOrDefault((service, null))
            ?? original.ImplementationType;
        if (type is null)
        {
            return (scope, _) => original.ImplementationInstance ?? original.ImplementationFactory!(scope);
        }

        return Takes(type, argumentTypes)
            ? ActivatorUtilities.CreateFactory(type, argumentTypes)
            : ActivatorUtilities.CreateFactory(type, []);
    }

    private static bool Takes(Type type, Type[] argumentTypes)
    {
        var parameters = type.GetConstructors().SelectMany(constructor => constructor.GetParameters()).ToList();
        return argumentTypes.All(given => parameters.Exists(wanted => wanted.ParameterType.IsAssignableFrom(given)));
    }
}
