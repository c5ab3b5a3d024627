using System.Text.RegularExpressions;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Sql;

internal enum SqlAction
{
    Update,
    Insert,
    Delete,
    Procedure,

    /// <summary>Sets the password of a user of the database itself.</summary>
    DatabasePassword,

    /// <summary>Changes the rights of such a user.</summary>
    DatabaseRights,
}

/// <summary>A statement that writes.</summary>
/// <param name="Action">What it does.</param>
/// <param name="Table">Its table or procedure, without the schema.</param>
/// <param name="Columns">The columns that it gives a value.</param>
internal sealed record SqlStatement(SqlAction Action, string Table, IReadOnlyList<string> Columns)
{
    private const string Name = @"(?:[\w\[\]""`{}]{1,128}\.){0,2}[\[""`]?(?<table>\w+)[\]""`]?";
    private const RegexOptions Options =
        RegexOptions.IgnoreCase
        | RegexOptions.CultureInvariant
        | RegexOptions.Singleline
        | RegexOptions.ExplicitCapture;

    // Words that could start an English sentence count only in capitals.
    private static readonly Regex Writing = new(
        $@"\bupdate\s+{Name}(\s+(as\s+)?\w+)?\s+set\s(?<set>.{{1,4000}}?)(\bwhere\b|\bfrom\b|;|$)"
            + $@"|\b(insert(\s+or\s+\w+|\s+ignore)?(\s+into)?|replace\s+into|merge(\s+into)?)\s+{Name}\s*(\((?<columns>[^)]{{0,4000}})\)\s*)?((as\s+)?\w+\s+)?(values|select|using|output)\b"
            + $@"|\b(?<removes>delete(\s+\w+)?\s+from|delete|truncate\s+table)\s+{Name}\s*(((as\s+)?\w+\s+)?(where|join|inner|using)\b|;|(?<bare>$))"
            + @"|\b(?<login>(alter|(?-i:CREATE))\s+(user|login|role)\s[^;]{1,200}?\b(password|identified\s+by))\b"
            + @"|(?<rights>(^|;)\s*(?-i:(GRANT|REVOKE)\s[^;]{1,400}?\s(TO|FROM))\s|\balter\s+(server\s+)?role\s+\S{1,128}\s+(add|drop)\s+member\b)"
            + $@"|^\s*(?<procedure>exec|execute|call)\s+{Name}",
        Options
    );
    private static readonly Regex Assigned = new(@"\b(?<column>\w+)[\]""`]?\s*=", Options);
    private static readonly Regex BareName = new($"^{Name}$", Options);
    private static readonly char[] Quotes = [' ', '\t', '\r', '\n', '[', ']', '"', '`'];

    public static IEnumerable<SqlStatement> AllIn(string sql) =>
        Stems.SqlWrites.AreIn(sql) ? Writing.Matches(sql).Cast<Match>().Select(Read).OfType<SqlStatement>() : [];

    /// <summary>The call of a procedure, if the text is nothing but a name.</summary>
    public static SqlStatement? AsProcedure(string text) =>
        text.Length < 256 && BareName.Match(text) is { Success: true } name
            ? new(SqlAction.Procedure, name.Groups["table"].Value, [])
            : null;

    private static SqlStatement? Read(Match statement)
    {
        var action = ActionOf(statement);
        List<string> columns =
            action == SqlAction.Update
                ?
                [
                    .. Assigned
                        .Matches(statement.Groups["set"].Value)
                        .Cast<Match>()
                        .Select(match => match.Groups["column"].Value),
                ]
                : [.. statement.Groups["columns"].Value.Split(',').Select(column => column.Trim(Quotes))];
        var isSentence = IsCaption(statement) || (action == SqlAction.Update && columns.Count == 0);
        return isSentence ? null : new(action, statement.Groups["table"].Value, columns);
    }

    private static SqlAction ActionOf(Match statement) =>
        statement.Groups switch
        {
            var parts when parts["set"].Success => SqlAction.Update,
            var parts when parts["removes"].Success => SqlAction.Delete,
            var parts when parts["procedure"].Success => SqlAction.Procedure,
            var parts when parts["login"].Success => SqlAction.DatabasePassword,
            var parts when parts["rights"].Success => SqlAction.DatabaseRights,
            _ => SqlAction.Insert,
        };

    // "Delete role" is the caption of a button.
    private static bool IsCaption(Match statement)
    {
        var startsAsSentence = statement.Groups["removes"].Value is "Delete" or "delete" or "Delete from";
        return statement.Groups["bare"].Success && (statement.Index > 0 || startsAsSentence);
    }
}
