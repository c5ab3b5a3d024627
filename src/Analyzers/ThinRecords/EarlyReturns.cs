namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Finds the returns that refuse before the work is done, and tell the record nothing.</summary>
internal sealed class EarlyReturns(Exits exits, Tellings tellings)
{
    private const string Cause = "when it returns here without doing its work";

    public IEnumerable<HiddenRefusal> Find() =>
        exits.All.Where(exits.ReadsAsSuccess).Select(Judge).OfType<HiddenRefusal>();

    private HiddenRefusal? Judge(Exit exit)
    {
        if (exit.Branches is not [var branch, ..] || exit.Catch is not null)
        {
            return null;
        }

        if (!branch.IsRefusal() || tellings.AreOn(exit))
        {
            return null;
        }

        return new(exit.Location, Cause, HiddenRefusal.SayFailure, Repair.Refuse(exit.Statement, branch));
    }
}
