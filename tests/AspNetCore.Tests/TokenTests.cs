using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace AuditGen.AspNetCore.Tests;

public sealed class TokenTests : WebTest
{
    public TokenTests()
    {
        Services
            .AddAuthentication("first")
            .AddJwtBearer("first", options => Trust(options, 1))
            .AddJwtBearer("second", options => Trust(options, 2));
        Services.AddAuthorization();
        Builder.AddAuditGen();
        App.MapGet("/public", () => "ok");
        App.MapGet("/data", () => "ok").RequireAuthorization();
        App.MapGet("/either", () => "ok")
            .RequireAuthorization(policy =>
                policy.AddAuthenticationSchemes("first", "second").RequireAuthenticatedUser()
            );
        App.MapGet("/admin", () => "ok")
            .RequireAuthorization(policy => policy.AddAuthenticationSchemes("first", "second").RequireRole("ADMIN"));
    }

    [Fact]
    public async Task A_valid_token_is_no_login_and_no_failure_in_the_scheme_that_it_is_not_for()
    {
        await StartAsync();

        Assert.Equal(HttpStatusCode.OK, await With(Token(1)).VisitAsync("/data"));
        Assert.Equal(HttpStatusCode.OK, await With(Token(2)).VisitAsync("/either"));
        Assert.Equal(HttpStatusCode.OK, await With("junk").VisitAsync("/public"));

        Assert.Empty(await StopAsync());
    }

    [Fact]
    public async Task A_rejected_token_is_one_failure_that_names_neither_it_nor_its_subject()
    {
        await StartAsync();
        string[] tokens = [Token(1, lifetime: -1), Token(1, "banned"), Token(3)];

        await With(tokens[0]).VisitAsync("/data");
        await With(tokens[1]).VisitAsync("/data");
        await With(tokens[2]).VisitAsync("/either");
        await NewClient().VisitAsync("/data");

        Assert.Equal(
            [
                "AUTH_LOGIN_FAILURE SecurityTokenExpiredException",
                "AUTH_LOGIN_FAILURE AuthenticationFailureException",
                "AUTH_LOGIN_FAILURE SecurityTokenSignatureKeyNotFoundException",
                "AUTH_ACCESS_DENIED NotAuthenticated",
            ],
            await TrailAsync("failure_reason")
        );
        Assert.All([.. tokens, "alice", "banned"], text =>
            Assert.DoesNotContain(text, Scratch.Text, StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task A_valid_token_without_the_right_is_a_denial_with_its_user_and_session()
    {
        await StartAsync();

        await With(Token(2)).VisitAsync("/admin");

        var record = Assert.Single(await StopAsync());
        Assert.Equal("AUTH_ACCESS_DENIED alice acme", record.Show("user_id", "tenant_id"));
        Assert.Matches("^[0-9a-f]{16}$", record["session_id_hash"]);
    }

    private static SymmetricSecurityKey Key(byte seed) => new([.. Enumerable.Repeat(seed, 32)]);

    private static void Trust(JwtBearerOptions options, byte key)
    {
        options.MapInboundClaims = false;
        options.TokenValidationParameters = new()
        {
            IssuerSigningKey = Key(key),
            ValidIssuer = "tests",
            ValidAudience = "tests",
        };
        options.Events = new JwtBearerEvents
        {
            OnTokenValidated = context =>
            {
                if (context.Principal!.HasClaim("sub", "banned"))
                {
                    context.Fail("banned");
                }

                return Task.CompletedTask;
            },
        };
    }

    private static string Token(byte key, string subject = "alice", int lifetime = 1) =>
        new JsonWebTokenHandler().CreateToken(
            new SecurityTokenDescriptor
            {
                Issuer = "tests",
                Audience = "tests",
                Claims = new Dictionary<string, object>
                {
                    ["sub"] = subject,
                    ["sid"] = "session-1",
                    ["tenant_id"] = "acme",
                },
                NotBefore = DateTime.UtcNow.AddHours(-2),
                Expires = DateTime.UtcNow.AddHours(lifetime),
                SigningCredentials = new(Key(key), SecurityAlgorithms.HmacSha256),
            }
        );

    private HttpClient With(string token)
    {
        var client = NewClient();
        client.DefaultRequestHeaders.Authorization = new("Bearer", token);
        return client;
    }
}
