using Microsoft.AspNetCore.Mvc.Filters;

namespace AuditGen.AspNetCore.Endpoints;

/// <summary>The innermost filter, so that it sees the arguments and the result that the action itself does.</summary>
internal sealed class RecordingActionFilter(MarkedEndpoint action) : IAsyncActionFilter, IOrderedFilter
{
    public int Order => int.MaxValue;

    public Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next) =>
        action.RecordAsync(context.HttpContext, context.Controller, context.ActionArguments, isAction: true, async () =>
            await next() is { Canceled: false } executed ? (executed.Result, executed.Exception) : null
        );
}
