namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class RedactionTests
{
    private const string Types = "record SignIn(string Password);";

    [Fact]
    public async Task Fix_all_replaces_the_secrets_and_keeps_the_rest_of_each_message()
    {
        var project = TestProject.Of(
            Leaks.Methods(
                """
                log.LogDebug("{A} {B}", user, /* why */ password);
                log.LogDebug($"{user} sent {password,10} and {token.Trim()} ({token.Length})");
                log.LogDebug("as " + user + ":" + password);
                log.LogDebug("{A}", new { user, password, Proof = token });
                log.LogDebug(string.Format("{0} {1}", user, flag ? token : "none"));
                log.LogError(new InvalidOperationException("bad " + token), "x");
                log.BeginScope(new Dictionary<string, object> { ["u"] = user, ["t"] = token });
                var line = user + token; Console.WriteLine(value: line);
                Serilog.Log.Debug("{A}", Any<SignIn>());
                void Note(string text) => log.LogDebug("{A}", text); Note(token);
                """,
                types: Types
            )
        );

        var redacted = await project.FixAllAsync(Leaks.Id);

        Assert.Empty(await redacted.FindAsync());
        Assert.Equal(
            Leaks.Methods(
                """
                log.LogDebug("{A} {B}", user, /* why */ "[REDACTED]");
                log.LogDebug($"{user} sent [REDACTED] and [REDACTED] ({token.Length})");
                log.LogDebug("as " + user + ":" + "[REDACTED]");
                log.LogDebug("{A}", new { user, password = "[REDACTED]", Proof = "[REDACTED]" });
                log.LogDebug(string.Format("{0} {1}", user, flag ? "[REDACTED]" : "none"));
                log.LogError(new InvalidOperationException("bad " + "[REDACTED]"), "x");
                log.BeginScope(new Dictionary<string, object> { ["u"] = user, ["t"] = "[REDACTED]" });
                var line = user + token; Console.WriteLine(value: "[REDACTED]");
                Serilog.Log.Debug("{A}", "[REDACTED]");
                void Note(string text) => log.LogDebug("{A}", text); Note("[REDACTED]");
                """,
                types: Types
            ),
            await redacted.ReadAsync()
        );
    }

    [Fact]
    public async Task One_fix_changes_one_argument()
    {
        var redacted = await TestProject
            .Of(Leaks.Methods("""log.LogDebug("{A} {B}", password, token);"""))
            .FixAsync(Leaks.Id);

        Assert.Contains(
            """log.LogDebug("{A} {B}", "[REDACTED]", token);""",
            await redacted.ReadAsync(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("""var error = new Exception(token); log.LogError(error, "x");""")]
    [InlineData("SignInAndLog(password);")]
    [InlineData("Store(password);")]
    public async Task No_fix_is_offered_that_would_not_compile_or_would_change_more_than_the_log(string body)
    {
        var project = TestProject.Of(
            Leaks.Methods(
                body,
                """
                bool SignInAndLog(string proof) { log.LogDebug(proof); return proof == Any<string>(); }
                [AuditEvent("STORED")] void Store(string entry) { }
                """
            )
        );

        Assert.Empty(await project.OfferedFixesAsync(Assert.Single(await project.FindAsync())));
    }
}
