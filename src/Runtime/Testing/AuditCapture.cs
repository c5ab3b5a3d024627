using AuditGen.Context;

namespace AuditGen;

/// <summary>
/// Collects the records that a test causes. It follows the test's asynchronous flow,
/// so tests that run in parallel each see only their own.
/// </summary>
/// <example>
/// <code>
/// using var audit = AuditCapture.Start();
/// await users.GrantRole("u1", "ADMIN");
/// Assert.Equal("ADMIN", Assert.Single(audit.Records)["role"]);
/// </code>
/// </example>
public sealed class AuditCapture : IDisposable
{
    private readonly List<AuditRecord> _records = [];
    private readonly AuditCapture? _outer;
    private readonly AmbientScope _scope;
    private bool _isDisposed;

    private AuditCapture(AmbientScope? outer)
    {
        _outer = outer?.Capture;
        _scope = AmbientScope.Enter(outer, outer?.Source, outer?.Trail, this);
    }

    /// <summary>The records so far, in the order that they were written.</summary>
    public IReadOnlyList<AuditRecord> Records
    {
        get
        {
            lock (_records)
            {
                return [.. _records];
            }
        }
    }

    /// <summary>
    /// Starts collecting. Connected destinations still get the records, and so does a capture around this one.
    /// </summary>
    public static AuditCapture Start() => new(AmbientScope.Current);

    /// <summary>Stops collecting. <see cref="Records"/> stays readable.</summary>
    public void Dispose()
    {
        lock (_records)
        {
            _isDisposed = true;
        }

        _scope.Dispose();
    }

    internal bool TryAdd(AuditRecord record)
    {
        var isInOuter = _outer?.TryAdd(record) ?? false;
        lock (_records)
        {
            if (!_isDisposed)
            {
                _records.Add(record);
            }

            return !_isDisposed || isInOuter;
        }
    }
}
