using AuditGen.TestKit;

namespace AuditGen.AspNetCore.Tests;

public sealed class MinimalApiTests : WebTest
{
    [Fact]
    public async Task Marked_handlers_are_refused_and_once_fixed_they_bind_as_before_and_are_recorded()
    {
        var project = TestProject.Of(
            """
            using AuditGen;
            using Microsoft.AspNetCore.Builder;
            using Microsoft.AspNetCore.Http;
            using Microsoft.AspNetCore.Mvc;

            public static class Routes
            {
                public static void Map(WebApplication app)
                {
                    app.MapGet("/lambda/{userId}", [AuditEvent("LAMBDA")] (string userId, [FromQuery(Name = "r")] string role) => Results.NoContent());
                    app.MapGet("/group/{userId}", Group);
                }

                [AuditEvent("GROUP")]
                private static IResult Group(string userId) => Results.NotFound();
            }
            """
        );
        Assert.Equal(["AUDIT003", "AUDIT003"], (await project.AnalyzeAsync()).Select(finding => finding.Id));
        var repaired = await project.FixAllAsync("AUDIT003");
        Assert.Empty(await repaired.AnalyzeAsync());
        Builder.AddAuditGen();
        Execution.Load(await repaired.EmitAsync()).GetType("Routes")!.GetMethod("Map")!.Invoke(null, [App]);

        await (await StartAsync()).VisitAsync("/lambda/bob?r=ADMIN", "/group/eve");

        Assert.Equal(
            ["LAMBDA success bob ADMIN 127.0.0.1", "GROUP failure eve 127.0.0.1"],
            await TrailAsync("outcome", "user_id", "role", "ip_address")
        );
    }
}
