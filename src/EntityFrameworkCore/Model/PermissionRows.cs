using AuditGen.Integrations;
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

    /// <summary>
    /// Reads <c>Kind</c> and <c>Value</c>, <c>Resource</c> and <c>CanEdit</c>, or a reference to a list of permissions.
    /// </summary>
    /// <param name="columns">The row's columns, without those that point to other rows.</param>
    /// <param name="listed">Its reference to a list of permissions.</param>
    public static Reading In(List<Column> columns, Reference? listed)
    {
        // EF sorts columns by name, which would put an action before its resource.
        var labels = columns.Where(IsLabel).OrderBy(label => label.Property.PropertyInfo?.MetadataToken).ToList();
        var spelt = Spelt(labels, columns.Find(column => column is { Name: "value", IsFlag: false }));
        var named = listed is null ? spelt : WithName(spelt, listed);

        var actions = columns.FindAll(column => column.IsFlag && TableNouns.Actions.Starts(column.Words));
        var granted = actions.Count > 0 ? ForEachAction(named, actions) : named;
        return granted.Unless([.. columns.Where(column => column.IsFlag).Select(RefusalBy).OfType<Reading>()]);
    }

    private static bool IsLabel(Column column)
    {
        var isValueStatusOrId =
            column.Name == "value" || AccountNouns.IsStatus(column.Words) || column.Words is [.., "id"];
        if (isValueStatusOrId)
        {
            return AccessColumns.NamesAccess(column) && !column.Property.IsPrimaryKey();
        }

        if (column.IsFlag)
        {
            return false;
        }

        var isCalledSo = TableNouns.Labels.Ends(column.Words) && !TableNouns.Bystanders.Overlaps(column.Words);
        return isCalledSo || column.Type.IsEnum || AccessColumns.NamesAccess(column);
    }

    private static Reading Spelt(List<Column> labels, Column? value) =>
        (labels, value) switch
        {
            ([], not null) => Reading.Value(value),
            (_, not null) => Pair(labels, value),
            ([{ IsList: true } list], _) => Reading.Items(list),
            _ => Reading.Showing(labels, row => [new Holding(TextOf(labels, row))]),
        };

    private static Reading Pair(List<Column> labels, Column value) => Reading.Showing([.. labels, value], row =>
        {
            var type = TextOf(labels, row) ?? "";
            var pair = $"{type}={row[value].Text}";
            return [Secrets.IsClaim(type, row[value].Text) ? new Holding(Hidden: pair) : new Holding(pair)];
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
