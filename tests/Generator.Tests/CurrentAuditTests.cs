namespace AuditGen.Generator.Tests;

/// <summary>No store is observed in this process, so a call is followed only where the generator asks for it.</summary>
public class CurrentAuditTests
{
    private const string Trait = "AuditEventTraits.UsesCurrentAudit";

    [Fact]
    public void Only_the_marks_that_may_use_it_pay_for_being_followed()
    {
        var run = new GeneratorRun(
            """
            using AuditGen;
            public class Says { [AuditEvent("E")] public void Go() => System.Array.ForEach([1], id => CurrentAudit.Set("id", id)); }
            public class Silent { [AuditEvent("E")] public void Go() { } }
            """,
            "static class Helper { public static void Note() { } }"
        );
        Assert.StartsWith("Says", Assert.Single(Followed()), StringComparison.Ordinal);

        run.Edit(1, "Note() { }", "Note() { AuditGen.CurrentAudit.Fail(); }");
        Assert.Equal(2, Followed().Count());

        IEnumerable<string> Followed() => run.Files.Where(file => file.Contains(Trait, StringComparison.Ordinal));
    }

    [Fact]
    public async Task It_reaches_the_record_through_an_interface_and_under_another_name() =>
        Assert.Equal(
            "failure failure_reason=\"No\" user_id=7",
            await Scenario.RunAsync(
                """
                using static AuditGen.CurrentAudit;
                public interface IStaff { ValueTask Promote(); }
                public partial class Staff : IStaff
                {
                    [AuditEvent("E")] public async ValueTask Promote() { await Task.Yield(); Set("user_id", 7); Fail("No"); }
                }
                """,
                "await ((IStaff)new Staff()).Promote();"
            )
        );

    [Fact]
    public async Task A_librarys_helper_reaches_the_record_of_a_mark_in_another_project()
    {
        var library = TestProject.Of(
            """
            public static class Rules
            {
                [AuditEvent("E")] public static void Own() => Refuse();
                public static void Refuse() => CurrentAudit.Fail("Refused");
            }
            """,
            "Library"
        );
        var app = Scenario
            .Of(
                """public static class Staff { [AuditEvent("E")] public static void Go() => Rules.Refuse(); }""",
                "Staff.Go();"
            )
            .WithReference(await library.ToReferenceAsync());

        Assert.Equal("failure failure_reason=\"Refused\"", (await app.RunAsync(await library.EmitAsync())).Summary());
    }
}
