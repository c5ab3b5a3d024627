using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>Reads rows that spell out one claim, permission or role over several columns.</summary>
internal static class PermissionRows
{
    /// <summary>Null unless each row is a claim.</summary>
    public static Reading? ClaimsIn(Table table)
    {
        var isNamedForClaims = table.IsCalled(TableNouns.IsClaimOfAccount);
        var type = table.Find("claimtype") ?? (isNamedForClaims ? table.Find("type") : null);
        var value = table.Find("claimvalue") ?? (isNamedForClaims ? table.Find("value") : null);
        return type is { IsText: true } && value is { IsText: true } ? Pair([type], value) : null;
    }

    /// <summary>Reads <c>Kind</c> and <c>Value</c>, <c>Resource</c> and <c>CanEdit</c>, or a reference to a list of permissions.</summary>
    /// <param name="table">The table.</param>
    /// <param name="listed">Its reference to a list of permissions.</param>
    /// <param name="keys">The columns that say whose a row is.</param>
    public static Reading In(Table table, Reference? listed, IEnumerable<IProperty> keys)
    {
        var columns = table.Columns.ExceptBy(keys.Concat(listed?.Columns ?? []), column => column.Property).ToList();
        var labels = columns.FindAll(IsLabel);
        var spelt =
            table.Find("value") is { IsFlag: false } value && labels.Count > 0
                ? Pair(labels, value)
                : Label(table, labels);
        var named = listed is null ? spelt : WithName(spelt, listed);

        var actions = columns.FindAll(column => column.IsFlag && TableNouns.Actions.Starts(column.Words));
        var granted = actions.Count > 0 ? ForEachAction(named, actions) : named;
        return granted.Unless([.. columns.Where(column => column.IsFlag).Select(RefusalBy).OfType<Reading>()]);
    }

    private static bool IsLabel(Column column)
    {
        if (column.IsCalled("value") || AccountNouns.IsStatus(column.Words) || column.Words is [.., "id"])
        {
            return AccessColumns.NamesAccess(column) && !column.Property.IsPrimaryKey();
        }

        var isCalledSo = TableNouns.Labels.Ends(column.Words) && !TableNouns.Bystanders.Overlaps(column.Words);
        return column.Type.IsEnum || (!column.IsFlag && (isCalledSo || AccessColumns.NamesAccess(column)));
    }

    private static Reading Label(Table table, List<Column> labels)
    {
        if (labels.Count == 0 && table.Find("value") is { IsFlag: false } value)
        {
            return Reading.Value(value);
        }

        return labels is [{ IsList: true } list]
            ? Reading.Items(list)
            : Reading.Showing(labels, row => [new Holding(TextOf(labels, row))]);
    }

    private static Reading Pair(List<Column> labels, Column value) => Reading.Showing([.. labels, value], row =>
        {
            var type = TextOf(labels, row) ?? "";
            var pair = $"{type}={row[value].Text}";
            return [MemberMarks.IsSecretName(type) ? new Holding(Hidden: pair) : new Holding(pair)];
        });

    private static string? TextOf(List<Column> labels, RowValues row) =>
        row.Join(":", labels.Select(label => label.Property));

    private static Reading WithName(Reading reading, Reference listed) =>
        reading.Select((row, held) => held with { Named = listed.Read(row) }) with
        {
            Columns = [.. reading.Columns, .. listed.Columns],
            NamedKey = listed.Key,
        };

    private static Reading ForEachAction(Reading reading, List<Column> actions) =>
        reading with
        {
            Columns = [.. reading.Columns, .. actions.Select(action => action.Property)],
            IsSet = true,
            Read = row =>
                from held in reading.Read(row)
                from action in actions
                where row[action].Value is true
                select held with
                {
                    Text = $"{held.Text}:{action.Property.Name}".TrimStart(':'),
                },
        };

    private static Reading? RefusalBy(Column flag)
    {
        var state = AccountNouns.StateOf(Words.Split(flag.Property.Name));
        if (TableNouns.Granted.Contains(state))
        {
            return Reading.Flag(flag, heldWhen: false);
        }

        return TableNouns.Denied.Contains(state) ? Reading.Flag(flag, heldWhen: true) : null;
    }
}
