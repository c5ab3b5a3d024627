using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace AuditGen.AspNetCore.Hosting;

internal sealed class AuditHealthCheck(AuditHost host) : IHealthCheck
{
    public Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    ) => Task.FromResult(Check(context.Registration.FailureStatus));

    private HealthCheckResult Check(HealthStatus failureStatus)
    {
        var file = host.File;
        if (file.Failure is not { } failure)
        {
            return host.MissingHooks.Count == 0
                ? HealthCheckResult.Healthy()
                : HealthCheckResult.Degraded(string.Join(' ', host.MissingHooks));
        }

        // An instance that is unhealthy gets no traffic, and so no record that would show that the file works again.
        if (file.CanWrite())
        {
            return HealthCheckResult.Degraded(
                $"The latest audit record went to standard error, though {file.Directory} can be written now.",
                failure
            );
        }

        return new HealthCheckResult(
            failureStatus,
            $"Audit records go to standard error, because {file.Directory} cannot be written.",
            failure
        );
    }
}
