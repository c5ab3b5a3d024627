#if NET
using AuditGen.CompilerServices;
using Microsoft.Extensions.Logging;

namespace AuditGen.Files;

/// <summary>
/// Keeps a trail connected, and records when it starts and stops. AuditGen.AspNetCore compiles this file too.
/// </summary>
internal sealed class TrailConnection(AuditTrail trail, AuditFile file, string? application) : IDisposable
{
    private static readonly BuiltInEvent Started = new(
        "AUDIT_STARTED",
        LogLevel.Information,
        action: null,
        "application",
        "host",
        "missing_hooks"
    );
    private static readonly BuiltInEvent Stopped = new(
        "AUDIT_STOPPED",
        LogLevel.Information,
        action: null,
        "application",
        "host"
    );

    private readonly IDisposable _connection = AuditLog.Connect(trail);
    private int _isRunning;

    public void Start(IReadOnlyList<string>? missingHooks = null)
    {
        using var scope = trail.BeginScope(new AuditContext());
        Started.Write(AuditVerdict.Success, application, Environment.MachineName, missingHooks);
        _isRunning = 1;
    }

    public void Stop()
    {
        if (Interlocked.Exchange(ref _isRunning, 0) == 0)
        {
            return;
        }

        try
        {
            trail.WriteWaitingRecords();
            using var scope = trail.BeginScope(new AuditContext());
            Stopped.Write(AuditVerdict.Success, application, Environment.MachineName);
        }
        catch (AuditWriteException)
        {
            // It is on standard error, and throwing would only cut the shutdown short.
        }

        file.LogCheckpoint();
    }

    public void Dispose()
    {
        Stop();
        _connection.Dispose();
        file.Dispose();
    }
}
#endif
