using AuditGen.AspNetCore.Events;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>Gives a denial its reason, and records one that the application's own handler answers in another way, such as with a 404.</summary>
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
        string[] unmet =
        [
            .. result.AuthorizationFailure?.FailedRequirements.Select(requirement => requirement.GetType().Name) ?? [],
        ];
        events.UnmetRequirements = unmet.Length == 0 ? null : unmet;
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
            (isLetThrough, events.UnmetRequirements) = (true, null);
            return next(http);
        }
    }
}
