using System.Runtime.CompilerServices;
using AuditGen.CompilerServices;

namespace AuditGen.Records;

/// <summary>
/// What few records have: why the call failed, and values that were cut, could not be read or cannot be printed as they
/// are.
/// </summary>
internal sealed class Remarks(string? reason, string[]? truncated, string[]? unread, bool isPrintable)
{
    public string? Reason { get; } = reason;

    public string[]? Truncated { get; } = truncated;

    public string[]? Unread { get; } = unread;

    public bool IsPrintable { get; } = isPrintable;

    /// <summary>Four bits: that there are remarks, and which.</summary>
    public int Shape => 1 | (Reason is null ? 0 : 2) | (Truncated is null ? 0 : 4) | (Unread is null ? 0 : 8);

    /// <summary>Null for a record that needs none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Remarks? Of<TFields>(
        AuditEventDefinition definition,
        AuditVerdict verdict,
        AuditContext? context,
        in TFields fields
    )
        where TFields : struct, IAuditFields
    {
        var isPlain =
            verdict is { Reason: null, IsUnread: false }
            && context?.Truncated is null
            && Unsafe.AsRef(in fields).IsPlain;
        return isPlain ? null : Collect(definition.FieldNames, verdict, context, fields);
    }

    private static Remarks Collect<TFields>(
        string[] names,
        AuditVerdict verdict,
        AuditContext? context,
        in TFields fields
    )
        where TFields : struct, IAuditFields
    {
        var values = AuditFields.ValuesOf(fields, names.Length);
        string[] truncated =
        [
            .. verdict.Reason?.Length > Limits.TextLength ? [Envelope.FailureReason] : Array.Empty<string>(),
            .. context?.Truncated ?? [],
            .. names.Where((_, index) => values[index].IsCut),
        ];
        string[] unread =
        [
            .. verdict.IsUnread ? [Envelope.Outcome] : Array.Empty<string>(),
            .. names.Where((_, index) => values[index].IsUnread),
        ];
        return new(
            verdict.Reason is null ? null : Limits.Cut(verdict.Reason),
            truncated is [] ? null : truncated,
            unread is [] ? null : unread,
            PrintableText.Is(verdict.Reason) && Array.TrueForAll(values, static value => value.IsPrintable)
        );
    }
}
