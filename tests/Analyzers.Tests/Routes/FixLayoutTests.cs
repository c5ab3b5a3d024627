namespace AuditGen.Analyzers.Tests.Routes;

public class FixLayoutTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public async Task Moving_a_body_keeps_the_signature_attributes_comments_and_line_ends(string endOfLine)
    {
        var project = TestProject.Of(
            """
            using Microsoft.AspNetCore.Mvc;

            public class RolesController : ControllerBase
            {
                /// <summary>Grants a role.</summary>
                [AuditEvent("ROLE_CHANGED", Action = "GRANTED")]
                [HttpPost("/grant")] // Admins only.
                public async Task<IActionResult> GrantAsync([FromRoute] string userId, [AuditField("performed_by")] string? by = null)
                {
                    // The store is slow.
                    await Task.Yield();
                    return Ok();
                }
            }
            """.ReplaceLineEndings(endOfLine)
        );

        Assert.Equal(
            """
            using Microsoft.AspNetCore.Mvc;

            public class RolesController : ControllerBase
            {
                /// <summary>Grants a role.</summary>
                [HttpPost("/grant")] // Admins only.
                public Task<IActionResult> GrantAsync([FromRoute] string userId, [AuditField("performed_by")] string? by = null) => GrantAuditedAsync(userId, by);

                [AuditEvent("ROLE_CHANGED", Action = "GRANTED")]
                private async Task<IActionResult> GrantAuditedAsync(string userId, [AuditField("performed_by")] string? by)
                {
                    // The store is slow.
                    await Task.Yield();
                    return Ok();
                }
            }
            """.ReplaceLineEndings(endOfLine),
            await (await project.FixAsync("AUDIT003")).ReadAsync()
        );
    }

    [Fact]
    public async Task Comments_around_the_mark_and_the_body_survive()
    {
        var project = TestProject.Of(
            """
            public class Users
            {
                // one
                [AuditEvent("E")] // two
                public override string ToString() // three
                    => /* four */ "users" /* five */; // six
            }
            """
        );

        var text = await (await project.FixAsync("AUDIT003")).ReadAsync();

        Assert.All(["// one", "// two", "// three", "/* four */", "/* five */", "// six"], comment =>
            Assert.Equal(2, text.Split(comment).Length)
        );
        Assert.Empty(await TestProject.Of(text).AnalyzeAsync());
    }

    [Fact]
    public async Task Adding_partial_changes_nothing_else()
    {
        const string Source = """
            public interface IUsers { void Grant(); }

            /// <summary>Users.</summary>
            class Users : IUsers
            {
                [AuditEvent("E")] public void Grant() { }
            }
            """;

        Assert.Equal(
            Source.Replace("class Users", "partial class Users", StringComparison.Ordinal),
            await (await TestProject.Of(Source).FixAsync("AUDIT003")).ReadAsync()
        );
    }
}
