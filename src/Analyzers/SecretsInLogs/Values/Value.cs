using AuditGen.Analyzers.SecretsInLogs.Flow;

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

    // What a URL, an exception, a header or a command line gives its content away through. Its host or its stack trace does not.
    private static readonly HashSet<string> RevealingMembers =
    [
        "Value",
        "Message",
        "InnerException",
        "InnerExceptions",
        "Query",
        "AbsoluteUri",
        "OriginalString",
        "PathAndQuery",
        "UserInfo",
        "Uri",
        "RequestUri",
        "Parameter",
        "Arguments",
        "ArgumentList",
        "StartInfo",
        "RootElement",
    ];

    public static Value Unknown { get; } = new([]);

    public static Value Harmless { get; } = new([], Innocence.Harmless);

    /// <summary>Dotted paths of the members that are known to have been overwritten with something harmless.</summary>
    public ImmutableHashSet<string> Cleared { get; init; } = [];

    /// <summary>What calling the value does, where it is a delegate made in this method.</summary>
    public Callable? Function { get; init; }

    public bool IsTainted => !Taints.IsEmpty;

    public bool IsHarmless => Innocence == Innocence.Harmless;

    public bool IsUnknown => !IsTainted && Innocence == Innocence.None && Cleared.IsEmpty && Function is null;

    public static Value Of(IEnumerable<Taint> taints) =>
        taints.Distinct().Take(MaxTaints).ToImmutableArray() is { IsEmpty: false } kept ? new(kept) : Unknown;

    public static Value Join(IEnumerable<Value> values) => values.Aggregate(Harmless, (all, value) => all.Join(value));

    /// <summary>A value that is this one or the other, or is made of both. Returns this very instance if the other adds nothing.</summary>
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

        var taints = other.IsTainted ? Of(Taints.Concat(other.Taints)).Taints : Taints;
        var innocence = Innocence < other.Innocence ? Innocence : other.Innocence;
        var cleared = Cleared.IsEmpty ? Cleared : Cleared.Intersect(other.Cleared);
        return
            taints.Length == Taints.Length
            && innocence == Innocence
            && cleared.Count == Cleared.Count
            && (Function is not null || other.Function is null)
            ? this
            : new(taints, innocence) { Cleared = cleared, Function = Function ?? other.Function };
    }

    /// <summary>The same object, now also holding these.</summary>
    public Value Plus(IEnumerable<Taint> taints) =>
        Of(Taints.Concat(taints)).Taints is var all && all.Length == Taints.Length
            ? this
            : this with
            {
                Taints = all,
                Innocence = Innocence.None,
            };

    public Value Via(string step) =>
        IsTainted ? this with { Taints = [.. Taints.Select(taint => taint.Via(step))] } : this;

    /// <summary>The text that the value becomes.</summary>
    public Value Render(Rendering rendering) =>
        !IsTainted
            ? WithoutMembers()
            : Of(
                Taints
                    .Where(taint => taint.Place?.IsShownBy(rendering) ?? true)
                    .Select(taint =>
                        taint with
                        {
                            Place = null,
                            Input = taint.Input is { RenderedAs: Rendering.None } input
                                ? input with
                                {
                                    RenderedAs = rendering,
                                }
                                : taint.Input,
                        }
                    )
            );

    /// <summary>Any one element of a sequence, or what a task or nullable holds.</summary>
    public Value AnyElement() =>
        !IsTainted
            ? this
            : this with
            {
                Taints = Of(
                    Taints.Select(taint =>
                        taint.Place is { } place && Place.IsElement(place.Name)
                            ? taint with
                            {
                                Place = place.Inner,
                            }
                            : taint
                    )
                ).Taints,
            };

    /// <summary>The taints of a dictionary that holds this value under a key that is not known. Asking for a fixed key is taken to get another.</summary>
    public IEnumerable<Taint> UnderUnknownKey() => Unknown.WithMember(Place.UnknownKey, Rendering.Any, this).Taints;

    /// <summary>One member, or the element with one key.</summary>
    public Value Member(string name)
    {
        if (Cleared.Contains(name))
        {
            return Harmless;
        }

        var member = IsTainted ? Of(Taints.Select(taint => Select(taint, name)).OfType<Taint>()) : Unknown;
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
            .Select(taint => taint with { Place = new(name, shownBy, taint.Place) });
        var cleared = Cleared
            .Where(path => path != name && !path.StartsWith(prefix, StringComparison.Ordinal))
            .Concat(member.IsHarmless ? [name] : member.Cleared.Select(path => prefix + path));
        return Of(Taints.Where(taint => taint.Place?.Name != name).Concat(placed)) with { Cleared = [.. cleared] };
    }

    /// <summary>Whether that place, or one around it, has been overwritten with something harmless.</summary>
    public bool HasCleared(Place? place) =>
        IsHarmless || (place is not null && !Cleared.IsEmpty && Member(place.Name).HasCleared(place.Inner));

    private static Taint? Select(Taint taint, string name)
    {
        if (taint.Place is { } place)
        {
            return place.IsAt(name) ? taint with { Place = place.Inner }
                : Place.IsElement(name) && !Place.IsElement(place.Name) ? taint
                : null;
        }

        var reveals = Place.IsElement(name) || RevealingMembers.Contains(name);
        if (taint.Input is { RenderedAs: Rendering.None } input && input.Select(name) is { } selected)
        {
            return taint with { Input = selected, Secret = reveals ? taint.Secret : null };
        }

        return reveals ? taint : null;
    }

    private Value WithoutMembers() => Cleared.IsEmpty && Function is null ? this : Unknown;
}
