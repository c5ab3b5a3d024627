namespace AuditGen.Analyzers.UnauditedChanges.Helpers;

/// <summary>
/// The helpers whose changes are reported at their callers, and the evidence that those callers take over.
/// </summary>
internal sealed class HelperMap
{
    private readonly HashSet<SyntaxNode?> _functions;
    private readonly ILookup<SyntaxNode, Evidence> _inherited;
    private readonly ILookup<SyntaxTree, SyntaxNode> _callers;

    /// <param name="helpers">Every helper.</param>
    /// <param name="isAnsweredFor">Whether a direct caller, or another project, answers for a helper.</param>
    public HelperMap(IReadOnlyCollection<Helper> helpers, Func<Helper, bool> isAnsweredFor)
    {
        Moved = WithTheirOwnHelpers(helpers, helpers.Where(isAnsweredFor));
        _functions = [.. Moved.Select(helper => helper.Function)];
        _inherited = Moved
            .SelectMany(helper => helper.Calls)
            .Where(call => call.Counts)
            .ToLookup(call => call.Caller, call => call.Evidence);
        _callers = _inherited.ToLookup(calls => calls.Key.SyntaxTree, calls => calls.Key);
    }

    public IReadOnlyCollection<Helper> Moved { get; }

    public bool IsLeftToCallers(SyntaxNode function) => _functions.Contains(function);

    public IEnumerable<Evidence> InheritedBy(SyntaxNode function) => _inherited[function];

    public IEnumerable<SyntaxNode> CallersIn(SyntaxTree tree) => _callers[tree];

    private static HashSet<Helper> WithTheirOwnHelpers(
        IReadOnlyCollection<Helper> helpers,
        IEnumerable<Helper> answered
    )
    {
        var calledBy = helpers
            .SelectMany(helper => helper.Calls, (helper, call) => (helper, call.Caller))
            .ToLookup(entry => entry.Caller, entry => entry.helper);
        var moved = new HashSet<Helper>();
        var pending = new Stack<Helper>(answered);
        while (pending.Count > 0)
        {
            var helper = pending.Pop();
            var answersForItself = helper.IsHandler || helper.HasTooManyCallers;
            if (!answersForItself && moved.Add(helper) && helper.Function is { } function)
            {
                calledBy[function].ToList().ForEach(pending.Push);
            }
        }

        return moved;
    }
}
