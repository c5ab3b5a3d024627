using Microsoft.AspNetCore.Authorization;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace AuditGen.AspNetCore.Tests;

public sealed class TokenIssuerTests : WebTest
{
    public TokenIssuerTests()
    {
        Builder.AddAuditGen(options => options.UserIdClaim = "oid");
        Services.AddAuthorization();
        Trust("staff", key: 1);
        Trust("partners", key: 2);
        Trust("guests", key: 2);
        App.MapGet("/", () => "ok")
            .RequireAuthorization(
                new AuthorizeAttribute { AuthenticationSchemes = "staff,partners,guests", Roles = "ADMIN" }
            );
    }

    [Fact]
    public async Task The_failure_is_that_of_the_scheme_that_the_token_belongs_to()
    {
        await StartAsync();

        await SendAsync("partners", key: 2, lifetime: -1);
        await SendAsync("guests", key: 2, lifetime: -1);
        await SendAsync("partners", key: 3, lifetime: 1);
        await SendAsync("strangers", key: 2, lifetime: 1);

        Assert.Equal(
            [
                "AUTH_LOGIN_FAILURE partners SecurityTokenExpiredException",
                "AUTH_LOGIN_FAILURE guests SecurityTokenExpiredException",
                "AUTH_LOGIN_FAILURE partners SecurityTokenSignatureKeyNotFoundException",
                "AUTH_LOGIN_FAILURE partners SecurityTokenInvalidIssuerException",
            ],
            await TrailAsync("scheme", "failure_reason")
        );
    }

    [Fact]
    public async Task The_id_claim_is_found_under_the_name_that_the_handler_gives_it()
    {
        await StartAsync();

        await SendAsync("staff", key: 1, lifetime: 1);

        Assert.Equal(["AUTH_ACCESS_DENIED the-oid"], await TrailAsync("actor_id"));
    }

    private static SymmetricSecurityKey Key(byte seed) => new([.. Enumerable.Repeat(seed, 32)]);

    private void Trust(string issuer, byte key) =>
        Services
            .AddAuthentication()
            .AddJwtBearer(issuer, options => options.TokenValidationParameters = new()
                {
                    IssuerSigningKey = Key(key),
                    ValidIssuer = issuer,
                    ValidAudience = "tests",
                });

    private async Task SendAsync(string issuer, byte key, int lifetime)
    {
        var token = new SecurityTokenDescriptor
        {
            Issuer = issuer,
            Audience = "tests",
            Claims = new Dictionary<string, object> { ["sub"] = "the-sub", ["oid"] = "the-oid" },
            NotBefore = DateTime.UtcNow.AddHours(-2),
            Expires = DateTime.UtcNow.AddHours(lifetime),
            SigningCredentials = new(Key(key), SecurityAlgorithms.HmacSha256),
        };
        var client = NewClient();
        client.DefaultRequestHeaders.Authorization = new("Bearer", new JsonWebTokenHandler().CreateToken(token));
        await client.VisitAsync("/");
    }
}
