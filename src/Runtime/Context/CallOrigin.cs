using System.Diagnostics;
using System.Runtime.CompilerServices;
using AuditGen.Records;

namespace AuditGen.Context;

/// <summary>Who made a call and from where, read when it begins.</summary>
internal readonly struct CallOrigin
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CallOrigin(AmbientScope? scope)
    {
        Scope = scope;
        Context = scope?.GetContext();
        TraceId = Activity.Current?.RootId is { } activity ? Limits.Cut(activity) : Context?.TraceId;
    }

    public AmbientScope? Scope { get; }

    public AuditContext? Context { get; }

    public string? TraceId { get; }
}
