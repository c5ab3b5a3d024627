namespace AuditGen.Analyzers.Tests.Misuse;

/// <summary>A line that ends in a rule's id expects that finding, and any other line none.</summary>
public class CurrentAuditMisuseTests
{
    [Fact]
    public Task A_field_is_held_to_the_rules_for_parameters() =>
        AssertFindingsAsync(
            """
            public record User(int Id, string PasswordHash, string[] Roles);
            public readonly record struct UserId(int Value);
            public record Team(int Id);
            public class Staff
            {
                private const string Name = "user_id";

                [AuditEvent("E")]
                public void Go<TKey>(User user, string text, TKey key, [NotSensitive] string hint, UserId id)
                {
                    CurrentAudit.Set(Name, user.Id);
                    CurrentAudit.Set(value: user.Roles, name: nameof(user.Roles));
                    CurrentAudit.Set("key_id", key);
                    CurrentAudit.Set("outcome", null);
                    CurrentAudit.Set("password_changed", true);
                    CurrentAudit.Set("password", "changed");
                    CurrentAudit.Set("password", hint);
                    CurrentAudit.Set("user id", 1); // AUDIT011
                    CurrentAudit.Set("", 1); // AUDIT011
                    CurrentAudit.Set(text, 1); // AUDIT011
                    CurrentAudit.Set("new_password", text); // AUDIT006
                    CurrentAudit.Set("before", user?.PasswordHash); // AUDIT006
                    CurrentAudit.Set("team", new Team(1)); // AUDIT010
                    CurrentAudit.Set("user", id); // AUDIT010
                    CurrentAudit.Set("teams", new[] { new Team(1) }); // AUDIT010
                    CurrentAudit.Set("photo", new byte[1]); // AUDIT010
                }
            }
            """
        );

    [Fact]
    public Task It_is_an_error_only_where_no_marked_call_reaches() =>
        AssertFindingsAsync(
            """
            public interface IRules { void Check<T>(T value); }
            public class Rules : IRules { void IRules.Check<T>(T value) => CurrentAudit.Fail(); }
            public abstract class Step { public abstract int Count { get; } }
            public class Last : Step { public override int Count { get { CurrentAudit.Fail(); return 1; } } }
            public class Note { public Note() => CurrentAudit.Fail(); }
            public class Staff(IRules rules, Step step)
            {
                private readonly Action _note = () => CurrentAudit.Fail();
                private readonly Action _unused = () => CurrentAudit.Fail(); // AUDIT023

                [AuditEvent("E")]
                public void Go()
                {
                    Local();
                    rules.Check(step.Count);
                    Note note = new();
                    _note();
                    Array.ForEach([1], _ => CurrentAudit.Fail());
                    void Local() => Array.ForEach([1], Middle);
                }

                public void Unmarked()
                {
                    Deep();
                    Ping();
                    CurrentAudit.Set("id", 1); // AUDIT023
                }

                private void Middle(int value) => Deep();
                private void Deep() => CurrentAudit.Fail();
                private void Deep(int overload) => CurrentAudit.Fail(); // AUDIT023
                private void Ping() => Pong();
                private void Pong() { Ping(); CurrentAudit.AddChange(default); } // AUDIT023
            }
            """
        );

    [Fact]
    public Task WhenChanged_is_refused_on_a_declared_event() =>
        AssertFindingsAsync(
            """
            public partial class Staff
            {
                [AuditEvent("E", WhenChanged = true)] partial void Declared(); // AUDIT009
                [AuditEvent("E", WhenChanged = true)] public void Written() => Declared();
            }
            """
        );

    private static async Task AssertFindingsAsync(string source)
    {
        var expected = source
            .Split('\n')
            .Select((line, index) => (Line: index, Id: line.Split("// ").ElementAtOrDefault(1)?.Trim()))
            .Where(marker => marker.Id is not null);
        var errors = (await TestProject.Of(source).AnalyzeAsync()).Where(finding =>
            finding.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error
        );

        Assert.Equal(
            expected,
            errors.Select(error => (error.Location.GetLineSpan().StartLinePosition.Line, (string?)error.Id))
        );
    }
}
