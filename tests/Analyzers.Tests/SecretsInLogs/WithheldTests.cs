namespace AuditGen.Analyzers.Tests.SecretsInLogs;

/// <summary>
/// Records are held to a stricter standard than logs. AUDIT006 shows what is withheld: it cannot be asked for as a
/// field.
/// </summary>
public class WithheldTests
{
    [Fact]
    public async Task What_may_be_a_secret_is_withheld_from_records()
    {
        string[] parameters =
        [
            "string newPasswordHash",
            "byte[] salt",
            "int pin",
            "int? otp",
            "string verificationCode",
            "string code",
            "string securityStamp",
            "string sanitizedToken",
            "List<string> tokens",
            "ReadOnlySpan<char> password",
            "System.Net.NetworkCredential login",
            "Guid sessionId",
            "Uri resetLink",
            "Card card",
            """[Microsoft.AspNetCore.Mvc.FromHeader(Name = "X-Api-Key")] string key""",
            """[Microsoft.AspNetCore.Mvc.FromQuery(Name = "token")] string t""",
        ];

        Assert.Equal(parameters, await WithheldAsync(parameters));
    }

    [Fact]
    public async Task Ids_counts_flags_times_and_names_are_not() =>
        Assert.Empty(
            await WithheldAsync([
                "Guid tokenId",
                "string apiKeyId",
                "int maxTokens",
                "int passwords",
                "bool resetPassword",
                "DateTime tokenExpiry",
                "string secretName",
                "string countryCode",
                "string maskedToken",
                "[NotSensitive] string token",
            ])
        );

    private static async Task<IEnumerable<string>> WithheldAsync(string[] parameters)
    {
        var methods = parameters.Select(
            (parameter, index) => $"""[AuditEvent("E")] void Confirm_{index}([AuditField] {parameter}) {"{ }"}"""
        );
        var findings = await TestProject
            .Of($"class Users {{ [Sensitive] record Card(int Id);\n{string.Join('\n', methods)} }}")
            .AnalyzeAsync();
        return findings
            .Where(finding => finding.Id == "AUDIT006")
            .Select(finding => parameters[finding.Location.GetLineSpan().StartLinePosition.Line - 1]);
    }
}
