using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using AuditGen.AspNetCore.Requests;
using AuditGen.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;

namespace AuditGen.AspNetCore.Endpoints;

/// <summary>A marked action or page handler, with the generated code that records it.</summary>
internal sealed class MarkedEndpoint(MethodInfo method, EndpointRecorderAttribute recorder)
{
    private readonly ParameterInfo[] _parameters = method.GetParameters();

    public MethodInfo Method => method;

    /// <summary>Null for a method that needs no filter.</summary>
    public static MarkedEndpoint? Of(MethodInfo method)
    {
        if (
            !method.IsDefined(typeof(AuditEventAttribute), inherit: false)
            || method.IsDefined(typeof(DeclaredEventAttribute), inherit: false)
        )
        {
            return null;
        }

        var type = method.DeclaringType!;
        var recorder = type
            .Assembly.GetCustomAttributes<EndpointRecorderAttribute>()
            .FirstOrDefault(candidate =>
                candidate.DeclaringType == type
                && candidate.MethodName == method.Name
                && candidate.ParameterTypes.SequenceEqual(
                    method.GetParameters().Select(parameter => parameter.ParameterType)
                )
            );
        return new MarkedEndpoint(
            method,
            recorder
                ?? throw new InvalidOperationException(
                    $"{type}.{method.Name} is marked [AuditEvent] and is an endpoint, but it was compiled without the code that records it. "
                        + $"Reference AuditGen.AspNetCore from {type.Assembly.GetName().Name}, and fix any AUDIT003 that is suppressed there."
                )
        );
    }

    /// <summary>Runs the method through <paramref name="proceed"/>, which gives null if it did not run after all.</summary>
    /// <param name="http">The request.</param>
    /// <param name="target">The controller or page model.</param>
    /// <param name="bound">The arguments that model binding found.</param>
    /// <param name="isAction">An action takes its default for a null too, and honours <c>[DefaultValue]</c>; a page handler does neither.</param>
    /// <param name="proceed">The rest of the filter pipeline.</param>
    public async Task RecordAsync(
        HttpContext http,
        object target,
        IDictionary<string, object?> bound,
        bool isAction,
        Func<Task<(IActionResult? Result, Exception? Exception)?>> proceed
    )
    {
        var (statusBefore, refusalsBefore) = (http.Response.StatusCode, Refusals());
        var call = recorder.Begin(
            Array.ConvertAll(_parameters, parameter =>
                bound.TryGetValue(parameter.Name!, out var value) && (value is not null || !isAction)
                    ? value
                    : DefaultOf(parameter, isAction)
            )
        );
        switch (await proceed())
        {
            case (_, { } exception):
                call.Threw(exception);
                break;
            case var (returned, _):
                var result = Unwrap(returned);
                var verdict = Judge(result, target);

                // What the method did to the response itself stands, unless its result will overrule it.
                call.Returned(
                    verdict.IsFailure || SetsStatus(result) ? verdict
                    : Refusals() > refusalsBefore ? AuditVerdict.Failure("Forbidden")
                    : http.Response.StatusCode != statusBefore && http.Response.StatusCode >= 400
                        ? AuditVerdict.FromStatusCode(http.Response.StatusCode)
                    : verdict
                );
                break;
        }
    }

    private static int Refusals() => AuditedRequest.Current?.Events.Refusals ?? 0;

    private static bool SetsStatus(object? result) =>
        result
            is IStatusCodeActionResult { StatusCode: not null }
                or IStatusCodeHttpResult { StatusCode: not null }
                or RedirectResult
                or LocalRedirectResult
                or RedirectToActionResult
                or RedirectToPageResult
                or RedirectToRouteResult;

    private static object? DefaultOf(ParameterInfo parameter, bool isAction)
    {
        var value =
            parameter.HasDefaultValue ? parameter.DefaultValue
            : isAction ? parameter.GetCustomAttribute<DefaultValueAttribute>()?.Value
            : null;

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

    private AuditVerdict Judge(object? result, object target)
    {
        try
        {
            return recorder.Judge(result, target);
        }
        catch (Exception)
        {
            // The method returned, and a getter of its result that throws must not lose the record.
            return AuditVerdict.Unread;
        }
    }
}
