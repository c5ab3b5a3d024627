using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

namespace AuditGen.AspNetCore.Tests.Controllers;

[ApiController]
[Route("[action]")]
public abstract class RolesControllerBase : ControllerBase
{
    [AuditEvent("INHERITED")]
    public void Inherited(string? userId) { }
}

public class RolesController : RolesControllerBase
{
    [AuditEvent("STATUS")]
    public IActionResult Status(int status) => StatusCode(status);

    [HttpPost]
    [AuditEvent("OVERLOAD")]
    public IActionResult Status(string userId) => Ok();

    [AuditEvent("TYPED")]
    public Results<NoContent, NotFound> Typed(bool found) => found ? TypedResults.NoContent() : TypedResults.NotFound();

    [AuditEvent("VALUE")]
    public async Task<ActionResult<IdentityResult>> Value() =>
        await Task.Run(() => IdentityResult.Failed(new IdentityError { Code = "NoSuchRole" }));

    [AuditEvent("VOID")]
    public void Silent(int status) => Response.StatusCode = status;

    [AuditEvent("FORBIDS")]
    public Task Forbids() => HttpContext.ForbidAsync();

    [AuditEvent("THROWS")]
    [Meddling]
    public IActionResult Throws() => throw new TimeoutException("hunter2");

    [AuditEvent("DEFAULTS")]
    public void Defaults([Range(1, 99)] int days = 30, DayOfWeek? day = DayOfWeek.Friday, string? role = "READER") { }

    [AuditEvent("FILTERED")]
    [Meddling]
    public void Filtered(string userId) { }

    [AuditEvent("OUTER")]
    public IActionResult Outer() => Status(204);

    public IActionResult Unmarked() => Ok();
}

/// <summary>Stops one user, changes the argument of the rest, and hides exceptions.</summary>
public sealed class MeddlingAttribute : ActionFilterAttribute
{
    public MeddlingAttribute() => Order = int.MaxValue;

    public override void OnActionExecuting(ActionExecutingContext context)
    {
        context.Result = context.ActionArguments.Values.Contains("stopped") ? new OkResult() : null;
        context.ActionArguments["userId"] = "changed";
    }

    public override void OnActionExecuted(ActionExecutedContext context) => context.ExceptionHandled = true;
}
