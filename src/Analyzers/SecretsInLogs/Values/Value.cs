using AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

namespace AuditGen.Analyzers.SecretsInLogs.Values;

/// <summary>What speaks against a value being a secret, when a variable's name says that it is one.</summary>
internal enum Innocence
{
    None,

    /// <summary>Pieces of split text, which people also call tokens.</summary>
    Pieces,

    /// <summary>A constant, a mask or a digest.</summary>
    Harmless,
}

/// <summary>What is known about the value of an expression or variable.</summary>
internal sealed record Value(ImmutableArray<Taint> Taints, Innocence Innocence = Innocence.None)
{
    public const int MaxTaints = 32;

    public static Value Unknown { get; } = new([]);

    public static Value Harmless { get; } = new([], Innocence.Harmless);

    /// <summary>Dotted paths of the members that are known to have been overwritten with something harmless.</summary>
    public ImmutableHashSet<string> Cleared { get; init; } = [];

    /// <summary>What calling the value does, where it is a delegate made in this method.</summary>
    public Callable? Function { get; init; }

    public bool IsTainted => !Taints.IsEmpty;

    /// <summary>Whether the value is itself tainted text, and not an object with tainted members.</summary>
    public bool IsTaintedWhole => IsTainted && Taints.All(taint => taint.Place is null);

    public bool HoldsSecret => Taints.Any(taint => taint.Secret is not null);

    public bool IsHarmless => Innocence == Innocence.Harmless;

    public bool IsUnknown => !IsTainted && Innocence == Innocence.None && Cleared.IsEmpty && Function is null;

    public static Value Of(IEnumerable<Taint> taints) =>
        taints.Distinct().Take(MaxTaints).ToImmutableArray() is { IsEmpty: false } kept ? new(kept) : Unknown;

    public static Value Of(Input input) => new([new Taint(null, input)]);

    public static Value Join(IEnumerable<Value> values) => values.Aggregate(Harmless, (all, value) => all.Join(value));

    /// <summary>
    /// A value that is this one or the other, or is made of both. Returns this very instance if the other adds nothing.
    /// </summary>
    public Value Join(Value other)
    {
        if (ReferenceEquals(this, other) || other.IsHarmless)
        {
            return this;
        }

        if (IsHarmless)
        {
            return other;
        }

        var taints = TaintsWith(other);
        var innocence = Innocence < other.Innocence ? Innocence : other.Innocence;
        var cleared = Cleared.IsEmpty ? Cleared : [.. Cleared.Where(other.Covers), .. other.Cleared.Where(Covers)];
        var function = Function ?? other.Function;
        var hasSameSecrets = taints.Length == Taints.Length && cleared.SetEquals(Cleared);
        return hasSameSecrets && innocence == Innocence && function == Function
            ? this
            : new(taints, innocence) { Cleared = cleared, Function = function };
    }

    /// <summary>Makes the value a secret, unless a secret with a longer story is already in it.</summary>
    public Value AsSecret(Secret secret)
    {
        if (Taints.Any(taint => taint is { Secret: not null, Place: null }))
        {
            return this;
        }

        return Taints.Any(taint => taint.Place is null)
            ? Of(Taints.Select(taint => taint.Place is null ? taint with { Secret = secret, Route = [] } : taint))
            : Plus([new Taint(secret)]);
    }

    public Value AsSecret(string name, IOperation source) => AsSecret(new Secret(name, source.Syntax.GetLocation()));

    /// <summary>The same object, now also holding these.</summary>
    public Value Plus(IEnumerable<Taint> taints) =>
        Of(Taints.Concat(taints)).Taints is var all && all.Length == Taints.Length
            ? this
            : this with
            {
                Taints = all,
                Innocence = Innocence.None,
            };

    public bool Holds(SecretKind kind) => Taints.Any(taint => taint.Secret?.Kind == kind);

    public Value Without(SecretKind kind) => Without(secret => secret.Kind == kind);

