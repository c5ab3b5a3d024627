using System.CommandLine;
using System.Globalization;
using AuditGen.Cli.Shell;

namespace AuditGen.Cli.Explain;

/// <summary>The command line: <c>auditgen explain</c>. The tool carries the pages of <c>docs/rules</c>.</summary>
internal sealed class ExplainCommand(Terminal terminal)
{
    private const string Folder = "rules/";

    private readonly Argument<string?> _rule = new("rule")
    {
        Description = "An id, such as AUDIT003. Without one, the rules are listed.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static IEnumerable<string> Ids =>
        typeof(ExplainCommand)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
            .Select(name => name[Folder.Length..])
            .Order(StringComparer.Ordinal);

    public Command Create()
    {
        var command = new Command("explain", "Say what a rule finds, and how to fix it.") { _rule };
        command.SetAction(parsed => terminal.Text.Write(parsed.GetValue(_rule) is { } rule ? Explain(rule) : List()));
        return command;
    }

    private static string PageOf(string id) => Resources.Text(Folder + id);

    private static string List() =>
        string.Concat(Ids.Select(id => PlainText.TitleOf(PageOf(id)) + Environment.NewLine));

    private string Explain(string rule)
    {
        var isNumber = int.TryParse(rule, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        var id = isNumber ? $"AUDIT{number:D3}" : rule.ToUpperInvariant();
        if (!Ids.Contains(id))
        {
            throw new UsageException(
                $"There is no rule '{rule}'. The ids go from {Ids.First()} to {Ids.Last()}; "
                    + "'auditgen explain' lists them."
            );
        }

        return PlainText.Render(PageOf(id), terminal.HasColor);
    }
}
