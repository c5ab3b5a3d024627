using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using AuditGen.CompilerServices;
using Microsoft.AspNetCore.Mvc;

namespace AuditGen.AspNetCore.Endpoints;

/// <summary>Finds the generated code that records a method which MVC has taken as an action or page handler.</summary>
internal static class ActionRecorders
{
    /// <summary>The digits that end a recorder's name.</summary>
    private const int HashLength = 8;

    private const string IfTrimmed = "If the recorder was trimmed, start-up stops and says so.";

    /// <summary>Null where the method was compiled without.</summary>
    public static FilterRecorder? Find(MethodInfo method) => FindAnnounced(method) ?? FindByName(method);

    /// <summary>For what the compiler knew to be an endpoint.</summary>
    private static FilterRecorder? FindAnnounced(MethodInfo method)
    {
        var announced = method
            .Module.Assembly.GetCustomAttributes<EndpointRecorderAttribute>()
            .Where(candidate => candidate.DeclaringType == method.DeclaringType && candidate.MethodName == method.Name)
            .FirstOrDefault(candidate => candidate.ParameterTypes.SequenceEqual(method.ParameterTypes()));
        return announced is null ? null : new(announced.Begin, announced.Judge, [.. announced.WithheldParameters]);
    }

    /// <summary>
    /// For a service that a feature provider made a controller, perhaps in a library that knows nothing of the web.
    /// </summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = IfTrimmed)]
    [UnconditionalSuppressMessage("Trimming", "IL2065", Justification = IfTrimmed)]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = IfTrimmed)]
    private static FilterRecorder? FindByName(MethodInfo method)
    {
        var owner = method.DeclaringType!;
        var prefix = $"AuditGen.Generated.{owner.Name}_{method.Name}_";
        foreach (var type in owner.Assembly.GetTypes())
        {
            var isNamedForIt = type.FullName is { Length: > HashLength } name && name[..^HashLength] == prefix;
            if (isNamedForIt && type.GetMethod("Invoke") is { } invoke && Forwards(invoke, method))
            {
                return type.GetMethod("ForFilter")?.Invoke(null, null) is FilterRecorder found ? ForMvc(found) : null;
            }
        }

        return null;
    }

    private static bool Forwards(MethodInfo invoke, MethodInfo method) =>
        invoke.ParameterTypes().SequenceEqual(method.ParameterTypes().Prepend(method.DeclaringType));

    /// <summary>Such a library cannot look into MVC's result.</summary>
    private static FilterRecorder ForMvc(FilterRecorder recorder) =>
        new(
            recorder.Begin,
            (result, target) =>
                recorder.Judge(result is ObjectResult { StatusCode: null } body ? body.Value : result, target),
            [.. recorder.WithheldParameters]
        );
}
