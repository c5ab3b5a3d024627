namespace AuditGen.Frameworks.Tests;

public class ServiceAsControllerTests
{
    [Fact]
    public async Task A_service_of_a_library_without_the_web_records_when_a_feature_provider_makes_it_a_controller()
    {
        var library = TestProject
            .Of(
                """
                public class UserAppService
                {
                    [AuditEvent("GRANT")] public Task<bool> Grant(string userId) => Task.FromResult(userId == "u1");
                    [AuditEvent("OVERLOAD")] public void Grant(int userId, string password) { }
                }
                """,
                "Application"
            )
            .Project;
        var withoutWeb = new TestProject(
            library.WithMetadataReferences(
                library.MetadataReferences.Where(reference =>
                    !Path.GetFileName(reference.Display)!.Contains("AspNetCore", StringComparison.Ordinal)
                )
            )
        );
        var host = TestProject.Of(
            """
            using System.Reflection;
            using Microsoft.AspNetCore.Builder;
            using Microsoft.AspNetCore.Mvc;
            using Microsoft.AspNetCore.Mvc.ApplicationModels;
            using Microsoft.AspNetCore.Mvc.Controllers;
            using Microsoft.Extensions.DependencyInjection;
            public class App : ControllerFeatureProvider, IActionModelConvention
            {
                public static void Add(IServiceCollection services) => services
                    .AddControllers(options => options.Conventions.Add(new App()))
                    .AddApplicationPart(typeof(UserAppService).Assembly)
                    .ConfigureApplicationPartManager(parts => parts.FeatureProviders.Add(new App()));
                public static void Map(WebApplication app) => app.MapControllers();
                public void Apply(ActionModel action) => action.Selectors[0].AttributeRouteModel = new(new RouteAttribute($"/{action.Parameters.Count}"));
                protected override bool IsController(TypeInfo type) => type.Name.EndsWith("AppService");
            }
            """
        );
        await using var site = await Site.StartAsync(
            host.WithReference(await withoutWeb.ToReferenceAsync()),
            await withoutWeb.EmitAsync()
        );

        Assert.EndsWith("true", await site.SendAsync("POST /1?userId=u1"), StringComparison.Ordinal);
        await site.SendAsync("POST /1?userId=u2");
        await site.SendAsync("POST /2?userId=3&password=hunter2");

        Assert.Equal(
            ["GRANT success u1", "GRANT failure u2", "OVERLOAD success 3"],
            await site.StopAsync("outcome", "user_id", "password")
        );
    }
}
