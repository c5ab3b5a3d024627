using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Sql;

/// <summary>Judges what a text of SQL changes.</summary>
internal static class SqlChanges
{
    private const int LongestAlias = 2;

    /// <summary>The evidence in the text, placed on the expression that gives it.</summary>
    public static IEnumerable<Evidence> In(string sql, ExpressionSyntax expression) =>
        StatementsIn(sql, expression)
            .SelectMany(Judge)
            .Select(change => new Evidence(change.Kind, $"runs SQL that {change.Deed}", expression));

    private static IEnumerable<SqlStatement> StatementsIn(string sql, ExpressionSyntax expression) =>
        SqlStatement.AsProcedure(sql) is { } procedure && NamesProcedures(expression)
            ? [procedure]
            : SqlStatement.AllIn(sql);

    private static bool NamesProcedures(ExpressionSyntax expression) =>
        FunctionSyntax.Enclosing(expression) is { } function && Stems.StoredProcedures.AreIn(function.ToString());

    private static IEnumerable<(ChangeKind Kind, string Deed)> Judge(SqlStatement statement) =>
        statement.Action switch
        {
            SqlAction.DatabasePassword => [(ChangeKind.Password, "sets a database user's password")],
            SqlAction.DatabaseRights => [(ChangeKind.Role, "changes a database user's rights")],
            SqlAction.Procedure when KindOfProcedure(statement.Table) is { } kind =>
            [
                (kind, $"calls the procedure {statement.Table}"),
            ],
            SqlAction.Procedure => [],
            _ => JudgeWrite(statement),
        };

    private static IEnumerable<(ChangeKind Kind, string Deed)> JudgeWrite(SqlStatement statement)
    {
        var table = statement.Table;
        foreach (var column in statement.Columns)
        {
            if (KindOfColumn(statement, column) is { } kind)
            {
                yield return (kind, IsAlias(table) ? $"writes the column {column}" : $"writes {table}.{column}");
            }
        }

        if (Nouns.IsRoleOrLink(Words.Split(table)))
        {
            yield return (ChangeKind.Role, $"changes the table {table}");
        }
        else if (statement.Action != SqlAction.Update && KindOfRows(statement) is { } kind)
        {
            yield return (
                kind,
                statement.Action == SqlAction.Insert ? $"inserts into {table}" : $"deletes from {table}"
            );
        }
    }

    private static ChangeKind? KindOfRows(SqlStatement statement)
    {
        if (!HoldsAccounts(statement))
        {
            return AccountShapes.KindOfRows(statement.Table);
        }

        return statement.Action == SqlAction.Insert ? ChangeKind.Creation : ChangeKind.Deletion;
    }

    private static bool HoldsAccounts(SqlStatement statement) =>
        AccountShapes.SignsIn(new(statement.Table, statement.Columns));

    private static ChangeKind? KindOfAccountColumn(SqlStatement statement, string column)
    {
        if (statement.Action != SqlAction.Update || AccountNouns.SubjectOf(column) is not { } subject)
        {
            return null;
        }

        if (HoldsAccounts(statement))
        {
            // The statement does not show what the states are.
            return AccountNouns.IsStatus(Words.Split(column)) ? null : subject.Kind();
        }

        return subject is AccountSubject.Lock or AccountSubject.Deletion
            ? AccountShapes.KindOfRows(statement.Table)
            : null;
    }

    private static ChangeKind? KindOfColumn(SqlStatement statement, string column)
    {
        var subject = Nouns.IsAdministratorFlag(Words.Split(column)) ? Subject.Role : Nouns.SubjectOf(column);
        return subject is { } held && HoldsUsers(statement.Table, column, held)
            ? held.Kind()
            : KindOfAccountColumn(statement, column);
    }

    private static bool HoldsUsers(string table, string column, Subject subject)
    {
        var holder = TypeNames.HolderOf(table, subject);
        if (holder != Holder.Unknown)
        {
            return holder != Holder.Lookalike;
        }

        var words = Words.Split(table);
        var holdsPeople = Nouns.People.Ends(words) || table.EndsWith("users", StringComparison.OrdinalIgnoreCase);
        var columnSpeaksForItself = Stems.TellingColumns.AreIn(column) && !CodeWords.Guarded.Overlaps(words);
        return holdsPeople || columnSpeaksForItself || IsAlias(table);
    }

    private static bool IsAlias(string table) => table.Length <= LongestAlias;

    // Procedures are named both ways round: SetUserPassword and User_SetPassword.
    private static ChangeKind? KindOfProcedure(string name)
    {
        if (ApiNames.RoleProcedures.Contains(name))
        {
            return ChangeKind.Role;
        }

        var reversed = string.Join("_", name.Split('_').AsEnumerable().Reverse());
        var subject = MethodNames.SubjectOf(name, []) ?? MethodNames.SubjectOf(reversed, []);
        return subject?.Kind() ?? AccountDeeds.KindOf(name, []) ?? AccountDeeds.KindOf(reversed, []);
    }
}
