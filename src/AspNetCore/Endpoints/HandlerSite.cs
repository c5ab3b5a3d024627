using System.ComponentModel;
using System.Reflection;
using AuditGen.AspNetCore;
using AuditGen.AspNetCore.Endpoints;

namespace AuditGen.CompilerServices;

/// <summary>A <c>Map…</c> call that is given a marked handler, by what can still be seen of it at run time.</summary>
/// <param name="recorder">The handler's recorder.</param>
/// <param name="recorderName">Its name, which two calls share if they map the same function.</param>
/// <param name="httpMethod">Null where the call's name does not give one.</param>
/// <param name="pattern">Null where it is no constant.</param>
/// <param name="eventType">The event that the handler is marked with.</param>
/// <param name="declaringType">The type in whose source the handler stands.</param>
/// <param name="methodName">Null for a lambda or local function, which the compiler names.</param>
/// <param name="parameterTypes">The types of the handler's parameters.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class HandlerSite(
    FilterRecorder recorder,
    string recorderName,
    string? httpMethod,
    string? pattern,
    string eventType,
    Type declaringType,
    string? methodName,
    params Type[] parameterTypes
)
{
    internal FilterRecorder Recorder => recorder;

    private string RecorderName => recorderName;

    /// <summary>Null for a handler that needs no filter.</summary>
    internal static HandlerSite? Find(
        HandlerSite[] sites,
        MethodInfo handler,
        string route,
        IEnumerable<string>? methods
    )
    {
        if (MarkedEndpoint.MarkOf(handler) is not { } mark)
        {
            return null;
        }

        var matches = sites
            .Where(site => site.HasRoute(route, methods) && site.HasHandler(handler, mark))
            .DistinctBy(site => site.RecorderName)
            .ToList();
        var subject = $"The handler of '{route}' in {SourceTypeOf(handler)} is marked [AuditEvent]";
        return matches switch
        {
            [var only] => only,
            [] => throw new InvalidOperationException(
                $"{subject}, but was compiled without the code that records it. "
                    + "Fix any AUDIT003 that is suppressed where it is mapped."
            ),
            _ => throw new InvalidOperationException(
                $"{subject}, and another there has the same event, parameters, HTTP method and pattern. "
                    + "Make one of them a named method."
            ),
        };
    }

    /// <summary>The compiler puts lambdas into nested classes of its own.</summary>
    private static Type? SourceTypeOf(MethodInfo handler)
    {
        var type = handler.DeclaringType;
        while (type is not null && IsCompilers(type.Name))
        {
            type = type.DeclaringType;
        }

        return type;
    }

    private static bool IsCompilers(string name) => name.StartsWith('<');

    private bool HasRoute(string route, IEnumerable<string>? methods)
    {
        var hasPattern = pattern is null || pattern == route;
        var hasMethod = httpMethod is null || methods?.Contains(httpMethod) == true;
        return hasPattern && hasMethod;
    }

    private bool HasHandler(MethodInfo handler, AuditEventAttribute mark)
    {
        if (mark.EventType != eventType || SourceTypeOf(handler) != declaringType)
        {
            return false;
        }

        var hasName = methodName is null ? IsCompilers(handler.Name) : handler.Name == methodName;
        return hasName && handler.ParameterTypes().SequenceEqual(parameterTypes);
    }
}
