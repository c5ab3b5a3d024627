using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AuditGen.Context;
using AuditGen.Destinations;
using AuditGen.Records;

namespace AuditGen.CompilerServices;

/// <summary>A copy of one field's value, within the record's limits. Value types are held without boxing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerStepThrough]
[DebuggerDisplay("{ToObject()}")]
public readonly partial struct AuditValue : IAuditFields
{
    private readonly object? _reference;
    private readonly Bits _bits;
    private readonly Kind _kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private AuditValue(
        Kind kind,
        Bits bits = default,
        object? reference = null,
        bool isCut = false,
        bool isUnread = false
    ) => (_kind, _bits, _reference, IsCut, IsUnread) = (kind, bits, reference, isCut, isUnread);

    private AuditValue(Kind kind, long bits)
        : this(kind, new Bits { Integer = bits }) { }

    private enum Kind : byte
    {
        Null,
        Text,
        List,
        Changes,
        Boolean,
        Character,
        Int32,
        Int64,
        UInt64,
        Single,
        Double,
        Decimal,
        Guid,
        DateTime,
        DateTimeOffset,
        TimeSpan,
        DateOnly,
        TimeOnly,
    }

    internal bool IsCut { get; }

    internal bool IsUnread { get; }

    internal bool IsNull => _kind == Kind.Null;

    private static AuditValue Unread => new(Kind.Null, isUnread: true);

    /// <summary>Copies a text.</summary>
    /// <param name="text">The argument.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AuditValue Of(string? text) =>
        text is null ? default
        : text.Length <= Limits.TextLength ? new(Kind.Text, reference: text)
        : OfText(text.AsSpan());

    /// <summary>Copies a text.</summary>
    /// <param name="text">The argument.</param>
    public static AuditValue OfText(ReadOnlySpan<char> text) =>
        new(Kind.Text, reference: Limits.Cut(text).ToString(), isCut: text.Length > Limits.TextLength);

    /// <summary>
    /// Copies the name or address that says whom a record is about, unless the trail keeps e-mail addresses out.
    /// </summary>
    /// <param name="name">A user name or an e-mail address.</param>
    public static AuditValue OfPersonalName(string? name)
    {
        var trail = AmbientScope.Current?.Trail ?? Connections.Current.Trail;
        return Of(trail is { RecordEmailAddresses: false } ? EmailAddresses.Withhold(name) : name);
    }

    /// <summary>Copies a scalar. Anything else is left unread: no code of the value's own runs.</summary>
    /// <typeparam name="T">The argument's type. The compiler of each instantiation keeps only its arm.</typeparam>
    /// <param name="value">The argument.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AuditValue Of<T>(T value) =>
        value switch
        {
            null => default,
            string text => Of(text),
            bool flag => new(Kind.Boolean, flag ? 1 : 0),
            char character => new(Kind.Character, character),
            int number => new(Kind.Int32, number),
            long number => new(Kind.Int64, number),
            short number => new(Kind.Int32, number),
            sbyte number => new(Kind.Int32, number),
            byte number => new(Kind.Int32, number),
            ushort number => new(Kind.Int32, number),
            uint number => new(Kind.Int64, number),
            nint number => new(Kind.Int64, number),
            ulong number => new(Kind.UInt64, unchecked((long)number)),
            nuint number => new(Kind.UInt64, unchecked((long)number)),
            float number => new(Kind.Single, new Bits { Real = number }),
            double number => new(Kind.Double, new Bits { Real = number }),
            decimal number => new(Kind.Decimal, new Bits { Decimal = number }),
            Guid id => new(Kind.Guid, new Bits { Guid = id }),
            DateTime time => new(Kind.DateTime, new Bits { Integer = time.Ticks, Second = (long)time.Kind }),
            DateTimeOffset time => new(
                Kind.DateTimeOffset,
                new Bits { Integer = time.Ticks, Second = time.Offset.Ticks }
            ),
            TimeSpan duration => new(Kind.TimeSpan, duration.Ticks),
#if NET
            DateOnly date => new(Kind.DateOnly, date.DayNumber),
            TimeOnly time => new(Kind.TimeOnly, time.Ticks),
            Half number => new(Kind.Single, new Bits { Real = (float)number }),
            Int128 or UInt128 => Of(Convert.ToString(value, CultureInfo.InvariantCulture)),
#else
            // .NET 6 and 7 get this build, which cannot name the two types.
            IFormattable time when time.GetType().FullName is "System.DateOnly" or "System.TimeOnly" => Of(
                time.ToString("O", CultureInfo.InvariantCulture)
            ),
#endif
            BigInteger number => Of(number.ToString(CultureInfo.InvariantCulture)),
            Enum or Version or IPAddress => Of(value.ToString()),
            Uri address => Of(WithoutCredentials(address)),
            _ => Unread,
        };

    /// <summary>Copies a scalar that may be absent.</summary>
    /// <typeparam name="T">The underlying type.</typeparam>
    /// <param name="value">The argument.</param>
    public static AuditValue Of<T>(T? value)
        where T : struct => value.HasValue ? Of(value.GetValueOrDefault()) : default;

    /// <summary>Copies an enum member's name.</summary>
    /// <typeparam name="T">The enum.</typeparam>
    /// <param name="value">The argument.</param>
    public static AuditValue OfEnum<T>(T value)
        where T : struct, Enum =>
#if NET
        Of(Enum.GetName(value) ?? value.ToString());
#else
        Of(value.ToString());
#endif

    /// <summary>Copies the name of an enum member that may be absent.</summary>
    /// <typeparam name="T">The enum.</typeparam>
    /// <param name="value">The argument.</param>
    public static AuditValue OfEnum<T>(T? value)
        where T : struct, Enum => value.HasValue ? OfEnum(value.GetValueOrDefault()) : default;

    /// <summary>
    /// Reads a member of an argument. A getter that throws leaves the field unread and the call unharmed.
    /// </summary>
    /// <typeparam name="T">The argument's type.</typeparam>
    /// <param name="owner">The argument. If it is null, so is the field.</param>
    /// <param name="read">Reads the member.</param>
    public static AuditValue OfMember<T>(T owner, Func<T, AuditValue> read)
    {
        try
        {
            return owner is null ? default : read(owner);
        }
        catch (Exception)
        {
            return Unread;
        }
    }

    /// <summary>The user name, password, query and fragment of an address are where its secrets are.</summary>
    private static string WithoutCredentials(Uri address) =>
        address.IsAbsoluteUri
            ? address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped)
            : address.OriginalString.Split('?', '#')[0];

    [StructLayout(LayoutKind.Explicit)]
    private struct Bits
    {
        [FieldOffset(0)]
        public long Integer;

        [FieldOffset(8)]
        public long Second;

        [FieldOffset(0)]
        public double Real;

        [FieldOffset(0)]
        public decimal Decimal;

        [FieldOffset(0)]
        public Guid Guid;
    }
}
