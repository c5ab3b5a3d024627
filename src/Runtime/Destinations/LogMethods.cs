using Microsoft.Extensions.Logging;

namespace AuditGen.Destinations;

/// <summary>
/// A logger's <see cref="ILogger.Log"/> for each type of state, bound once. The runtime would look a generic interface
/// method up in a hash table on every call.
/// </summary>
internal sealed class LogMethods(ILogger logger)
{
    private static int s_stateTypes;

    private volatile Delegate?[] _byStateType = [];

    public delegate void Log<TState>(
        LogLevel level,
        EventId id,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    );

    public Log<TState> For<TState>()
    {
        var (methods, index) = (_byStateType, StateType<TState>.Index);
        return index < methods.Length && methods[index] is Log<TState> bound ? bound : Bind<TState>(index);
    }

    private Log<TState> Bind<TState>(int index)
    {
        Log<TState> bound = logger.Log;
        var methods = _byStateType;
        Array.Resize(ref methods, Math.Max(methods.Length, index + 1));
        methods[index] = bound;

        // A race may drop a method, which is then bound again.
        _byStateType = methods;
        return bound;
    }

    private static class StateType<TState>
    {
        public static readonly int Index = Interlocked.Increment(ref s_stateTypes) - 1;
    }
}
