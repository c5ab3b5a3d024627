using AuditGen.CompilerServices;
using AuditGen.Records;

namespace AuditGen.Calls;

/// <summary>
/// A record's fields with their types erased, for the few records that gain more after their call has ended.
/// </summary>
internal readonly struct RecordDraft : IAuditFields
{
    private const string UserId = "user_id";

    private readonly AuditValue[] _values;

    /// <summary>Of an event that has no fields.</summary>
    public RecordDraft(AuditEventDefinition definition)
        : this(definition, []) { }

    private RecordDraft(AuditEventDefinition definition, AuditValue[] values) =>
        (Event, _values) = (definition, values);

    public AuditEventDefinition Event { get; }

    public bool IsPlain => Array.TrueForAll(_values, static value => value.IsPlain);

    public AuditValue this[int index] => _values[index];

    public static RecordDraft Of<TFields>(AuditEventDefinition definition, TFields fields)
        where TFields : struct, IAuditFields =>
        new(definition, AuditFields.ValuesOf(fields, definition.FieldNames.Length));

    public object? ToObject(int index) => _values[index].ToObject();

    /// <summary>Names the user if these are all the same one, unless the record already names someone.</summary>
    public RecordDraft About(IEnumerable<string?> userIds, bool keepsEmailAddresses)
    {
        var sole = userIds.Distinct().Take(2).ToList() is [var only] ? only : null;
        var userId = keepsEmailAddresses ? sole : EmailAddresses.Withhold(sole);
        var isNamed = Array.IndexOf(Event.FieldNames, UserId) is >= 0 and var index && !_values[index].IsNull;
        return userId is null || isNamed ? this : With(UserId, AuditValue.Of(userId));
    }

    public RecordDraft With(string name, AuditValue value)
    {
        if (Array.IndexOf(Event.FieldNames, name) is not (>= 0 and var index))
        {
            return new(Event.Amendments.AddOwn(name), [.. _values, value]);
        }

        AuditValue[] values = [.. _values];
        values[index] = value;
        return new(Event, values);
    }
}
