namespace AuditGen.AspNetCore.Tests;

public class HandlerResultTests : WebTest
{
    [Fact]
    public async Task A_failure_inside_a_200_is_read_even_where_its_type_has_no_name()
    {
        Builder.AddAuditGen();
        App.MapGet("/plain", [AuditEvent("PLAIN")] (bool works) => new { success = works });
        App.MapGet("/typed", [AuditEvent("TYPED")] (bool works) => TypedResults.Ok(new { success = works }));
        App.MapGet("/json", [AuditEvent("JSON")] (bool works) => Results.Json(new { error = works ? null : "no" }));
        using var client = await StartAsync();

        foreach (var path in new[] { "/plain", "/typed", "/json" })
        {
            await client.GetStringAsync($"{path}?works=true");
            await client.GetStringAsync($"{path}?works=false");
        }

        Assert.Equal(
            ["PLAIN success", "PLAIN failure", "TYPED success", "TYPED failure", "JSON success", "JSON failure"],
            await TrailAsync("outcome")
        );
    }
}
