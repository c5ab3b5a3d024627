using System.Reflection;
using CsCheck;
using Microsoft.CodeAnalysis;

namespace AuditGen.Generator.Tests;

/// <summary>
/// Whatever the signature, overloads, attributes and route, a program has an AUDIT error, or behaves and looks as it
/// does unmarked and records each execution once.
/// </summary>
public class RandomRouteTests
{
    private const int Cases = 250;

    [Fact]
    public async Task A_call_is_refused_or_recorded_once_and_unchanged()
    {
        var random = new PCG(stream: 1, seed: 20260105);
        var cases = Enumerable
            .Range(0, Cases)
            .ToDictionary(index => $"Case{index}", index => RandomCase.Any.Generate(random, null, out _));
        var findings = await ProjectOf(cases, RandomCase.Mark).AnalyzeAsync();
        var refused = findings
            .Where(finding => finding.Severity == DiagnosticSeverity.Error)
            .Select(CaseOf)
            .ToHashSet();
        var accepted = cases.Where(entry => !refused.Contains(entry.Key)).ToDictionary();

        var marked = ProjectOf(accepted, RandomCase.Mark);
        var audited = Execution.Load(await marked.EmitAsync());
        var plain = Execution.Load(await ProjectOf(accepted, mark: "").EmitAsync());

        Assert.InRange(accepted.Count, Cases / 2, Cases - 10);
        Assert.InRange(accepted.Values.Count(@case => @case.HasInterface), Cases / 20, Cases);
        Assert.DoesNotContain((await marked.CompileAsync()).GetDiagnostics(), IsWarningInGeneratedCode);
        foreach (var (name, @case) in accepted)
        {
            using var capture = AuditCapture.Start();
            var (expected, actual) = (await BehaviourOfAsync(plain, name), await BehaviourOfAsync(audited, name));
            var outcome = expected.Contains(RandomCase.Ran, StringComparison.Ordinal)
                ? @case.Marked.Result.Outcome
                : "";
            var outcomes = string.Join(',', capture.Records.Select(record => record["outcome"]));

            Assert.Equal($"{name} {expected} {outcome}", $"{name} {actual} {outcomes}");
        }
    }

    private static TestProject ProjectOf(Dictionary<string, RandomCase> cases, string mark)
    {
        var sources = cases.Select(entry =>
            entry.Value.Source(entry.Key).Replace(RandomCase.Mark, mark, StringComparison.Ordinal)
        );
        return TestProject.Of(string.Join('\n', sources)).WithFile("Attributes.cs", RandomCase.Attributes);
    }

    private static string CaseOf(Diagnostic error)
    {
        var line = error.Location.GetLineSpan().StartLinePosition.Line;
        return error.Location.SourceTree!.GetText().Lines[line].ToString().Split(' ')[1];
    }

    private static bool IsWarningInGeneratedCode(Diagnostic diagnostic) =>
        diagnostic.Severity >= DiagnosticSeverity.Warning
        && diagnostic.Location.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true;

    private static async Task<string> BehaviourOfAsync(Assembly program, string name)
    {
        var subject = (Type)program.GetType($"{name}.State")!.GetProperty("Subject")!.GetValue(null)!;
        return $"{await (Task<string>)Execution.InvokeAsync(program, $"{name}.State")}\n{ReflectionView.Of(subject)}";
    }
}
