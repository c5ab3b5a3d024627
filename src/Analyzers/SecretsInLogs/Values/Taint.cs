using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.SecretsInLogs.Values;

/// <summary>What can show that a value is no secret after all.</summary>
internal enum SecretKind
{
    Plain,

    /// <summary>Some entry of a collection, which a filter may leave out.</summary>
    Dump,

    /// <summary>A reply, which has no token in it if the request failed.</summary>
    Reply,
}

/// <summary>A secret, and where it entered the code.</summary>
internal sealed record Secret(string Name, Location Source)
{
    public SecretKind Kind { get; init; }
}

/// <summary>Stands, in the summary of a function, for whatever a caller passes.</summary>
/// <param name="Frame">How deep the function is nested in the method being read, which is frame 0.</param>
/// <param name="Ordinal">The parameter, or <see cref="Receiver"/>.</param>
/// <param name="Selector">The members read from it, outermost first, each followed by a line feed.</param>
/// <param name="RenderedAs">How it was then turned into text, if it was.</param>
internal sealed record Input(int Frame, int Ordinal, string Selector = "", Rendering RenderedAs = Rendering.None)
{
    public const int Receiver = -1;

    /// <summary>Parts of the names of the members that are left out of it, between spaces.</summary>
    public string Hidden { get; init; } = "";

    public string[] Members => Selector.Split(['\n'], StringSplitOptions.RemoveEmptyEntries);

    public Input? Select(string member) =>
        Members.Length < Place.MaxDepth ? this with { Selector = Selector + member + "\n" } : null;
}

/// <summary>One reason to keep a value out of a log.</summary>
/// <param name="Secret">Null where that depends on the caller.</param>
/// <param name="Input">
/// Set together with <paramref name="Secret"/> for a parameter named like a secret: a caller may still pass a mask.
/// </param>
/// <param name="Place">Null where the value is itself the secret, or text or a sequence that holds it.</param>
internal sealed record Taint(Secret? Secret, Input? Input = null, Place? Place = null)
{
    private const int MaxSteps = 8;

    /// <summary>What the secret has passed through, for the message.</summary>
    public ImmutableArray<string> Route { get; init; } = [];

    /// <summary>The taint of an object that has this one's value as a member or element.</summary>
    public Taint At(string name, Rendering shownBy) => this with { Place = new(name, shownBy, Place) };

    /// <summary>
    /// The taint of the text that the value becomes. An input keeps the first rendering, which made it text.
    /// </summary>
    public Taint Rendered(Rendering rendering)
    {
        var input = Input is { RenderedAs: Rendering.None } ? Input with { RenderedAs = rendering } : Input;
        return this with { Place = null, Input = input };
    }

    /// <summary>The taint of any one element of the value.</summary>
    public Taint OfElement() =>
        Place is { } place && Place.IsElement(place.Name) ? this with { Place = place.Inner } : this;

    /// <summary>The taint of one member or element of the value, if it has any.</summary>
    public Taint? OfMember(string name)
    {
        if (Place is { } place)
        {
            // The members of a collection's elements are not told apart by element.
            var isOfAnyElement = Place.IsElement(name) && !Place.IsElement(place.Name);
            var missed = isOfAnyElement ? this : null;
            return place.IsAt(name) ? this with { Place = place.Inner } : missed;
        }

        var reveals = Place.IsElement(name) || SecretCarriers.RevealingMembers.Contains(name);
        if (Input is { RenderedAs: Rendering.None } && Input.Select(name) is { } selected)
        {
            return this with { Input = selected, Secret = reveals ? Secret : null };
        }

        return reveals ? this : null;
    }

    public Taint Via(string step) =>
        Route.Length >= MaxSteps || Route.Contains(step) || step == Secret?.Name
            ? this
            : this with
            {
                Route = Route.Add(step),
            };

    // The route is left out, so that going round a loop once more makes nothing new.
    public bool Equals(Taint? other) =>
        other is not null && Secret == other.Secret && Input == other.Input && Place == other.Place;

    public override int GetHashCode() => (Secret, Input, Place).GetHashCode();
}
