using AuditGen.AspNetCore.Authentication;
using AuditGen.AspNetCore.Endpoints;
using AuditGen.AspNetCore.Identity;
using AuditGen.AspNetCore.Requests;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.BearerToken;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;

namespace AuditGen.AspNetCore.Hosting;

/// <summary>
/// What one host registers: its own services when asked, and the hooks once the application's are all there.
/// </summary>
internal sealed class Registration(IServiceCollection services)
{
    public IServiceCollection Services { get; } = services;

    /// <summary>Whether the application has marked endpoints but never called <c>AddAuditGen</c>.</summary>
    public bool IsImplicit { get; private set; }

    public static Registration Add(IServiceCollection services, Action<AuditGenOptions>? configure)
    {
        var registration = Find(services) ?? AddServices(services);
        if (configure is not null)
        {
            services.Configure(configure);
        }

        return registration;
    }

    public static void Complete(IServiceCollection services)
    {
        if (Find(services) is null)
        {
            if (!MarkedEndpoints.AddIfMvcIsUsed(services))
            {
                return;
            }

            AddServices(services).IsImplicit = true;
        }

        // Outermost, so that the middleware of other start-up filters runs with a context too.
        services.Insert(0, ServiceDescriptor.Singleton<IStartupFilter, RequestScopeFilter>());
        Decorate<IAuthenticationService>(services, (inner, host) => new AuditingAuthenticationService(inner, host));
        Decorate<IAuthorizationMiddlewareResultHandler>(services, (inner, _) =>
            new AuditingAuthorizationResultHandler(inner)
        );
        services.PostConfigureAll<BearerTokenOptions>(options =>
            options.RefreshTokenProtector = new RefreshTokenWatcher(options.RefreshTokenProtector)
        );
        IdentityManagers.Replace(services);
        if (Has(services, typeof(HubConnectionHandler<>)))
        {
            Decorate<IAuthorizationEvaluator>(services, (inner, _) => new HubDenials(inner));
            services.AddScoped<CircuitHandler, CircuitUser>();
        }
    }

    private static bool Has(IServiceCollection services, Type type) =>
        services.Any(service => service.ServiceType == type);

    private static Registration? Find(IServiceCollection services) =>
        (Registration?)
            services.FirstOrDefault(service => service.ServiceType == typeof(Registration))?.ImplementationInstance;

    private static Registration AddServices(IServiceCollection services)
    {
        var registration = new Registration(services);
        services.AddSingleton(registration);
        services.AddSingleton<AuditHost>();
        services.AddOptions<AuditGenOptions>().Configure<IConfiguration>(OptionsReader.Bind);
        services.Configure<HealthCheckServiceOptions>(options =>
            options.Registrations.Add(
                new HealthCheckRegistration(
                    "auditgen",
                    provider => new AuditHealthCheck(provider.GetRequiredService<AuditHost>()),
                    failureStatus: null,
                    tags: ["audit"]
                )
            )
        );

        // First to start and last to stop.
        services.Insert(0, ServiceDescriptor.Singleton<IHostedService, AuditLifetime>());
        MarkedEndpoints.AddTo(services);
        return registration;
    }

    private static void Decorate<TService>(IServiceCollection services, Func<TService, AuditHost, TService> decorate)
        where TService : class
    {
        var original = services.LastOrDefault(service =>
            service.ServiceType == typeof(TService) && !service.IsKeyedService
        );
        if (original is null)
        {
            return;
        }

        var create = original.ImplementationFactory ?? (_ => original.ImplementationInstance!);
        if (original.ImplementationType is { } type)
        {
            // The container goes on building and disposing it, whatever its constructor needs. Its decorator gives it
            // its lifetime.
            services.Insert(0, ServiceDescriptor.Transient(type, type));
            create = provider => provider.GetRequiredService(type);
        }

        AuditHost? host = null;
        services[services.IndexOf(original)] = new ServiceDescriptor(
            typeof(TService),
            provider => decorate((TService)create(provider), host ??= provider.GetRequiredService<AuditHost>()),
            original.Lifetime
        );
    }
}
