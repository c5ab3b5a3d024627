namespace AuditGen.Analyzers.Tests.Settings;

public class SettingsTests
{
    [Theory]
    [InlineData("auditgen.secret_words = iban, card.*", "'auditgen.secret_words' has the entry 'card.*'")]
    [InlineData("auditgen.not_secret_words = \"token\"", "'auditgen.not_secret_words' has the entry '\"token\"'")]
    [InlineData("auditgen.sinks = Telemetry.Send(string)", "'auditgen.sinks' has the entry 'Telemetry.Send(string)'")]
    [InlineData("auditgen.sanitizers = Text..Mask", "'auditgen.sanitizers' has the entry 'Text..Mask'")]
    [InlineData("auditgen.mutators = Grant Role", "'auditgen.mutators' has the entry 'Grant Role'")]
    [InlineData(
        "auditgen.sanitisers = Mask",
        "'auditgen.sanitisers' does not exist and is ignored. The nearest is 'auditgen.sanitizers'"
    )]
    [InlineData("audit_gen.secret_word = iban", "The nearest is 'auditgen.secret_words'")]
    public async Task A_setting_that_cannot_be_understood_is_reported_once_by_name(string setting, string message)
    {
        var finding = Assert.Single(
            await TestProject.Of("class A;").WithFile("B.cs", "class B;").WithEditorConfig(setting).AnalyzeAsync()
        );

        Assert.Equal("AUDIT012", finding.Id);
        Assert.Contains(message, finding.GetMessage(null), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Letter_case_spaces_and_empty_entries_do_not_matter() =>
        Assert.Empty(
            await TestProject
                .Of("class A;")
                .WithEditorConfig(
                    """
                    AuditGen.Secret_Words = IBAN ,, card number,
                    auditgen.sinks =
                    auditgen.sanitizers = Acme . Text.Mask* , Wrap
                    auditgen.not_mutators = unset
                    dotnet_diagnostic.AUDIT001.severity = error
                    """
                )
                .AnalyzeAsync()
        );
}
