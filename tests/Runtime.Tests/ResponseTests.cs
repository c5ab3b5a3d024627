using AuditGen.CompilerServices;

namespace AuditGen.Runtime.Tests;

public class ResponseTests
{
    [Fact]
    public async Task Only_the_call_that_gives_the_response_an_error_status_fails()
    {
        var request = new Request();
        using var audit = AuditCapture.Start();
        using var scope = new AuditTrail(new MemorySink()).BeginScope(request);
        using var context = AuditContext.Begin(actorId: "admin");

        Work.Run(() => request.StatusCode = 302);
        await Work.RunAsync(async () =>
        {
            await Task.Yield();
            request.StatusCode = 403;
        });
        Work.Run(() => { });

        Assert.Equal(["OUTER success", "OUTER failure HTTP 403", "OUTER success"], audit.Told());
    }

    private sealed class Request : IAuditContextSource, IAuditResponse
    {
        public int StatusCode { get; set; } = 200;

        public AuditContext? GetContext() => null;
    }
}
