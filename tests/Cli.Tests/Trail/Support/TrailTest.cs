using System.Text;
using System.Text.Json.Nodes;

namespace AuditGen.Cli.Tests.Trail.Support;

/// <summary>A directory of its own, a clock that stands at the evening of <see cref="Noon"/>, and the tool.</summary>
public abstract class TrailTest : IDisposable
{
    protected const string Today = "security-audit.2026-03-01.log";
    protected const string Tomorrow = "security-audit.2026-03-02.log";
    protected const string KeyVariable = "AuditGen__File__Key";
    protected const string Key = "AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8=";
    protected const string OtherKey = "HxAREhMUFRYXGBkaGxwdHgABAgMEBQYHCAkKCwwNDg8=";

    protected static readonly DateTime Noon = new(2026, 3, 1, 12, 0, 0, DateTimeKind.Utc);

    /// <summary>Written by the Identity sample, built from version 0.1.0.</summary>
    protected static readonly string OldTrail = Path.Combine(AppContext.BaseDirectory, "Trail", "Samples", "0.1.0");

    protected Folder Root { get; } = new();

    protected ToolRunner Tool { get; } = new() { Clock = new TestClock(Noon.AddHours(6)) };

    protected string Logs => Root["logs"];

    public void Dispose()
    {
        Root.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string[] LinesOf(string text) =>
        text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    protected static JsonNode[] ObjectsOf(Outcome outcome) =>
        [.. LinesOf(outcome.Output).Select(line => JsonNode.Parse(line)!)];

    protected static void AssertSays(Outcome outcome, int status, params string[] texts)
    {
        var all = outcome.Output + outcome.Error;
        Assert.True(outcome.Status == status, $"The exit code is {outcome.Status}:\n{all}");
        Assert.All(texts, text =>
            Assert.True(all.Contains(text, StringComparison.Ordinal), $"'{text}' is not in:\n{all}")
        );
    }

    protected string InLogs(string name) => Path.Combine(Logs, name);

    /// <summary>Writes a file as it is, without a chain.</summary>
    protected void Given(string name, params string[] lines) =>
        Root.With($"logs/{name}", string.Concat(lines.Select(line => line + '\n')));

    protected void EditLines(string name, Action<List<string>> edit)
    {
        var lines = File.ReadAllLines(InLogs(name)).ToList();
        edit(lines);
        File.WriteAllText(InLogs(name), string.Concat(lines.Select(line => line + '\n')), new UTF8Encoding());
    }

    protected Task<Outcome> VerifyAsync(params string[] options) => Tool.RunAsync(["verify", Logs, .. options]);

    protected Task<Outcome> SearchAsync(params string[] options) => Tool.RunAsync(["search", Logs, .. options]);
}
