namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class ExposureTests
{
    private const string Id = "AUDIT022";

    private const string Usings = """
        using Microsoft.AspNetCore.HttpLogging; using Microsoft.EntityFrameworkCore; using Microsoft.Extensions.Hosting;
        using Microsoft.Extensions.DependencyInjection;
        """;

    private const string Members = """
        static DbContextOptionsBuilder Db => Any<DbContextOptionsBuilder>();
        static HttpLoggingOptions Http => Any<HttpLoggingOptions>();
        static IHostEnvironment Host => Any<IHostEnvironment>();
        """;

    [Fact]
    public Task A_switch_is_reported_where_a_constant_turns_it_on_everywhere() =>
        Leaks.InAsync(
            Usings
                + Leaks.Methods(
                    """
                    Db.EnableDetailedErrors().«EnableSensitiveDataLogging()»; Db.EnableSensitiveDataLogging(«true»);
                    Db.EnableSensitiveDataLogging(false); Db.EnableSensitiveDataLogging(flag);
                    if (Host.IsDevelopment()) Db.EnableSensitiveDataLogging(); if (flag) { Db.EnableSensitiveDataLogging(); }
                    if (!Db.IsConfigured) Db.«EnableSensitiveDataLogging()»; if (!Host.IsDevelopment()) Db.«EnableSensitiveDataLogging()»;
                    if (!Host.IsDevelopment()) return; Db.EnableSensitiveDataLogging();
                    Http.RequestHeaders.Add(«Microsoft.Net.Http.Headers.HeaderNames.Authorization»); Http.ResponseHeaders.Add(«"Set-Cookie"»);
                    Http.RequestHeaders.UnionWith(["Accept", «"Cookie"»]); Http.RequestHeaders.Remove("Authorization"); Http.RequestHeaders.Add(user);
                    _ = new W3CLoggerOptions { AdditionalRequestHeaders = { «"X-Api-Key"», "X-Request-Id" }, LoggingFields = W3CLoggingFields.Date | «W3CLoggingFields.Cookie» };
                    Any<W3CLoggerOptions>().LoggingFields = W3CLoggingFields.All & ~W3CLoggingFields.Cookie;
                    Any<IHttpClientBuilder>().RedactLoggedHeaders(_ => «false»).RedactLoggedHeaders(name => name != "Accept");
                    AppContext.SetSwitch("System.Net.Http.DisableUriRedaction", «true»); AppContext.SetSwitch("Other", true);
                    Any<Own>().EnableSensitiveDataLogging(); Any<Own>().RequestHeaders.Add("Authorization");
                    """,
                    Members
                        + """

                        void ConfigureDevelopment() => Db.EnableSensitiveDataLogging();
                        #if !RELEASE
                        void Configure() => Db.EnableSensitiveDataLogging();
                        #endif
                        """,
                    "class Own { public List<string> RequestHeaders = []; public void EnableSensitiveDataLogging() { } }"
                ),
            id: Id
        );

    [Fact]
    public Task A_secret_in_a_message_is_reported_unless_the_project_catches_the_exception() =>
        Leaks.InAsync(
            Leaks.Methods(
                """
                throw new FormatException(«$"bad {token}"»);
                throw new ArgumentException($"bad {user}, {token.Length}", nameof(token));
                var error = new Exception(token); throw «error»;
                _ = user ?? throw new ArgumentException("bad", «password»);
                if (string.IsNullOrEmpty(password)) throw new ArgumentNullException(password);
                try { throw new FormatException(token); } catch (FormatException) { }
                try { throw new FormatException(«token»); } catch (IOException) { }
                try { throw new FormatException(«token»); } catch { Any<int>(); throw; }
                Fail(«token»); Fail(user);
                try { Fail(token); Parse(token); } catch (Exception) { }
                throw new Refused(«token»);
                throw new Kept(token);
                var sessionId = user; throw new KeyNotFoundException($"no session {sessionId}");
                """,
                """
                static void Fail(string text) => throw new InvalidOperationException("bad " + text);
                static void Parse(string secret) => Check(secret);
                static void Check(string secret) => throw new FormatException(secret);
                """,
                """
                class Refused(string what) : Exception($"refused {what}");
                class Kept(string what) : Exception("refused") { public string What { get; } = what; }
                """
            ),
            id: Id
        );

    [Fact]
    public async Task Fix_all_turns_switches_off_and_redacts_messages()
    {
        var project = TestProject.Of(
            Usings
                + Leaks.Methods(
                    """
                    Db.EnableSensitiveDataLogging().EnableDetailedErrors(); Db.EnableSensitiveDataLogging(true);
                    Http.RequestHeaders.Add("Accept");Http.RequestHeaders.Add("Authorization");
                    throw new FormatException($"bad {token} of {user}");
                    """,
                    Members
                )
        );

        var repaired = await project.FixAllAsync(Id);

        Assert.Equal(
            Usings
                + Leaks.Methods(
                    """
                    Db.EnableSensitiveDataLogging(false).EnableDetailedErrors(); Db.EnableSensitiveDataLogging(false);
                    Http.RequestHeaders.Add("Accept");
                    throw new FormatException($"bad [REDACTED] of {user}");
                    """,
                    Members
                ),
            await repaired.ReadAsync()
        );
    }
}
