using System.Text;
using AuditGen.Analyzers.SecretsInLogs;
using AuditGen.Analyzers.SecretsInLogs.LogSwitches;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.Analyzers.Tests.SecretsInLogs;

/// <summary>
/// Checks code in which each argument that must be reported stands between <c>«</c> and <c>»</c>, and no other may be.
/// It is analyzed with and without the screens, which must hide nothing.
/// </summary>
internal static class Leaks
{
    public const string Id = "AUDIT001";

    private const string Usings = """
        using System.Diagnostics; using System.IO; using System.Net; using System.Net.Http; using System.Net.Http.Headers; using System.Security.Cryptography;
        using System.Text; using System.Text.Json; using System.Text.Json.Serialization; using System.Text.RegularExpressions; using System.Data.Common;
        using Microsoft.AspNetCore.Http; using Microsoft.AspNetCore.Identity; using Microsoft.AspNetCore.Authentication; using Microsoft.Extensions.Configuration;

        """;

    /// <summary>
    /// A project in which each line of <paramref name="bodies"/> is a method with a secret and a harmless parameter or
    /// two.
    /// </summary>
    public static string Methods(string bodies, string members = "", string types = "")
    {
        var methods = bodies
            .Split('\n')
            .Select(
                (body, index) =>
                    $"async Task Case{index}(string password, string token, string user, bool flag) {{\n{body}\n}}"
            );
        return $"{Usings}public partial class Cases(ILogger log) {{\nstatic T Any<T>() => default!;\n{string.Join('\n', methods)}\n{members}\n}}\n{types}";
    }

    public static Task InMethodsAsync(string bodies, string members = "", string types = "", string settings = "") =>
        InAsync(Methods(bodies, members, types), project => project.WithEditorConfig(settings));

    public static async Task InAsync(
        string marked,
        Func<TestProject, TestProject>? arrange = null,
        bool compiles = true,
        string id = Id
    )
    {
        var (source, expected) = Parse(marked);
        var project = arrange?.Invoke(TestProject.Of(source)) ?? TestProject.Of(source);
        var findings = compiles ? await project.AnalyzeAsync() : await project.AnalyzeBrokenCodeAsync();
        var actual = findings
            .Where(finding => finding.Id == id)
            .Select(finding => finding.Location.SourceSpan)
            .ToList();
        var unscreened = await FindWithoutScreensAsync(project, id);
        var text = SourceText.From(source);
        string[] faults =
        [
            .. expected.Except(actual).Select(span => Describe("missed", span)),
            .. unscreened.Except(actual).Select(span => Describe("hidden by a screen", span)),
            .. actual.Except(expected).Select(span => Describe("false alarm", span)),
            .. actual
                .GroupBy(span => span)
                .Where(group => group.Count() > 1)
                .Select(group => Describe("repeated", group.Key)),
        ];
        Assert.True(faults.Length == 0, string.Join('\n', faults));

        string Describe(string fault, TextSpan span) =>
            $"{fault} {text.ToString(span)} in: {text.Lines.GetLineFromPosition(span.Start)}";
    }

    public static async Task<Diagnostic[]> FindAsync(this TestProject project) =>
        [.. (await project.AnalyzeAsync()).Where(finding => finding.Id == Id)];

    private static async Task<IEnumerable<TextSpan>> FindWithoutScreensAsync(TestProject project, string id)
    {
        DiagnosticAnalyzer[] analyzers =
        [
            new SecretsInLogsAnalyzer(isScreened: false),
            new SecretsInRecordsAnalyzer(isScreened: false),
            new LogSwitchAnalyzer(isScreened: false),
        ];
        var findings = await (await project.CompileAsync())
            .WithAnalyzers(
                [.. analyzers.Where(analyzer => analyzer.SupportedDiagnostics.Any(rule => rule.Id == id))],
                project.Project.AnalyzerOptions
            )
            .GetAnalyzerDiagnosticsAsync();
        Assert.DoesNotContain(findings, finding => finding.Id == "AD0001");
        return findings.Where(finding => finding.Id == id).Select(finding => finding.Location.SourceSpan);
    }

    private static (string Source, List<TextSpan> Spans) Parse(string marked)
    {
        var (source, spans, start) = (new StringBuilder(), new List<TextSpan>(), 0);
        foreach (var character in marked)
        {
            switch (character)
            {
                case '«':
                    start = source.Length;
                    break;
                case '»':
                    spans.Add(TextSpan.FromBounds(start, source.Length));
                    break;
                default:
                    source.Append(character);
                    break;
            }
        }

        return (source.ToString(), spans);
    }
}
