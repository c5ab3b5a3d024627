using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Model;

/// <summary>The marked functions that this project can call or map.</summary>
internal sealed class Reach : IEquatable<Reach>
{
    private readonly HashSet<string> _names;
    private readonly HashSet<(string Recorder, string Member)> _ownMembers;
    private readonly NameSearch _search;

    private Reach(IEnumerable<string> names, IEnumerable<(string, string)> ownMembers)
    {
        (_names, _ownMembers) = ([.. names], [.. ownMembers]);
        _search = new([.. _names, .. MapCalls.Names, "partial"]);
    }

    public bool IsEmpty => _names.Count + _ownMembers.Count == 0;

    public static Reach Of(IEnumerable<MarkedMethod> own, IEnumerable<string> referencedNames)
    {
        var named = own.Where(method => method.Body is Body.Written { IsNested: false });
        return new(
            named.Select(method => method.Signature.PlainName).Concat(referencedNames),
            own.SelectMany(MembersOf)
        );
    }

    public bool HasName(string name) => _names.Contains(name);

    /// <summary>The names of marked and of <c>Map…</c> methods in the file, and each <c>partial</c>.</summary>
    public IEnumerable<SyntaxToken> SignsIn(SyntaxTree tree, CancellationToken cancellationToken) =>
        _search.TokensIn(tree, cancellationToken);

    /// <summary>
    /// Whether this run writes that member of a recorder. The compilation that a generator sees does not have it yet.
    /// </summary>
    public bool HasOwn(string recorder, string member) => _ownMembers.Contains((recorder, member));

    public bool Equals(Reach? other) =>
        other is not null && _names.SetEquals(other._names) && _ownMembers.SetEquals(other._ownMembers);

    public override bool Equals(object? obj) => Equals(obj as Reach);

    public override int GetHashCode() => _names.Count;

    private static IEnumerable<(string, string)> MembersOf(MarkedMethod method)
    {
        if (method.Body is Body.Written { Access: not Access.None })
        {
            yield return (method.Recorder, Recorders.Invoke);
        }

        if (method.Body is Body.Written { Endpoint: not null })
        {
            yield return (method.Recorder, Filters.Member);
        }
    }
}
