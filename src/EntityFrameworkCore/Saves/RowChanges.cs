using AuditGen.EntityFrameworkCore.Model;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>Compares what everyone held before a save with what they hold after it.</summary>
/// <remarks>
/// The whole save is compared at once, so a list of roles that is cleared and filled again gives only its difference.
/// </remarks>
internal static class RowChanges
{
    public static List<RowChange> Of(List<SavedRow> rows)
    {
        List<Fact> before = [];
        List<Fact> after = [];
        List<RowChange> guesses = [];
        foreach (var row in rows)
        {
            var values = row.ReadAfter();
            if (row.IsOldUnknown)
            {
                guesses.AddRange(values is null ? Guesses.AboutDeleted(row) : Guesses.AboutWritten(row, values));
                continue;
            }

            before.AddRange(FactsOf(row, row.Before));
            after.AddRange(FactsOf(row, values));
        }

        var sideEffects = new SideEffects(rows);
        var changes = Pair(Subtract(before, after), Subtract(after, before)).Concat(guesses);
        return [.. changes.Where(change => !sideEffects.Covers(change))];
    }

    private static IEnumerable<Fact> FactsOf(SavedRow row, RowValues? values)
    {
        if (values is null)
        {
            return [];
        }

        return from member in row.Table.Members
            from held in member.Read(values)
            select new Fact(member, member.WhoseIs(values), held, row.Table.Key.Read(values));
    }

    private static List<Fact> Subtract(List<Fact> facts, List<Fact> others)
    {
        var othersByMeaning = others.ToLookup(fact => fact.Meaning);
        return
        [
            .. facts.GroupBy(fact => fact.Meaning).SelectMany(same => same.Skip(othersByMeaning[same.Key].Count())),
        ];
    }

    /// <summary>A value that takes the place of another in one row is one change.</summary>
    private static IEnumerable<RowChange> Pair(List<Fact> lost, List<Fact> gained)
    {
        var lostAt = lost.ToLookup(fact => fact.Place);
        var gainedAt = gained.ToLookup(fact => fact.Place);
        foreach (var place in lost.Concat(gained).Select(fact => fact.Place).Distinct())
        {
            var (member, whose, _) = place;
            var olds = lostAt[place].Select(fact => fact.Held).ToList();
            var news = gainedAt[place].Select(fact => fact.Held).ToList();
            if (!member.Reading.IsSet && (olds, news) is ([var from], [var to]))
            {
                yield return new(member, AuditChangeAction.Changed, whose, from, to);
                continue;
            }

            foreach (var held in olds)
            {
                yield return new(member, AuditChangeAction.Removed, whose, held, New: null);
            }

            foreach (var held in news)
            {
                yield return new(member, AuditChangeAction.Added, whose, Old: null, held);
            }
        }
    }

    private sealed record Fact(WatchedMember Member, Grantee? Whose, Holding Held, RowId? Row)
    {
        public (WatchedMember, Grantee?, Holding) Meaning => (Member, Whose, Held);

        public (WatchedMember, Grantee?, RowId?) Place => (Member, Whose, Row);
    }
}
