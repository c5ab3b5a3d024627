namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>
/// A value that is worked out once. Unlike <see cref="Lazy{T}"/>, it does not remember that an attempt was cancelled.
/// </summary>
internal sealed class Once<T>
    where T : class
{
    private readonly object _gate = new();
    private T? _value;

    public T Get(Func<T> make)
    {
        lock (_gate)
        {
            return _value ??= make();
        }
    }
}
