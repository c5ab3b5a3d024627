using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AuditGen.AspNetCore.Tests.Controllers;

/// <summary>Each action has a secret in its route under an innocent name, or the reverse.</summary>
public class LinksController : ControllerBase
{
    [AuditEvent("LINK_USED")]
    [HttpGet("/links/marked/{invitation}")]
    public void Marked([Sensitive] string invitation) { }

    [AuditEvent("LINK_USED")]
    [HttpGet("/links/renamed/{id}")]
    public void Renamed([FromRoute(Name = "id")] string resetToken) { }

    [AuditEvent("LINK_USED")]
    [HttpGet("/links/new/{code}")]
    public void ResetPassword(string code) { }

    [AuditEvent("LINK_USED")]
    [HttpGet("/links/model/{id}")]
    public void Model(Link link) { }

    [AuditEvent("LINK_USED")]
    [HttpGet("/links/used/{proof}")]
    public void Used(string proof) => Check(password: proof);

    [AuditEvent("LINK_USED")]
    [HttpGet("/links/public/{token}/{code}")]
    public void Harmless([NotSensitive] string token, string code) { }

    [Authorize]
    [HttpGet("/links/closed/{invitation}")]
    public void Closed([Sensitive] string invitation) { }

    /// <summary>Reached by a conventional route, which it shares with <see cref="Show"/>.</summary>
    public IActionResult OpenDoor([Sensitive] string id) => StatusCode(403);

    public IActionResult Show(string id) => StatusCode(403);

    private static void Check(string password) => GC.KeepAlive(password);

    public sealed class Link
    {
        [Sensitive]
        [FromRoute(Name = "id")]
        public string? Proof { get; set; }
    }
}
