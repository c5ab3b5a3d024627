using AuditGen.AspNetCore.Authentication;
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
        Trail = new AuditTrail(File, loggerFactory)
        {
            ThrowOnFailure = Options.File.ThrowOnFailure,
            Clock =
                services.GetService<TimeProvider>() is { } time && time != TimeProvider.System ? time.GetUtcNow : null,
        };
        Connection = new TrailConnection(Trail, File, environment.ApplicationName);
    }

    public AuditGenOptions Options { get; }

    public UserClaims Users { get; }

    public RouteSecrets Routes { get; }

    public AuditFile File { get; }

    public AuditTrail Trail { get; }

    public TrailConnection Connection { get; }

    public RemoteCallbacks Callbacks { get; set; } = RemoteCallbacks.None;

    /// <summary>What start-up found that cannot be recorded, each with its remedy.</summary>
    public IReadOnlyList<string> MissingHooks { get; set; } = [];

    public void Dispose() => Connection.Dispose();
}
