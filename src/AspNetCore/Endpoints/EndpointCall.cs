using AuditGen.AspNetCore.Requests;
using AuditGen.CompilerServices;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;

namespace AuditGen.AspNetCore.Endpoints;

/// <summary>
/// One execution of a marked action or handler, whose outcome is in its result or in what it did to the response.
/// </summary>
internal readonly struct EndpointCall(FilterRecorder recorder, HttpContext http, object?[] arguments)
{
    private readonly int _statusBefore = http.Response.StatusCode;
    private readonly int _refusalsBefore = Refusals;
    private readonly IAuditCall _call = recorder.Begin(arguments);

    private static int Refusals => AuditedRequest.Current?.Events.Refusals ?? 0;

    public void Returned(object? result, object? target) => _call.Returned(VerdictOf(result, target));

    public void Threw(Exception exception) => _call.Threw(exception);

    public void Discard() => (_call as IDiscardableAuditCall)?.Discard();

    private static bool SetsStatus(object? result) =>
        result switch
        {
            INestedHttpResult nested => SetsStatus(nested.Result),
            IStatusCodeActionResult action => action.StatusCode is not null,
            IStatusCodeHttpResult status => status.StatusCode is not null,
            RedirectHttpResult or RedirectToRouteHttpResult => true,
            RedirectResult or LocalRedirectResult => true,
            RedirectToActionResult or RedirectToPageResult or RedirectToRouteResult => true,
            _ => false,
        };

    private AuditVerdict VerdictOf(object? result, object? target)
    {
        // What the function did to the response itself stands, unless its result will overrule it.
        var verdict = recorder.Judge(result, target);
        if (verdict.IsFailure || SetsStatus(result))
        {
            return verdict;
        }

        if (Refusals > _refusalsBefore)
        {
            return AuditVerdict.Failure("Forbidden");
        }

        var status = http.Response.StatusCode;
        var hasSetError = status >= StatusCodes.Status400BadRequest && status != _statusBefore;
        return hasSetError ? AuditVerdict.FromStatusCode(status) : verdict;
    }
}
