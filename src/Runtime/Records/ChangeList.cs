using System.Collections;

namespace AuditGen.Records;

/// <summary>
/// A record's <c>changes</c>, with what must not be written taken out. A logger that captures structure
/// gets a list of dictionaries, and one that prints values gets JSON.
/// </summary>
internal sealed class ChangeList : IReadOnlyList<Dictionary<string, string>>
{
    private readonly AuditChange[] _changes;

    public ChangeList(IEnumerable<AuditChange> changes, bool keepsEmailAddresses)
    {
        var allowed = changes
            .Select(WithoutSecrets)
            .Select(change => keepsEmailAddresses ? change : WithoutEmailAddresses(change))
            .ToList();
        IsCut = allowed.SelectMany(Members).Any(member => member.Text.Length > Limits.TextLength);
        _changes = [.. allowed.Select(change => MapTexts(change, text => text is null ? null : Limits.Cut(text)))];
    }

    public IReadOnlyList<AuditChange> Changes => _changes;

    public bool IsCut { get; }

    public bool IsPrintable => _changes.SelectMany(Members).All(member => PrintableText.Is(member.Text));

    public int Count => _changes.Length;

    public Dictionary<string, string> this[int index] =>
        Members(_changes[index]).ToDictionary(member => member.Name, member => member.Text);

    public IEnumerator<Dictionary<string, string>> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public void WriteTo(JsonBuffer json)
    {
        json.Raw('[');
        for (var index = 0; index < _changes.Length; index++)
        {
            var change = _changes[index];
            json.Raw(index == 0 ? "{\"kind\":"u8 : ",{\"kind\":"u8);
            json.Text(NameOf(change.Kind).AsSpan());
            foreach (var (name, text) in Members(change).Skip(1))
            {
                json.MemberIfKnown(name, text);
            }

            json.Raw('}');
        }

        json.Raw(']');
    }

    public override string ToString()
    {
        var json = new JsonBuffer();
        WriteTo(json);
        return json.ToString();
    }

    private static IEnumerable<(string Name, string Text)> Members(AuditChange change)
    {
        (string Name, string? Text)[] members =
        [
            ("kind", NameOf(change.Kind)),
            ("action", change.Action.ToString().ToUpperInvariant()),
            ("user_id", change.UserId),
            ("role", change.Role),
            ("old", change.Old),
            ("new", change.New),
        ];
        return members.Where(member => member.Text is not null)!;
    }

    private static string NameOf(AuditChangeKind kind) =>
        kind switch
        {
            AuditChangeKind.UserName => "user_name",
            AuditChangeKind.ApiKey => "api_key",
            _ => kind.ToString().ToLowerInvariant(),
        };

    private static AuditChange WithoutSecrets(AuditChange change) =>
        change.Kind is AuditChangeKind.Password or AuditChangeKind.ApiKey ? WithoutValues(change) : change;

    private static AuditChange WithoutEmailAddresses(AuditChange change) =>
        MapTexts(change.Kind == AuditChangeKind.Email ? WithoutValues(change) : change, EmailAddresses.Withhold);

    private static AuditChange WithoutValues(AuditChange change) => change with { Old = null, New = null };

    private static AuditChange MapTexts(AuditChange change, Func<string?, string?> map) =>
        new(change.Kind, change.Action, map(change.UserId), map(change.Role), map(change.Old), map(change.New));
}
