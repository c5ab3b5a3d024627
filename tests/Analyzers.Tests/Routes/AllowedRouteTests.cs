namespace AuditGen.Analyzers.Tests.Routes;

/// <summary>What only looks like a route raises no alarm.</summary>
public class AllowedRouteTests
{
    private const string Library = """
        public partial class Users
        {
            [AuditEvent("E")] public virtual void Grant(string userId) { }
            [AuditEvent("E")] protected void Revoke(string userId) { }
            [AuditEvent("E")] public partial void Granted(string userId);
            public void Leave(string userId) => Revoke(userId);
        }
        """;

    private const string IndirectUses = """
        public class Fake : Users
        {
            public override void Grant(string userId) => Revoke(userId);
            public Action<string> Later => new Users().Grant;
            public System.Linq.Expressions.Expression<Action<Users>> Setup => users => users.Grant("u1");
        }
        """;

    [Fact]
    public async Task Names_other_types_and_declared_events_are_no_routes() =>
        Assert.Empty(
            await TestProject
                .Of(
                    Library
                        + """
                        public class Other { public void Grant(string userId) { } }
                        public class RolesController : Microsoft.AspNetCore.Mvc.ControllerBase
                        {
                            [AuditEvent("E"), Microsoft.AspNetCore.Mvc.NonAction] public void Helper() { }
                        }
                        public static class Uses
                        {
                            public static void Run(dynamic bag, Users users)
                            {
                                _ = nameof(Users.Grant);
                                _ = typeof(Other).GetMethod("Grant");
                                _ = typeof(Other).GetMethods().Where(method => method.Name == "Grant");
                                Action<string> other = new Other().Grant, declared = users.Granted;
                                bag.Grant(1, 2, 3);
                                bag.Revoke("protected");
                                System.Linq.Expressions.Expression<Action> tree = () => users.Granted("u1");
                            }
                        }
                        """
                )
                .AnalyzeAsync()
        );

    [Fact]
    public async Task Another_project_is_held_to_the_same_routes()
    {
        var project = TestProject
            .Of(IndirectUses)
            .WithReference(await TestProject.Of(Library, "Library").ToReferenceAsync());

        Assert.Equal(
            ["AUDIT003", "AUDIT003", "AUDIT003", "AUDIT003"],
            (await project.AnalyzeAsync()).Select(finding => finding.Id)
        );
    }

    [Fact]
    public async Task A_test_project_may_reach_the_application_any_way()
    {
        var project = TestProject
            .Of(IndirectUses)
            .WithReference(await TestProject.Of(Library, "Library").ToReferenceAsync());

        Assert.Empty(await project.WithBuildProperty("IsTestProject", "true").AnalyzeAsync());
    }

    [Fact]
    public async Task A_hidden_generator_is_an_error_only_for_what_other_projects_can_call()
    {
        var finding = Assert.Single(
            await TestProject.Of(Library).WithBuildProperty("_AuditGenHiddenFromCallers", "true").AnalyzeAsync()
        );

        Assert.Equal(("AUDIT015", 2), (finding.Id, finding.Location.GetLineSpan().StartLinePosition.Line));
    }
}
