using AuditGen.AspNetCore.Authentication;
using AuditGen.AspNetCore.Events;
using AuditGen.AspNetCore.Requests;
using AuditGen.Files;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace AuditGen.AspNetCore.Hosting;

/// <summary>One host's trail and settings, connected from when the host is built until it is disposed.</summary>
internal sealed class AuditHost : IDisposable
{
    private static AuditHost? _latest;

    public AuditHost(
        IOptions<AuditGenOptions> options,
        IHostEnvironment environment,
        ILoggerFactory loggerFactory,
        IServiceProvider services
    )
    {
        Options = options.Value;
        OptionsReader.Validate(Options);
        Options.File.Directory = Path.Combine(environment.ContentRootPath, Options.File.Directory);
        Users = new UserClaims(Options.UserIdClaim, () =>
            services.GetRequiredService<IOptions<IdentityOptions>>().Value.ClaimsIdentity.UserIdClaimType
        );
        Routes = new RouteSecrets(services);
        File = new AuditFile(Options.File, loggerFactory);
        var time = services.GetService<TimeProvider>() ?? TimeProvider.System;
        Trail = new AuditTrail(File, loggerFactory)
        {
            ThrowOnFailure = Options.File.ThrowOnFailure,
            Clock = time == TimeProvider.System ? null : time.GetUtcNow,
            RecordEmailAddresses = Options.RecordEmailAddresses,
            RecordUnclaimedChanges = Options.RecordUnclaimedChanges,
        };
        Connection = new TrailConnection(Trail, File, environment.ApplicationName);
        Floods = new FloodGuard(Options.Floods, Trail, time);
        _latest = this;
    }

    /// <summary>The request's host. Outside a request it is the one built last, as for records.</summary>
    public static AuditHost? Current => AuditedRequest.Current?.Host ?? _latest;

    public AuditGenOptions Options { get; }

    public UserClaims Users { get; }

    public RouteSecrets Routes { get; }

    public AuditFile File { get; }

    public AuditTrail Trail { get; }

    public TrailConnection Connection { get; }

    public FloodGuard Floods { get; }

    public RemoteCallbacks Callbacks { get; set; } = RemoteCallbacks.None;

    /// <summary>What start-up found that cannot be recorded, each with its remedy.</summary>
    public IReadOnlyList<string> MissingHooks { get; set; } = [];

    /// <summary>Writes what has been held back, and then the record of the stop.</summary>
    public void Stop()
    {
        Floods.Dispose();
        Trail.WriteWaitingRecords();
        Connection.Stop();
    }

    public void Dispose()
    {
        Stop();
        Connection.Dispose();
        Interlocked.CompareExchange(ref _latest, null, this);
    }
}
