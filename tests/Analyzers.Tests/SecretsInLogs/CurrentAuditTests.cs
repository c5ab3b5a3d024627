using Microsoft.CodeAnalysis;

namespace AuditGen.Analyzers.Tests.SecretsInLogs;

public class CurrentAuditTests
{
    private const string Id = "AUDIT006";

    [Fact]
    public Task What_is_or_may_be_a_secret_is_refused_on_any_way_into_the_record() =>
        Leaks.InAsync(
            Leaks.Methods(
                """
                CurrentAudit.Set("note", «$"now {password}"»); CurrentAudit.Set("length", password.Length); CurrentAudit.Set("name", user);
                var reason = "bad " + token; CurrentAudit.Fail(«reason»); CurrentAudit.Fail("BadToken");
                Note(«token»); Note(user); CurrentAudit.Set("all", «new[] { user, token }»);
                CurrentAudit.AddChange(new AuditChange(AuditChangeKind.Password, AuditChangeAction.Changed, user, New: «password»));
                CurrentAudit.AddChange(«new AuditChange(AuditChangeKind.ApiKey, AuditChangeAction.Added) { New = token }»);
                CurrentAudit.AddChange(new(AuditChangeKind.Role, AuditChangeAction.Added, user, New: "Admin"));
                CurrentAudit.Set("old", «Any<IdentityUser>().PasswordHash»); var pin = Any<int>(); CurrentAudit.Set("chosen", «pin»);
                CurrentAudit.Set("digest", Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(token)))); CurrentAudit.Set("hint", token[..4]);
                void ResetPassword() { var code = Any<IdentityResult>().Errors.First().Code; CurrentAudit.Fail(code); }
                log.LogDebug(password);
                """,
                """static void Note(string text) => CurrentAudit.Set("note", text);"""
            ),
            id: Id
        );

    [Fact]
    public async Task It_is_an_error_in_a_test_project_too_whatever_the_settings()
    {
        var project = TestProject
            .Of(
                """class A { [AuditEvent("SET")] public void M(string password) => CurrentAudit.Set("note", password.Trim()); }"""
            )
            .WithBuildProperty("IsTestProject", "true")
            .WithEditorConfig("auditgen.not_sinks = CurrentAudit.Set");

        var finding = Assert.Single(await project.AnalyzeAsync());

        Assert.Equal((Id, DiagnosticSeverity.Error), (finding.Id, finding.Severity));
        Assert.StartsWith(
            "'password' is a secret, and secrets are never recorded. It reaches CurrentAudit.Set through Trim.",
            finding.GetMessage(null),
            StringComparison.Ordinal
        );
    }
}
