namespace AuditGen.Calls;

/// <summary>A scope's place at the head of the current flow. Work that was started meanwhile keeps the scope after it is left.</summary>
internal readonly struct ScopeEntry
{
    private readonly ChangeScope? _scope;
#if NET
    private readonly ExecutionContext? _before;
    private readonly ExecutionContext? _inside;
#endif

    public ScopeEntry(ChangeScope scope)
    {
        _scope = scope;
#if NET
        _before = ExecutionContext.Capture();
        ChangeScope.Current = scope;
        _inside = ExecutionContext.Capture();
#else
        ChangeScope.Current = scope;
#endif
    }

    public void Leave()
    {
        if (_scope is null)
        {
            return;
        }

#if NET
        // Going back to the old context allocates nothing, but would undo an AsyncLocal that the method itself set.
        if (_before is not null && ExecutionContext.Capture() == _inside)
        {
            ExecutionContext.Restore(_before);
            return;
        }
#endif

        if (ChangeScope.Current == _scope)
        {
            ChangeScope.Current = _scope.Outer;
        }
    }
}
