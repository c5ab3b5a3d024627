using Microsoft.AspNetCore.Mvc.Filters;

namespace AuditGen.AspNetCore.Endpoints;

/// <summary>The innermost filter of a page that has marked handlers.</summary>
internal sealed class RecordingPageFilter(MarkedEndpoint[] handlers) : IAsyncPageFilter, IOrderedFilter
{
    public int Order => int.MaxValue;

    public Task OnPageHandlerSelectionAsync(PageHandlerSelectedContext context) => Task.CompletedTask;

    public Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next) =>
        Array.Find(handlers, handler => handler.Method == context.HandlerMethod?.MethodInfo) is { } marked
            ? marked.RecordAsync(
                context.HttpContext,
                context.HandlerInstance,
                context.HandlerArguments,
                isAction: false,
                async () => await next() is { Canceled: false } executed ? (executed.Result, executed.Exception) : null
            )
            : next();
}
