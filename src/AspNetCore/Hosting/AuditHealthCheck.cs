using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace AuditGen.AspNetCore.Hosting;

internal sealed class AuditHealthCheck(AuditHost host) : IHealthCheck
{
    public Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    ) =>
        Task.FromResult(
            host.File.Failure switch
            {
                // An instance that is unhealthy gets no traffic, and so no record that would show that the file works again.
                { } failure when CanWriteIn(host.File.Directory) => HealthCheckResult.Degraded(
                    $"The latest audit record went to standard error, though {host.File.Directory} can be written now.",
                    failure
                ),
                { } failure => new HealthCheckResult(
                    context.Registration.FailureStatus,
                    $"Audit records go to standard error, because {host.File.Directory} cannot be written.",
                    failure
                ),
                null when host.MissingHooks.Count > 0 => HealthCheckResult.Degraded(
                    string.Join(' ', host.MissingHooks)
                ),
                null => HealthCheckResult.Healthy(),
            }
        );

    private static bool CanWriteIn(string directory)
    {
        try
        {
            using var probe = File.OpenHandle(
                Path.Combine(directory, $".{Guid.NewGuid():N}.probe"),
                FileMode.CreateNew,
                FileAccess.Write,
                FileShare.None,
                FileOptions.DeleteOnClose
            );
            RandomAccess.Write(probe, new byte[4096], fileOffset: 0);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }
}
