using AuditGen.CompilerServices;

namespace AuditGen.AspNetCore.Endpoints;

/// <summary>
/// The innermost filter of a minimal API, so that it sees the arguments and the result that the handler itself does.
/// </summary>
/// <param name="recorder">The handler's recorder.</param>
/// <param name="filters">All of the endpoint's filters, in the end.</param>
/// <param name="isGenerated">Whether the request delegate generator wrote the endpoint.</param>
/// <param name="isRequestDelegate">
/// Whether the handler is a plain <see cref="RequestDelegate"/>, which binds nothing.
/// </param>
internal sealed class RecordingHandlerFilter(
    FilterRecorder recorder,
    IList<Func<EndpointFilterFactoryContext, EndpointFilterDelegate, EndpointFilterDelegate>> filters,
    bool isGenerated,
    bool isRequestDelegate
)
{
    public EndpointFilterDelegate Around(EndpointFilterFactoryContext endpoint, EndpointFilterDelegate handler)
    {
        var isAlone = filters.Count == 1;
        var results = new UnfilteredResults(endpoint.MethodInfo);
        return async context =>
        {
            var http = context.HttpContext;
            if (!WouldRunUnmarked(http.Response.StatusCode, isAlone))
            {
                return Results.Empty;
            }

            var call = new EndpointCall(recorder, http, isRequestDelegate ? [http] : [.. context.Arguments]);
            object? result;
            try
            {
                result = await RunAsync(handler, context);
            }
            catch (Exception exception)
            {
                call.Threw(exception);
                throw;
            }

            call.Returned(result, target: null);
            return isAlone ? results.Restore(result, http.Response) : result;
        };
    }

    /// <summary>
    /// Behind filters the framework skips a handler by the status, which is 400 after failed binding. Without any it
    /// runs the handler under every other status too, as on an error page.
    /// </summary>
    private bool WouldRunUnmarked(int status, bool isAlone)
    {
        var onlyBindingStopsIt = isGenerated || (isAlone && !isRequestDelegate);
        return onlyBindingStopsIt ? status != StatusCodes.Status400BadRequest : status < 400;
    }

    private ValueTask<object?> RunAsync(EndpointFilterDelegate handler, EndpointFilterInvocationContext context)
    {
        var wouldBeSkipped = !isGenerated && context.HttpContext.Response.StatusCode >= 400;
        return handler(wouldBeSkipped ? new WithoutStatus(context) : context);
    }

    /// <summary>
    /// The same arguments, the request's own context among them, beside a response that has no status yet.
    /// </summary>
    private sealed class WithoutStatus(EndpointFilterInvocationContext inner) : EndpointFilterInvocationContext
    {
        public override HttpContext HttpContext { get; } = new DefaultHttpContext();

        public override IList<object?> Arguments => inner.Arguments;

        public override T GetArgument<T>(int index) => inner.GetArgument<T>(index);
    }
}
