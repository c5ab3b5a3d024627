using AuditGen.AspNetCore.Events;
using AuditGen.AspNetCore.Requests;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.SignalR;

namespace AuditGen.AspNetCore.Authentication;

/// <summary>
/// Records a hub method that SignalR refuses to run. That happens before any hub filter and sets no status, so the
/// evaluation is all there is to see. Wrapping <see cref="IAuthorizationService"/> would break frameworks that cast it
/// to their own.
/// </summary>
internal sealed class HubDenials(IAuthorizationEvaluator inner) : IAuthorizationEvaluator
{
    public AuthorizationResult Evaluate(AuthorizationHandlerContext context)
    {
        var result = inner.Evaluate(context);
        if (!result.Succeeded && context.Resource is HubInvocationContext invocation)
        {
            var attributes = invocation.HubMethod.GetCustomAttributes(inherit: true).OfType<IAuthorizeData>();
            RefusalRecords.WriteDenial(
                isForbidden: UserClaims.IsAuthenticated(context.User),
                resource: $"{invocation.Hub.GetType().Name}.{invocation.HubMethod.Name}",
                WantedAccess.Of(context.Requirements, result.Failure, attributes)
            );
        }

        return result;
    }
}
