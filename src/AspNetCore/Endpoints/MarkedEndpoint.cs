using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using AuditGen.CompilerServices;
using Microsoft.AspNetCore.Mvc;

namespace AuditGen.AspNetCore.Endpoints;

/// <summary>A marked action or page handler, with the generated code that records it.</summary>
internal sealed class MarkedEndpoint(MethodInfo method, FilterRecorder recorder)
{
    private readonly ParameterInfo[] _parameters = method.GetParameters();

    public MethodInfo Method => method;

    public IReadOnlyList<string> WithheldParameters => recorder.WithheldParameters;

    /// <summary>The mark that a filter must record. A declared event writes its own record, and has none.</summary>
    public static AuditEventAttribute? MarkOf(MethodInfo method) =>
        method.IsDefined(typeof(DeclaredEventAttribute), inherit: false)
            ? null
            : method.GetCustomAttribute<AuditEventAttribute>(inherit: false);

    /// <summary>Null for a method that needs no filter.</summary>
    public static MarkedEndpoint? Of(MethodInfo method)
    {
        if (MarkOf(method) is null)
        {
            return null;
        }

        var type = method.DeclaringType!;
        var recorder = ActionRecorders.Find(method)
            ?? throw new InvalidOperationException(
                $"{type}.{method.Name} is marked [AuditEvent] and is an endpoint, "
                    + "but it was compiled without the code that records it. "
                    + $"Reference AuditGen.AspNetCore from {type.Assembly.GetName().Name} and fix any AUDIT003 "
                    + "that is suppressed there, or move the method's body into a private marked method."
            );
        return new MarkedEndpoint(method, recorder);
    }

    /// <summary>
    /// Runs the method through <paramref name="proceed"/>, which gives null if it did not run after all.
    /// </summary>
    /// <param name="http">The request.</param>
    /// <param name="target">The controller or page model.</param>
    /// <param name="bound">The arguments that model binding found.</param>
    /// <param name="isAction">
    /// An action takes its default for a null too, and honours <c>[DefaultValue]</c>; a page handler does neither.
    /// </param>
    /// <param name="proceed">The rest of the filter pipeline.</param>
    public async Task RecordAsync(
        HttpContext http,
        object target,
        IDictionary<string, object?> bound,
        bool isAction,
        Func<Task<(IActionResult? Result, Exception? Exception)?>> proceed
    )
    {
        var call = new EndpointCall(recorder, http, Array.ConvertAll(_parameters, ArgumentFor));
        switch (await proceed())
        {
            case (_, { } exception):
                call.Threw(exception);
                break;
            case var (result, _):
                call.Returned(Unwrap(result), target);
                break;
            default:
                call.Discard();
                break;
        }

        object? ArgumentFor(ParameterInfo parameter)
        {
            var isBound = bound.TryGetValue(parameter.Name!, out var value) && (value is not null || !isAction);
            return isBound ? value : DefaultOf(parameter, isAction);
        }
    }

    private static object? DefaultOf(ParameterInfo parameter, bool isAction)
    {
        var attribute = isAction ? parameter.GetCustomAttribute<DefaultValueAttribute>() : null;
        var value = parameter.HasDefaultValue ? parameter.DefaultValue : attribute?.Value;

        // Reflection gives the default of a nullable enum as a number.
        return value is not null && Nullable.GetUnderlyingType(parameter.ParameterType) is { IsEnum: true } type
            ? Enum.ToObject(type, value)
            : value;
    }

    /// <summary>MVC puts a returned <see cref="IResult"/> into an internal action result.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "MVC itself calls the getter.")]
    private static object? Unwrap(IActionResult? result) =>
        result?.GetType() is { FullName: "Microsoft.AspNetCore.Mvc.HttpActionResult" } wrapper
            ? wrapper.GetProperty("Result")?.GetValue(result) ?? result
            : result;
}
