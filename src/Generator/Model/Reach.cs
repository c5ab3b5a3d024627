namespace AuditGen.Generator.Model;

/// <summary>The marked methods that this project can call.</summary>
internal sealed class Reach : IEquatable<Reach>
{
    private readonly HashSet<string> _names;
    private readonly HashSet<string> _ownRecorders;

    private Reach(IEnumerable<string> names, IEnumerable<string> ownRecorders) =>
        (_names, _ownRecorders) = ([.. names], [.. ownRecorders]);

    public bool IsEmpty => _names.Count == 0;

    public static Reach Of(IEnumerable<MarkedMethod> own, IEnumerable<string> referencedNames)
    {
        var wrapped = own.Where(method => method.Body is Body.Written).ToList();
        return new(
            wrapped.Select(method => method.Signature.Name.TrimStart('@')).Concat(referencedNames),
            wrapped.Select(method => method.Recorder)
        );
    }

    public bool HasName(string name) => _names.Contains(name);

    /// <summary>A search of the text, which costs far less than a walk of its syntax. An escape can spell any name.</summary>
    public bool MayBeNamedIn(string source) =>
        source.Contains("\\u") || source.Contains("\\U") || _names.Any(source.Contains);

    /// <summary>Whether this run writes that recorder. The compilation that a generator sees does not have it yet.</summary>
    public bool HasOwnRecorder(string recorder) => _ownRecorders.Contains(recorder);

    public bool Equals(Reach? other) =>
        other is not null && _names.SetEquals(other._names) && _ownRecorders.SetEquals(other._ownRecorders);

    public override bool Equals(object? obj) => Equals(obj as Reach);

    public override int GetHashCode() => _names.Count;
}
