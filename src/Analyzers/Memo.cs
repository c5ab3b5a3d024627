using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace AuditGen.Analyzers;

/// <summary>
/// Remembers an answer for each symbol by its identity. Comparing symbols costs more than most questions about them,
/// and a definition is one object wherever it is used.
/// </summary>
internal sealed class Memo<TSymbol, TAnswer>(Func<TSymbol, CancellationToken, TAnswer> compute)
    where TSymbol : class, ISymbol
{
    private readonly ConcurrentDictionary<object, TAnswer> _answers = new(new Identity());

    public TAnswer Of(TSymbol symbol, CancellationToken cancellationToken) =>
        _answers.TryGetValue(symbol, out var answer) ? answer : _answers[symbol] = compute(symbol, cancellationToken);

    private sealed class Identity : IEqualityComparer<object>
    {
        bool IEqualityComparer<object>.Equals(object x, object y) => ReferenceEquals(x, y);

        public int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
    }
}
