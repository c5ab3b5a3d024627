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
internal sealed class Registration(IServiceCollection services, bool isImplicit)
{
    public IServiceCollection Services { get; } = services;

    /// <summary>Whether the application has marked endpoints but never called <c>AddAuditGen</c>.</summary>
    public bool IsImplicit { get; } = isImplicit;

    public static void Add(IServiceCollection services, Action<AuditGenOptions>? configure)
    {
        if (services.FindInstance<Registration>() is null)
        {
            AddServices(services, isImplicit: false);
        }

        if (configure is not null)
        {
            services.Configure(configure);
        }
    }

    public static void Complete(IServiceCollection services)
    {
        if (services.FindInstance<Registration>() is not null)
        {
            AddHooks(services);
        }
        else if (MarkedEndpoints.AreAnnounced(services))
        {
            AddServices(services, isImplicit: true);
            AddHooks(services);
        }
        else if (MarkedEndpoints.IsMvcUsed(services))
        {
            // A marked action that nothing announces must still be recorded, or stop start-up.
            MarkedEndpoints.AddTo(services);
        }
    }

    private static void AddHooks(IServiceCollection services)
    {
        // Outermost, so that the middleware of other start-up filters runs with a context too.
        services.Insert(0, ServiceDescriptor.Singleton<IStartupFilter, RequestScopeFilter>());
        services.Decorate<IAuthenticationService>((inner, host) => new AuditingAuthenticationService(inner, host));
        services.Decorate<IAuthorizationMiddlewareResultHandler>(
            (inner, _) => new AuditingAuthorizationResultHandler(inner)
        );
        services.PostConfigureAll<BearerTokenOptions>(options =>
            options.RefreshTokenProtector = new RefreshTokenWatcher(options.RefreshTokenProtector)
        );
        IdentityManagers.Replace(services);
        if (services.Find(typeof(HubConnectionHandler<>)) is not null)
        {
            services.Decorate<IAuthorizationEvaluator>((inner, _) => new HubDenials(inner));
            services.AddScoped<CircuitHandler, CircuitUser>();
        }
    }

    private static void AddServices(IServiceCollection services, bool isImplicit)
    {
        services.AddSingleton(new Registration(services, isImplicit));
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
    }
}
