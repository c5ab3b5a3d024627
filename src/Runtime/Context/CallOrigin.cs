using System.Diagnostics;
using System.Runtime.CompilerServices;
using AuditGen.Records;

namespace AuditGen.Context;

/// <summary>Who made a call and from where, read when it begins.</summary>
internal readonly record struct CallOrigin(AmbientScope? Scope, AuditContext? Context, string? TraceId)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CallOrigin Read()
    {
        var scope = AmbientScope.Current;
        var context = scope?.GetContext();
        var traceId = Activity.Current?.RootId is { } activity ? Limits.Cut(activity) : context?.TraceId;
        return new(scope, context, traceId);
    }
}
