namespace AuditGen.Package.Tests;

/// <summary>Razor code, through the real Razor compiler.</summary>
[Collection(nameof(Feed))]
public class RazorTests(Feed feed)
{
    private const string Services = """
        using AuditGen;
        new App.Page().Run();
        public interface IUsers { void Grant(string userId); }
        public partial class Users : IUsers { [AuditEvent("ROLE_CHANGED")] public void Grant(string userId) { } }
        public static partial class Events { [AuditEvent("PASSWORD_CHANGED")] public static partial void PasswordChanged(string userId); }
        """;

    [Fact]
    public async Task Findings_point_into_the_component_and_both_ways_out_record()
    {
        var solution = feed.NewConsumer();
        solution
            .Write("App/Code.cs", Services)
            .Write(
                "App/App.csproj",
                $"""
                <Project Sdk="Microsoft.NET.Sdk.Web">
                  <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
                  <ItemGroup>{solution.Package()}</ItemGroup>
                </Project>
                """
            );

        solution.Write(
            "App/Page.razor",
            """
            <button @onclick="() => new Users().Grant(string.Empty)" />
            @using Microsoft.AspNetCore.Components.Web
            @code {
                public void Run() => new Users().Grant("u1");
                [AuditGen.AuditEvent("E")] void Marked() { }
            }
            """
        );
        Assert.Equal(
            ["error AUDIT003 Page.razor:1", "error AUDIT003 Page.razor:4", "error AUDIT003 Page.razor:5"],
            (await solution.BuildAsync()).Findings
        );

        solution.Write(
            "App/Page.razor",
            """@code { public void Run() { IUsers users = new Users(); users.Grant("u1"); Events.PasswordChanged("u1"); } }"""
        );
        Assert.Empty((await solution.BuildAsync("App", "--no-restore")).Succeeded().Findings);
        Assert.Equal(
            ["ROLE_CHANGED", "PASSWORD_CHANGED"],
            (await solution.RunAsync()).Records.Select(record => record.GetProperty("event_type").GetString())
        );
    }
}
