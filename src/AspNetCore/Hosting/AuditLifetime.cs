using AuditGen.AspNetCore.Authentication;
using AuditGen.AspNetCore.Identity;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace AuditGen.AspNetCore.Hosting;

/// <summary>
/// Checks the hooks and says what is amiss, before anything else starts; records the start and the stop.
/// </summary>
internal sealed partial class AuditLifetime : IHostedLifecycleService
{
    private readonly AuditHost _host;
    private readonly Registration _registration;
    private readonly IServiceProvider _services;
    private readonly ILogger _logger;

    public AuditLifetime(
        AuditHost host,
        Registration registration,
        IServiceProvider services,
        ILoggerFactory loggerFactory
    )
    {
        (_host, _registration, _services) = (host, registration, services);
        _logger = loggerFactory.CreateLogger("AuditGen.AspNetCore");

        // The host constructs its services in the flow that then starts them, so background services
        // inherit this scope and keep to their own host's trail. It ends when that flow does.
        _ = host.Trail.BeginScope();
    }

    public async Task StartingAsync(CancellationToken cancellationToken)
    {
        if (_registration.IsImplicit)
        {
            LogImplicit(_host.File.Directory);
        }

        if (BelievesEveryProxy(_services.GetRequiredService<IOptions<ForwardedHeadersOptions>>().Value))
        {
            LogForgeableAddress();
        }

        _host.Callbacks = await RemoteCallbacks.FindAsync(_services);
        _host.MissingHooks = await FindMissingHooksAsync();
        foreach (var missing in _host.MissingHooks)
        {
            LogMissingHook(missing);
        }

        _host.Connection.Start(_host.MissingHooks.Count == 0 ? null : _host.MissingHooks);
    }

    public Task StoppedAsync(CancellationToken cancellationToken)
    {
        _host.Stop();
        return Task.CompletedTask;
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private static bool BelievesEveryProxy(ForwardedHeadersOptions options) =>
        options.ForwardedHeaders.HasFlag(ForwardedHeaders.XForwardedFor)
        && options.KnownProxies.Count == 0
#if NET10_0_OR_GREATER
        && options.KnownIPNetworks.Count == 0;
#else
        && options.KnownNetworks.Count == 0;
#endif

    /// <summary>Asks the container and not the registrations, which a container of another make can override.</summary>
    private async Task<List<string>> FindMissingHooksAsync()
    {
        await using var scope = _services.CreateAsyncScope();
        var missing = new List<string>();
        if (Resolve(typeof(IAuthenticationService)) is { } authentication and not AuditingAuthenticationService)
        {
            missing.Add(
                $"Logins and sessions may go unrecorded, because {authentication.GetType()} replaced "
                    + "IAuthenticationService after the host's services were registered. "
                    + "Register it in IServiceCollection."
            );
        }

        missing.AddRange(IdentityManagers.FindUnhooked(_registration.Services, Resolve));
        return missing;

        object? Resolve(Type type)
        {
            try
            {
                return scope.ServiceProvider.GetService(type);
            }
            catch (Exception)
            {
                // It needs a request, such as for its tenant's database. That is no reason to stop the application.
                return null;
            }
        }
    }

    [LoggerMessage(1, LogLevel.Error, "{MissingHook}")]
    private partial void LogMissingHook(string missingHook);

    [LoggerMessage(
        2,
        LogLevel.Warning,
        "This application has endpoints marked [AuditEvent] but does not call builder.AddAuditGen(), "
            + "so it was added with its defaults. Records go to {Directory}."
    )]
    private partial void LogImplicit(string directory);

    [LoggerMessage(
        3,
        LogLevel.Warning,
        "X-Forwarded-For is believed from every peer, so a client that reaches this server directly chooses "
            + "the ip_address of its audit records. List your proxies in ForwardedHeadersOptions.KnownProxies."
    )]
    private partial void LogForgeableAddress();
}
