using AuditGen.AspNetCore.Events;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>
/// Gives a denial its reason, and records one that the application's own handler answers otherwise, as with a 404.
/// </summary>
internal sealed class AuditingAuthorizationResultHandler(IAuthorizationMiddlewareResultHandler inner)
    : IAuthorizationMiddlewareResultHandler
{
    public Task HandleAsync(
        RequestDelegate next,
        HttpContext context,
        AuthorizationPolicy policy,
        PolicyAuthorizationResult authorizeResult
    ) =>
        authorizeResult.Succeeded
            ? inner.HandleAsync(next, context, policy, authorizeResult)
            : HandleRefusalAsync(next, context, policy, authorizeResult);

    private async Task HandleRefusalAsync(
        RequestDelegate next,
        HttpContext context,
        AuthorizationPolicy policy,
        PolicyAuthorizationResult result
    )
    {
        var events = RequestEvents.Current;
        var attributes = context.GetEndpoint()?.Metadata.GetOrderedMetadata<IAuthorizeData>() ?? [];
        events.Wanted = WantedAccess.Of(policy.Requirements, result.AuthorizationFailure, attributes);
        var isLetThrough = false;
        try
        {
            await inner.HandleAsync(LetThrough, context, policy, result);
        }
        finally
        {
            if (!isLetThrough)
            {
                events.Refused(result.Forbidden);
            }
        }

        Task LetThrough(HttpContext http)
        {
            (isLetThrough, events.Wanted) = (true, null);
            return next(http);
        }
    }
}
