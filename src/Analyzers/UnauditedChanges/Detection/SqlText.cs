using System.Text.RegularExpressions;
using AuditGen.Analyzers.UnauditedChanges.Vocabulary;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Finds SQL that writes a role or password, in a string or in a constant that is executed.</summary>
internal static class SqlText
{
    private const string Table = @"(?:[\w\[\]""`{}]{1,128}\.){0,2}[\[""`]?(?<table>\w+)[\]""`]?";
    private const RegexOptions Options =
        RegexOptions.IgnoreCase
        | RegexOptions.CultureInvariant
        | RegexOptions.Singleline
        | RegexOptions.ExplicitCapture;

    private static readonly ImmutableArray<string> Keywords =
    [
        "update",
        "insert",
        "delete",
        "merge",
        "replace",
        "truncate",
        "alter",
        "exec",
        "call",
        "create",
        "grant",
        "revoke",
    ];

    // On one of these, IsAdmin says whom it is for.
    private static readonly WordSet Guarded = new("module page menu route feature screen");

    // Words that could start an English sentence count only in capitals.
    private static readonly Regex Statement = new(
        $@"\bupdate\s+{Table}(\s+(as\s+)?\w+)?\s+set\s(?<set>.{{1,4000}}?)(\bwhere\b|\bfrom\b|;|$)"
            + $@"|\b(insert(\s+or\s+\w+|\s+ignore)?(\s+into)?|replace\s+into|merge(\s+into)?)\s+{Table}\s*(\((?<columns>[^)]{{0,4000}})\)\s*)?((as\s+)?\w+\s+)?(values|select|using|output)\b"
            + $@"|\b(?<removes>delete(\s+\w+)?\s+from|delete|truncate\s+table)\s+{Table}\s*(((as\s+)?\w+\s+)?(where|join|inner|using)\b|;|(?<bare>$))"
            + @"|\b(?<login>(alter|(?-i:CREATE))\s+(user|login|role)\s[^;]{1,200}?\b(password|identified\s+by))\b"
            + @"|(?<rights>(^|;)\s*(?-i:(GRANT|REVOKE)\s[^;]{1,400}?\s(TO|FROM))\s|\balter\s+(server\s+)?role\s+\S{1,128}\s+(add|drop)\s+member\b)"
            + $@"|^\s*(?<procedure>exec|execute|call)\s+{Table}",
        Options
    );

    private static readonly Regex Assigned = new(@"\b(?<column>\w+)[\]""`]?\s*=", Options);
    private static readonly Regex ProcedureName = new($@"^{Table}$", Options);

    /// <summary>Looks at a string, or at the outermost <c>+</c> of several.</summary>
    public static Evidence? Find(ExpressionSyntax text, SourceFile file)
    {
        if (text.Parent.IsKind(SyntaxKind.AddExpression) || !file.Speaks(text, Mentions.Access))
        {
            return null;
        }

        return IsOnlyShown(text)
            ? null
            : Read(SqlStrings.Flatten(text), text, file)
                ?? (SqlStrings.Assemble(text) is { } whole ? Read(whole, text, file) : null);
    }

    /// <summary>Looks at a constant or read-only field that is handed to a database.</summary>
    public static Evidence? FindInField(ExpressionSyntax name, SourceFile file)
    {
        var executes = name.Parent switch
        {
            ArgumentSyntax { Parent: ArgumentListSyntax { Parent: InvocationExpressionSyntax call } list } argument =>
                list.Arguments[0] == argument
                    && (
                        call.Name().StartsWith("Execute", StringComparison.Ordinal)
                        || call.Name().StartsWith("Query", StringComparison.Ordinal)
                    ),
            ArgumentSyntax { Parent.Parent: ObjectCreationExpressionSyntax creation } => creation.Type.Name()
                is var type
                && (
                    type.EndsWith("SqlCommand", StringComparison.OrdinalIgnoreCase)
                    || type is "SqliteCommand" or "CommandDefinition"
                ),
            AssignmentExpressionSyntax assignment => assignment.Right == name
                && assignment.Left.Name() == "CommandText",
            _ => false,
        };
        if (
            !executes
            || !(name is MemberAccessExpressionSyntax || file.Access.Near(name))
            || file.SymbolOf(name) is not IFieldSymbol field
        )
        {
            return null;
        }

        // Another project's initializers are there in an editor and not in a build, so only this file's are read.
        var sql =
            field.ConstantValue as string
            ?? (
                field is { IsReadOnly: true, DeclaringSyntaxReferences: [var declaration] }
                && declaration.SyntaxTree == name.SyntaxTree
                && declaration.GetSyntax(file.CancellationToken)
                    is VariableDeclaratorSyntax { Initializer.Value: var value }
                    ? SqlStrings.Flatten(value)
                    : ""
            );
        return Read(sql, name, file);
    }

