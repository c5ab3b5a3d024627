using AuditGen.CompilerServices;

namespace AuditGen.Context;

/// <summary>
/// What the current asynchronous flow adds to its records. One immutable value, so a record costs one lookup.
/// </summary>
internal sealed class AmbientScope : IDisposable
{
    private static readonly AsyncLocal<AmbientScope?> Slot = new();

    private readonly AmbientScope? _outer;
    private readonly IAuditResponse? _response;

    private AmbientScope(AmbientScope? outer, IAuditContextSource? source, AuditTrail? trail, AuditCapture? capture)
    {
        (_outer, Source, Trail, Capture) = (outer, source, trail, capture);
        _response = source as IAuditResponse ?? outer?._response;
    }

    public static AmbientScope? Current => Slot.Value;

    public IAuditContextSource? Source { get; }

    public AuditTrail? Trail { get; }

    public AuditCapture? Capture { get; }

    /// <summary>The status of the request's response so far; 0 outside a request.</summary>
    public int ResponseStatus
    {
        get
        {
            try
            {
                return _response?.StatusCode ?? 0;
            }
            catch (Exception)
            {
                // The request ended on another thread just now.
                return 0;
            }
        }
    }

    public static AmbientScope Enter(
        AmbientScope? outer,
        IAuditContextSource? source,
        AuditTrail? trail,
        AuditCapture? capture
    ) => Slot.Value = new AmbientScope(outer, source, trail, capture);

    public static TSource? Find<TSource>()
        where TSource : class
    {
        var scope = Slot.Value;
        while (scope is { Source: not TSource })
        {
            scope = scope._outer;
        }

        return (TSource?)scope?.Source;
    }

    public AuditContext? GetContext()
    {
        try
        {
            return Source?.GetContext();
        }
        catch (Exception)
        {
            // A record without context is better than none.
            return null;
        }
    }

    /// <summary>
    /// Leaves this scope and those inside it. In a flow that is not in it, as after an earlier call, it does nothing.
    /// </summary>
    public void Dispose()
    {
        for (var scope = Slot.Value; scope is not null; scope = scope._outer)
        {
            if (scope == this)
            {
                Slot.Value = _outer;
                return;
            }
        }
    }
}
