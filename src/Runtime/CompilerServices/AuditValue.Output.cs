using System.Runtime.CompilerServices;
using AuditGen.Records;

namespace AuditGen.CompilerServices;

// The two forms that a value leaves in: an object for a logger, and JSON.
public readonly partial struct AuditValue
{
    private static readonly object True = true;
    private static readonly object False = false;

    /// <summary>Whether the value was read whole, and has no character that could break a line.</summary>
    public bool IsPlain => !IsCut && !IsUnread && IsPrintable;

    internal bool IsPrintable =>
        _kind switch
        {
            Kind.Text => PrintableText.Is((string?)_reference),
            Kind.List => Array.TrueForAll((AuditValue[])_reference!, static item => item.IsPrintable),
            Kind.Changes => ((ChangeList)_reference!).IsPrintable,
            Kind.Character => !PrintableText.IsUnprintable((char)_bits.Integer),
            _ => true,
        };

    private DateTime DateTime => new(_bits.Integer, (DateTimeKind)_bits.Second);

    private DateTimeOffset DateTimeOffset => new(_bits.Integer, new TimeSpan(_bits.Second));

    AuditValue IAuditFields.this[int index] => this;

    /// <summary>Whether <see cref="Of(string)"/> would give a value that <see cref="IsPlain"/>.</summary>
    /// <param name="text">The argument.</param>
    public static bool IsPlainText(string? text) =>
        text is null || (text.Length <= Limits.TextLength && PrintableText.Is(text));

    /// <summary>Writes what <see cref="ToObject"/> returned, or a list of names.</summary>
    internal static void WriteObject(JsonBuffer json, object? value)
    {
        var copy = value switch
        {
            ChangeList changes => Of(changes, isUncertain: false),
            object?[] items => OfSpan(new ReadOnlySpan<object?>(items), Of),
            _ => Of(value),
        };
        copy.WriteTo(json);
    }

    // Text is by far the commonest kind, so it is tested for in a part that is small enough to inline.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void WriteTo(JsonBuffer json)
    {
        if (_kind == Kind.Text)
        {
            json.Text(((string?)_reference).AsSpan());
        }
        else
        {
            WriteOther(json);
        }
    }

    /// <summary>The value as a logger gets it.</summary>
    public object? ToObject() =>
        _kind switch
        {
            Kind.Text or Kind.Changes => _reference,
            Kind.List => Array.ConvertAll((AuditValue[])_reference!, static item => item.ToObject()),
            Kind.Boolean => _bits.Integer != 0 ? True : False,
            Kind.Character => (char)_bits.Integer,
            Kind.Int32 => (int)_bits.Integer,
            Kind.Int64 => _bits.Integer,
            Kind.UInt64 => unchecked((ulong)_bits.Integer),
            Kind.Single => (float)_bits.Real,
            Kind.Double => _bits.Real,
            Kind.Decimal => _bits.Decimal,
            Kind.Guid => _bits.Guid,
            Kind.DateTime => DateTime,
            Kind.DateTimeOffset => DateTimeOffset,
            Kind.TimeSpan => new TimeSpan(_bits.Integer),
#if NET
            Kind.DateOnly => DateOnly.FromDayNumber((int)_bits.Integer),
            Kind.TimeOnly => new TimeOnly(_bits.Integer),
#endif
            _ => null,
        };

    object? IAuditFields.ToObject(int index) => ToObject();

    private void WriteOther(JsonBuffer json)
    {
        switch (_kind)
        {
            case Kind.List:
                WriteList(json);
                break;
            case Kind.Changes:
                ((ChangeList)_reference!).WriteTo(json);
                break;
            case Kind.Boolean:
                json.Raw(_bits.Integer != 0 ? "true"u8 : "false"u8);
                break;
            case Kind.Character:
                json.Text([(char)_bits.Integer]);
                break;
            case Kind.Int32 or Kind.Int64:
                json.Number(_bits.Integer);
                break;
            case Kind.UInt64:
                json.Number(unchecked((ulong)_bits.Integer));
                break;
            case Kind.Single or Kind.Double:
                json.Number(_bits.Real, _kind == Kind.Single);
                break;
            case Kind.Decimal:
                json.Number(_bits.Decimal);
                break;
            case Kind.Guid:
                json.Text(_bits.Guid);
                break;
            case Kind.DateTime:
                json.Text(DateTime);
                break;
            case Kind.DateTimeOffset:
                json.Text(DateTimeOffset);
                break;
            case Kind.TimeSpan:
                json.Text(new TimeSpan(_bits.Integer));
                break;
#if NET
            case Kind.DateOnly:
                json.Text(DateOnly.FromDayNumber((int)_bits.Integer));
                break;
            case Kind.TimeOnly:
                json.Text(new TimeOnly(_bits.Integer));
                break;
#endif
            default:
                json.Raw("null"u8);
                break;
        }
    }

    private void WriteList(JsonBuffer json)
    {
        var items = (AuditValue[])_reference!;
        json.Raw('[');
        for (var index = 0; index < items.Length; index++)
        {
            json.Raw(index == 0 ? default : ","u8);
            items[index].WriteTo(json);
        }

        json.Raw(']');
    }
}
