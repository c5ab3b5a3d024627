using System.Globalization;
using Microsoft.CodeAnalysis;

namespace AuditGen.Analyzers.Tests.Misuse;

public class MisuseTests
{
    [Theory]
    [InlineData("AUDIT004", "\"\"", """[AuditEvent("")] public void M() { }""")]
    [InlineData("AUDIT004", "\"\"", """[AuditEvent(null!)] public void M() { }""")]
    [InlineData("AUDIT004", "\"ROLE CHANGED\"", """[AuditEvent("ROLE CHANGED")] public void M(int userId) { }""")]
    [InlineData("AUDIT004", "\"A\\nB\"", """[AuditEvent("A\nB")] partial void M();""")]
    [InlineData("AUDIT004", "\"{Role}\"", """[AuditEvent("{Role}")] public void M(int userId) { }""")]
    [InlineData("AUDIT005", "iterator", """[AuditEvent("E")] public IEnumerable<int> M() { yield break; }""")]
    [InlineData(
        "AUDIT005",
        "iterator",
        """[AuditEvent("E")] public async IAsyncEnumerable<int> M() { await Task.Yield(); yield return 1; }"""
    )]
    [InlineData(
        "AUDIT005",
        "no body",
        """[AuditEvent("E"), System.Runtime.InteropServices.DllImport("c")] static extern void M();"""
    )]
    [InlineData(
        "AUDIT005",
        "only the end of a Task",
        """[AuditEvent("E")] public System.Runtime.CompilerServices.YieldAwaitable M() => Task.Yield();"""
    )]
    [InlineData("AUDIT005", "only the end of a Task", """[AuditEvent("E")] public Task<Task> M() => null!;""")]
    [InlineData(
        "AUDIT005",
        "cannot name the type 'Hidden'",
        """private class Hidden; [AuditEvent("E")] private void M(List<Hidden> items) { }"""
    )]
    [InlineData("AUDIT005", "hides another", """public class Inner<T> { [AuditEvent("E")] public void M<T>() { } }""")]
    [InlineData(
        "AUDIT005",
        "cannot join",
        """public class Whole { public partial class Part { [AuditEvent("E")] partial void M(); } }"""
    )]
    [InlineData("AUDIT006", "'password'", """[AuditEvent("E")] public void M([AuditField] string password) { }""")]
    [InlineData(
        "AUDIT006",
        "'note'",
        """[AuditEvent("E")] public void M([AuditField("remark"), Sensitive] string note) { }"""
    )]
    [InlineData(
        "AUDIT006",
        "'value'",
        """[AuditEvent("E")] public void M([AuditField("new_password")] string value) { }"""
    )]
    [InlineData("AUDIT006", "'ApiKey'", """[AuditField] public string ApiKey => "";""")]
    [InlineData("AUDIT006", "'Password'", """public record Command([property: AuditField] string Password);""")]
    [InlineData("AUDIT006", "'Password'", """public record Command([AuditField] string Password);""")]
    [InlineData("AUDIT007", "no reason", """[AuditExempt(" ")] public void M() { }""")]
    [InlineData("AUDIT007", "no reason", """[AuditExempt("")] public class Seeder;""")]
    [InlineData("AUDIT007", "no reason", """public Action M => [AuditExempt(null!)] () => { };""")]
    [InlineData("AUDIT008", "LogLevel.Trace", """[AuditEvent("E", Level = LogLevel.None)] public void M() { }""")]
    [InlineData("AUDIT009", "has a body", """[AuditEvent("E", Outcome = AuditOutcome.Success)] public void M() { }""")]
    [InlineData(
        "AUDIT010",
        "never serialised",
        """public class Address; [AuditEvent("E")] public void M([AuditField] Address address) { }"""
    )]
    [InlineData("AUDIT010", "cannot read it", """[AuditField] private string Ticket => "";""")]
    [InlineData(
        "AUDIT010",
        "out parameter",
        """[AuditEvent("E")] public void M([AuditField] out int count) => count = 1;"""
    )]
    [InlineData("AUDIT010", "[AuditIgnore]", """[AuditField, AuditIgnore] public int Count;""")]
    [InlineData(
        "AUDIT011",
        "\"by whom\"",
        """[AuditEvent("E")] public void M([AuditField("by whom")] string user) { }"""
    )]
    [InlineData("AUDIT011", "\"\"", """[AuditEvent("E")] public void M([AuditField("")] string user) { }""")]
    public async Task Each_cause_has_its_own_error(string id, string cause, string members)
    {
        var finding = Assert.Single(await TestProject.Of($"public partial class Users {{ {members} }}").AnalyzeAsync());

        Assert.Equal((id, DiagnosticSeverity.Error), (finding.Id, finding.Severity));
        Assert.Contains(cause, finding.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Proper_use_is_quiet() =>
        Assert.Empty(
            await TestProject
                .Of(
                    """
                    [AuditExempt("Runs once, on an empty database")]
                    public partial class Users
                    {
                        [AuditEvent("user.role-changed_v2", Level = LogLevel.Critical)]
                        public IEnumerable<int> Grant([AuditField, NotSensitive] string token) { return Local().ToList(); IEnumerable<int> Local() { yield break; } }

                        [AuditEvent("DENIED", Outcome = AuditOutcome.Failure)]
                        partial void Denied([AuditField("password_length")] int size);
                    }
                    """
                )
                .AnalyzeAsync()
        );
}
