namespace AuditGen.AspNetCore.Hosting;

/// <summary>Reads and wraps the application's registrations.</summary>
internal static class ServiceDescriptors
{
    /// <summary>The registration that the container would use.</summary>
    public static ServiceDescriptor? Find(this IServiceCollection services, Type type) =>
        services.LastOrDefault(service => service.ServiceType == type && !service.IsKeyedService);

    public static TService? FindInstance<TService>(this IServiceCollection services)
        where TService : class => services.Find(typeof(TService))?.ImplementationInstance as TService;

    /// <summary>Does nothing if the application has no such service.</summary>
    public static void Decorate<TService>(this IServiceCollection services, Func<TService, AuditHost, TService> wrap)
        where TService : class
    {
        if (services.Find(typeof(TService)) is not { } original)
        {
            return;
        }

        var create = original.ImplementationFactory ?? (_ => original.ImplementationInstance!);
        if (original.ImplementationType is { } type)
        {
            // The container goes on building and disposing it, and its decorator gives it its lifetime.
            services.Insert(0, ServiceDescriptor.Transient(type, type));
            create = provider => provider.GetRequiredService(type);
        }

        AuditHost? host = null;
        services[services.IndexOf(original)] = new ServiceDescriptor(
            typeof(TService),
            provider => wrap((TService)create(provider), host ??= provider.GetRequiredService<AuditHost>()),
            original.Lifetime
        );
    }
}
