namespace AuditGen.Generator.Tests;

public class SizeTests
{
    [Fact]
    public void A_mark_of_two_strings_and_its_call_add_at_most_35_lines() =>
        Assert.InRange(LinesFor(marks: 2) - LinesFor(marks: 1), 1, 35);

    private static int LinesFor(int marks)
    {
        var methods = Enumerable
            .Range(0, marks)
            .Select(number =>
                $$"""
                    [AuditGen.AuditEvent("E")] public void Grant{{number}}(string userId, string role) { }
                    public void Call{{number}}() => Grant{{number}}("u1", "Admin");
                    """
            );
        var run = new GeneratorRun($"public class Staff {{ {string.Concat(methods)} }}");
        return run.Result.GeneratedSources.Sum(source => source.SourceText.Lines.Count);
    }
}