    private static Evidence? Read(string sql, ExpressionSyntax at, SourceFile file)
    {
        if (Mentions.AnyIn(sql, Keywords))
        {
            foreach (Match statement in Statement.Matches(sql))
            {
                if (Judge(statement) is var (subject, what))
                {
                    return new(subject, $"runs SQL that {what}", at.GetLocation());
                }
            }
        }

        return
            sql.Length < 256
            && ProcedureName.Match(sql) is { Success: true } name
            && Procedure(name.Groups["table"].Value) is var (changed, text)
            && FunctionSyntax.Enclosing(at) is { } function
            && file.Speaks(function, ["StoredProcedure"])
            ? new(changed, $"runs SQL that {text}", at.GetLocation())
            : null;
    }

    private static (Subject, string)? Judge(Match statement)
    {
        var table = statement.Groups["table"].Value;
        if (statement.Groups["login"].Success)
        {
            return (Subject.Password, "sets a database user's password");
        }

        if (statement.Groups["rights"].Success)
        {
            return (Subject.Role, "changes a database user's rights");
        }

        if (statement.Groups["procedure"].Success)
        {
            return Procedure(table);
        }

        // "Delete role" is the caption of a button.
        var isCaption =
            statement.Groups["bare"].Success
            && (statement.Index > 0 || statement.Groups["removes"].Value is "Delete" or "delete" or "Delete from");
        var assigned = Assigned
            .Matches(statement.Groups["set"].Value)
            .Cast<Match>()
            .Select(match => match.Groups["column"].Value)
            .ToList();
        if (isCaption || (statement.Groups["set"].Success && assigned.Count == 0))
        {
            return null;
        }

        foreach (
            var column in assigned.Concat(
                statement
                    .Groups["columns"]
                    .Value.Split(',')
                    .Select(column => column.Trim(' ', '\t', '\r', '\n', '[', ']', '"', '`'))
            )
        )
        {
            if (
                (Nouns.IsAdministratorFlag(Words.Split(column)) ? Subject.Role : Nouns.SubjectOf(column)) is { } subject
                && HoldsUsers(table, column, subject)
            )
            {
                return (subject, table.Length <= 2 ? $"writes the column {column}" : $"writes {table}.{column}");
            }
        }

        return Nouns.IsRoleOrLink(Words.Split(table)) ? (Subject.Role, $"changes the table {table}") : null;
    }

    private static bool HoldsUsers(string table, string column, Subject subject) =>
        TypeKinds.HolderOf(table, subject) switch
        {
            // A short name is an alias or a placeholder, which leaves the column to speak for itself.
            Holder.Unknown => table.Length <= 2
                || Nouns.People.Ends(Words.Split(table))
                || table.EndsWith("users", StringComparison.OrdinalIgnoreCase)
                || (Mentions.AnyIn(column, ["hash", "admin"]) && !Guarded.Overlaps(Words.Split(table))),
            var holder => holder != Holder.Lookalike,
        };

    private static (Subject, string)? Procedure(string name) =>
        SubjectOfProcedure(name) is { } subject ? (subject, $"calls the procedure {name}") : null;

    // Procedures are named both ways round: SetUserPassword and User_SetPassword. SQL Server's own have no breaks between words.
    private static Subject? SubjectOfProcedure(string name) =>
        name.ToUpperInvariant()
            is "SP_ADDROLEMEMBER"
                or "SP_DROPROLEMEMBER"
                or "SP_ADDSRVROLEMEMBER"
                or "SP_DROPSRVROLEMEMBER"
            ? Subject.Role
            : MethodNames.SubjectOf(name, [])
                ?? MethodNames.SubjectOf(string.Join("_", name.Split('_').AsEnumerable().Reverse()), []);

    private static bool IsOnlyShown(ExpressionSyntax text) =>
        text.Parent is AttributeArgumentSyntax
        || (
            text.Parent is ArgumentSyntax { Parent.Parent: var user }
            && user switch
            {
                InvocationExpressionSyntax call => call.Name().StartsWith("Log", StringComparison.Ordinal)
                    || call.Name() is "WriteLine" or "Contains" or "StartsWith" or "Equals",
                ObjectCreationExpressionSyntax creation => creation
                    .Type.Name()
                    .EndsWith("Exception", StringComparison.Ordinal),
                _ => false,
            }
        );
}
