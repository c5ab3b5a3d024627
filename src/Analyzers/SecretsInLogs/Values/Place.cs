namespace AuditGen.Analyzers.SecretsInLogs.Values;

/// <summary>Where in an object a secret sits: a member or element, and the place inside that.</summary>
/// <param name="Name">A member's name, or an element's key in brackets.</param>
/// <param name="ShownBy">The renderings of the object that include this member.</param>
/// <param name="Inner">Null where the member is itself the secret.</param>
internal sealed record Place(string Name, Rendering ShownBy, Place? Inner)
{
    public const int MaxDepth = 4;

    public const string FirstElement = "[0]";

    /// <summary>
    /// The parts of split text after the first, which as a rule is the scheme, the key or the user name.
    /// </summary>
    public const string LaterElements = "[1..]";

    /// <summary>The entry under a computed key, which is taken to be none of those with a fixed one.</summary>
    public const string UnknownKey = "[?]";

    /// <summary>The entry under a key that nobody names, which only taking every entry reaches.</summary>
    public const string SomeKey = "[*]";

    /// <summary>The text that an <c>HttpContent</c> was made of.</summary>
    public const string HttpBody = "Body";

    public int Depth => 1 + (Inner?.Depth ?? 0);

    /// <summary>The name of a member's place. A tuple's element has one, whatever it is called.</summary>
    public static string NameOf(ISymbol member) =>
        (member as IFieldSymbol)?.CorrespondingTupleField?.Name ?? member.Name;

    public static string Element(object key) => FormattableString.Invariant($"[{key}]");

    public static bool IsElement(string name) => name.StartsWith("[", StringComparison.Ordinal);

    public bool IsShownBy(Rendering rendering) => (ShownBy & rendering) != 0 && (Inner?.IsShownBy(rendering) ?? true);

    public bool IsAt(string name) => Name == name || (Name == LaterElements && IsElement(name) && name != FirstElement);

    public bool Mentions(string part) =>
        Name.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0 || (Inner?.Mentions(part) ?? false);
}
