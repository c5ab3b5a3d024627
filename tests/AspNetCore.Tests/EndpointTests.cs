using System.Reflection;
using System.Reflection.Emit;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Mvc;

namespace AuditGen.AspNetCore.Tests;

public sealed class EndpointTests : WebTest
{
    [Fact]
    public async Task Each_execution_of_an_action_is_one_record_with_its_own_arguments_and_outcome()
    {
        Builder.AddAuditGen().Services.AddControllers();
        Services.AddAuthentication().AddCookie();
        App.MapControllers();
        var client = await StartAsync();
        (string Path, string[] Records)[] cases =
        [
            ("/status?status=204", ["STATUS success"]),
            ("/status?status=409", ["STATUS failure HTTP 409"]),
            ("/typed?found=true", ["TYPED success"]),
            ("/typed?found=false", ["TYPED failure HTTP 404"]),
            ("/value", ["VALUE failure NoSuchRole"]),
            ("/silent?status=202", ["VOID success"]),
            ("/silent?status=400", ["VOID failure HTTP 400"]),
            ("/forbids", ["AUTH_ACCESS_DENIED failure Forbidden", "FORBIDS failure Forbidden"]),
            ("/throws", ["THROWS failure TimeoutException"]),
            ("/defaults", ["DEFAULTS success 30 Friday READER"]),
            ("/defaults?days=5&day=Monday&role=", ["DEFAULTS success 5 Monday READER"]),
            ("/defaults?days=500", []),
            ("/filtered?userId=stopped", []),
            ("/filtered?userId=bob", ["FILTERED success changed"]),
            ("/inherited?userId=bob", ["INHERITED success bob"]),
            ("/outer", ["STATUS success", "OUTER success"]),
            ("/unmarked", []),
        ];

        await client.VisitAsync([.. cases.Select(item => item.Path)]);
        await client.PostAsync("/status?userId=bob", null);

        Assert.Equal(
            cases.SelectMany(item => item.Records).Append("OVERLOAD success bob"),
            await TrailAsync("outcome", "failure_reason", "user_id", "days", "day", "role")
        );
    }

    [Fact]
    public async Task Each_execution_of_a_page_handler_is_one_record_and_a_page_shown_again_is_a_failure()
    {
        Services.AddRazorPages();
        Builder.AddAuditGen();
        App.MapRazorPages();
        var client = await StartAsync();

        Assert.Equal(HttpStatusCode.OK, await client.VisitAsync("/Account"));
        foreach (
            var query in new[]
            {
                "userId=bob&newPassword=hunter2",
                "userId=bob",
                "handler=Close&userId=bob",
                "handler=Close&userId=bob&days=-1",
            }
        )
        {
            await client.PostAsync("/Account?" + query, null);
        }

        Assert.Equal(
            [
                "PASSWORD_CHANGED success bob",
                "PASSWORD_CHANGED failure bob",
                "ACCOUNT_CLOSED success bob 30",
                "ACCOUNT_CLOSED failure bob -1",
            ],
            await TrailAsync("outcome", "user_id", "days")
        );
        Assert.DoesNotContain("hunter2", Scratch.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("default")]
    [InlineData("slim")]
    [InlineData("empty")]
    public async Task An_application_that_forgot_AddAuditGen_gets_its_records_and_a_warning(string kind)
    {
        var options = new WebApplicationOptions { ApplicationName = typeof(WebTest).Assembly.GetName().Name };
        Builder =
            kind == "default"
                ? Builder
                : Prepare(
                    kind == "slim"
                        ? WebApplication.CreateSlimBuilder(options)
                        : WebApplication.CreateEmptyBuilder(options)
                );
        Builder.WebHost.UseKestrelCore();
        Services.AddControllers();
        App.MapControllers();

        await (await StartAsync()).VisitAsync("/status?status=200");

        Assert.Equal(["STATUS 127.0.0.1"], await TrailAsync("ip_address"));
        Assert.Contains("does not call builder.AddAuditGen()", Assert.Single(Log.Complaints), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_host_with_a_Startup_class_gets_everything_whether_or_not_it_asks(bool asks)
    {
        var builder = new HostBuilder().UseContentRoot(Scratch.Root);
        using var host = (asks ? builder.AddAuditGen() : builder)
            .ConfigureWebHost(web => web.UseKestrel().UseUrls("http://127.0.0.1:0").UseStartup<Startup>())
            .Build();
        await host.StartAsync();

        await NewClient(
                host.Services.GetRequiredService<IServer>().Features.Get<IServerAddressesFeature>()!.Addresses.First()
            )
            .VisitAsync("/forbids");
        await host.StopAsync();

        Assert.Equal(
            ["AUDIT_STARTED", "AUTH_ACCESS_DENIED", "FORBIDS", "AUDIT_STOPPED"],
            Scratch.Records.Select(record => record.Type)
        );
    }

    [Fact]
    public async Task The_old_WebHostBuilder_sends_endpoint_records_to_standard_error()
    {
#pragma warning disable ASPDEPR004, ASPDEPR008 // Applications still use it.
        using var host = new WebHostBuilder().UseKestrel().UseUrls("http://127.0.0.1:0").UseStartup<Startup>().Build();
#pragma warning restore ASPDEPR004, ASPDEPR008
        await host.StartAsync();

        await NewClient(host.ServerFeatures.Get<IServerAddressesFeature>()!.Addresses.First())
            .VisitAsync("/status?status=200");

        Assert.Equal("STATUS", Assert.Single(Scratch.Parse(Scratch.Error)).Type);
    }

    [Fact]
    public async Task A_host_with_nothing_marked_is_left_alone()
    {
        App.MapGet("/", () => Results.StatusCode(403));

        await (await StartAsync()).VisitAsync("/");

        Assert.False(Directory.Exists(Scratch.Logs));
        Assert.Empty(Scratch.Error);
    }

    [Fact]
    public async Task A_marked_action_that_was_built_without_a_recorder_stops_start_up()
    {
        var assembly = AssemblyBuilder.DefineDynamicAssembly(new AssemblyName("Plugin"), AssemblyBuilderAccess.Run);
        var controller = assembly
            .DefineDynamicModule("Plugin")
            .DefineType("PluginController", TypeAttributes.Public, typeof(ControllerBase));
        var action = controller.DefineMethod("Grant", MethodAttributes.Public);
        action.GetILGenerator().Emit(OpCodes.Ret);
        action.SetCustomAttribute(
            new CustomAttributeBuilder(typeof(AuditEventAttribute).GetConstructors().Single(), ["ROLE_CHANGED"])
        );
        Builder.AddAuditGen().Services.AddControllers().AddApplicationPart(controller.CreateType().Assembly);

        var error = await Assert.ThrowsAsync<InvalidOperationException>(StartAsync);

        Assert.StartsWith("PluginController.Grant is marked", error.Message, StringComparison.Ordinal);
    }

    public sealed class Startup
    {
        public void ConfigureServices(IServiceCollection services)
        {
            Microsoft.AspNetCore.DataProtection.DataProtectionBuilderExtensions.UseEphemeralDataProtectionProvider(
                services.AddDataProtection()
            );
            services.AddAuthentication().AddCookie();
            services.AddControllers();
        }

        public void Configure(IApplicationBuilder app) =>
            app.UseRouting().UseEndpoints(endpoints => endpoints.MapControllers());
    }
}
