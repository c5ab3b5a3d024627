using System.ComponentModel;
using Microsoft.Extensions.Compliance.Classification;

namespace AuditGen.AspNetCore.Tests;

public sealed partial class PathMaskingTests : WebTest
{
    public PathMaskingTests()
    {
        Builder.AddAuditGen();
        Services.AddAuthentication().AddCookie();
        Services.AddControllers();
    }

    [Fact]
    public async Task What_is_withheld_as_a_field_is_masked_and_nothing_else()
    {
        App.MapControllers();
        App.MapGet("/v1/open/{id}", ([Sensitive] string id) => Roles.Grant("bob"));
        App.MapGet("/v1/parts/{id}.json", ([AsParameters] Parts parts) => Roles.Grant("bob"));
        App.MapGet("/links/handler/{proof}", [AuditEvent("LINK_USED")] (string proof) => Check(password: proof));
        string[] routes = ["marked", "renamed", "new", "model", "used", "handler", "closed"];

        await (await StartAsync()).VisitAsync([
            .. routes.Select(route => $"/links/{route}/hunter2"),
            "/links/public/abc/de",
            "/v1/open/1",
            "/v1/parts/hunter2.json",
        ]);

        Assert.Equal(
            [
                .. routes.Select(route => $"/links/{route}/***"),
                "/links/public/abc/de",
                "/v1/open/***",
                "/v1/parts/***.json",
            ],
            (await StopAsync()).Select(record => record["request_uri"])
        );
        Assert.DoesNotContain("hunter2", Scratch.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("/error")]
    [InlineData("/{**anything}")]
    public async Task A_secret_stays_masked_under_a_path_base_and_an_error_page(string errorRoute)
    {
        App.UsePathBase("/shop/eu");
        App.UseStatusCodePagesWithReExecute("/error");
        App.UseRouting();
        App.UseAuthorization();
        App.MapControllerRoute("default", "{controller}/{action}/{id?}");
        App.MapGet("/confirmemail/{user}/{code}", () => Results.StatusCode(403));
        App.Map(errorRoute, () => Roles.Grant("error page"));

        await (await StartAsync()).VisitAsync(
            "/shop/eu/confirmemail/bob/hunter2",
            "/shop/eu/links/opendoor/hunter2",
            "/shop/eu/links/show/7"
        );

        Assert.Equal(
            ["/shop/eu/confirmemail/bob/***", "/shop/eu/links/opendoor/***", "/shop/eu/links/show/7"],
            (await StopAsync()).Select(record => record["request_uri"]).Distinct()
        );
        Assert.DoesNotContain("hunter2", Scratch.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_secret_of_several_segments_stays_masked_on_the_page_that_handles_an_exception()
    {
        App.UseExceptionHandler("/oops");
        App.MapGet("/files/{**rest}", string ([Sensitive] string rest) => throw new InvalidOperationException());
        App.MapGet("/oops", () => Roles.Grant("error page"));

        await (await StartAsync()).VisitAsync("/files/hunter2/a%20b%2Fc");

        Assert.Equal(["ROLE_CHANGED /files/***"], await TrailAsync("request_uri"));
    }

    [Fact]
    public async Task A_route_value_is_masked_once_a_method_further_in_withholds_it()
    {
        App.MapGet("/accept/{id}/{proof:guid}", (string id, Guid proof) => Accept(id, proof, password: "accept"));

        await (await StartAsync()).VisitAsync($"/accept/7/{Guid.NewGuid():N}");

        Assert.Equal(["ROLE_CHANGED /accept/7/***"], await TrailAsync("request_uri"));
    }

    [Fact]
    public async Task A_password_box_and_each_classification_but_a_public_one_mask_the_path()
    {
        App.MapGet("/classified/{id}", ([Medical] string id) => Roles.Grant("bob"));
        App.MapGet("/restricted/{id}", ([NonPublicData] string id) => Roles.Grant("bob"));
        App.MapGet("/typed/{id}", ([PasswordPropertyText(true)] string id) => Roles.Grant("bob"));
        App.MapGet("/open/{id}", ([PublicData] string id) => Roles.Grant("bob"));

        await (await StartAsync()).VisitAsync("/classified/7", "/restricted/7", "/typed/7", "/open/7");

        Assert.Equal(
            ["/classified/***", "/restricted/***", "/typed/***", "/open/7"],
            (await StopAsync()).Select(record => record["request_uri"])
        );
    }

    [AuditEvent("ROLE_CHANGED")]
    private static void Accept(string userId, [Sensitive] Guid invitation, string password) { }

    private static void Check(string password) => GC.KeepAlive(password);

    public sealed record Parts([Sensitive] string Id);

    private abstract class PersonalAttribute() : DataClassificationAttribute(new("Shop", "Personal"));

    private sealed class MedicalAttribute : PersonalAttribute;

    private sealed class NonPublicDataAttribute() : DataClassificationAttribute(new("Shop", "NonPublic"));

    private sealed class PublicDataAttribute() : DataClassificationAttribute(new("Shop", "Public"));
}
