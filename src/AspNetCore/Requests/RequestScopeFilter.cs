using AuditGen.AspNetCore.Endpoints;
using AuditGen.AspNetCore.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace AuditGen.AspNetCore.Requests;

/// <summary>Puts each request in its own audit scope, around the whole pipeline.</summary>
internal sealed class RequestScopeFilter(AuditHost host) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        app =>
        {
            app.Use(pipeline => http => RunAsync(http, pipeline));
            next(app);
            MarkedEndpoints.Verify(app.ApplicationServices);
        };

    // Being async, it leaves the scope when it returns, while work that the request started stays in it.
    private async Task RunAsync(HttpContext http, RequestDelegate pipeline)
    {
        var request = AuditedRequest.Begin(http, host);
        var response = WatchedResponse.Install(http);
        int? status = null;
        try
        {
            await pipeline(http);
            status = response.RefusedWith ?? response.StatusCode;
        }
        finally
        {
            request.End(status);
        }
    }
}