    public Value Without(Func<Secret, bool> isGone)
    {
        var kept = Taints.RemoveAll(taint => taint.Secret is { } secret && isGone(secret));
        return kept.Length == Taints.Length ? this : this with { Taints = kept };
    }

    /// <summary>
    /// The object without the members whose names have one of those parts, which stand between spaces.
    /// </summary>
    public Value Hiding(string parts)
    {
        var hidden = parts.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        var shown = Taints.Where(taint => !hidden.Any(part => taint.Place?.Mentions(part) == true));
        return hidden.Length == 0
            ? this
            : Of(
                shown.Select(taint =>
                    taint.Input is { } input ? taint with { Input = input with { Hidden = parts } } : taint
                )
            );
    }

    public Value Via(string step) =>
        IsTainted ? this with { Taints = [.. Taints.Select(taint => taint.Via(step))] } : this;

    /// <summary>The text that the value becomes.</summary>
    public Value Render(Rendering rendering)
    {
        if (!IsTainted)
        {
            return Cleared.IsEmpty && Function is null ? this : Unknown;
        }

        var shown = Taints.Where(taint => taint.Place?.IsShownBy(rendering) ?? true);
        return Of(shown.Select(taint => taint.Rendered(rendering)));
    }

    /// <summary>Any one element of a sequence, or what a task or nullable holds.</summary>
    public Value AnyElement() =>
        IsTainted ? this with { Taints = Of(Taints.Select(taint => taint.OfElement())).Taints } : this;

    /// <summary>
    /// The taints of a dictionary that holds this value under a key that is not known. Asking for a fixed key is taken
    /// to get another.
    /// </summary>
    public IEnumerable<Taint> UnderUnknownKey() => Unknown.WithMember(Place.UnknownKey, Rendering.Any, this).Taints;

    /// <summary>One member, or the element with one key.</summary>
    public Value Member(string name)
    {
        if (Cleared.Contains(name))
        {
            return Harmless;
        }

        var member = IsTainted ? Of(Taints.Select(taint => taint.OfMember(name)).OfType<Taint>()) : Unknown;
        var prefix = name + ".";
        var inside = Cleared
            .Where(path => path.StartsWith(prefix, StringComparison.Ordinal))
            .Select(path => path.Substring(prefix.Length));
        return Cleared.IsEmpty ? member : member with { Cleared = [.. inside] };
    }

    /// <summary>The object after one member or element has been overwritten.</summary>
    public Value WithMember(string name, Rendering shownBy, Value member)
    {
        var prefix = name + ".";
        var placed = member
            .Taints.Where(taint => (taint.Place?.Depth ?? 0) < Place.MaxDepth)
            .Select(taint => taint.At(name, shownBy));
        var cleared = Cleared
            .Where(path => path != name && !path.StartsWith(prefix, StringComparison.Ordinal))
            .Concat(member.IsHarmless ? [name] : member.Cleared.Where(IsShallow).Select(path => prefix + path));
        return Of(Taints.Where(taint => taint.Place?.Name != name).Concat(placed)) with { Cleared = [.. cleared] };
    }

    /// <summary>Whether that place, or one around it, has been overwritten with something harmless.</summary>
    public bool HasCleared(Place? place) =>
        IsHarmless || (place is not null && !Cleared.IsEmpty && Member(place.Name).HasCleared(place.Inner));

    private bool Covers(string path) =>
        Cleared.Any(cleared => path == cleared || path.StartsWith(cleared + ".", StringComparison.Ordinal));

    // Without a bound, a loop that builds a chain would lengthen a path for ever.
    private static bool IsShallow(string path) => path.Count(character => character == '.') < Place.MaxDepth - 1;

    /// <summary>Where branches meet, most values have no taints or the very same ones.</summary>
    private ImmutableArray<Taint> TaintsWith(Value other)
    {
        if (!other.IsTainted || Taints == other.Taints)
        {
            return Taints;
        }

        return IsTainted ? Of(Taints.Concat(other.Taints)).Taints : other.Taints;
    }
}
