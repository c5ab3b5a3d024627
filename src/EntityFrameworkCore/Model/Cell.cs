using System.Globalization;
using System.Text.Json;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>The value of one column in one row.</summary>
internal sealed class Cell(IPropertyBase column, object? value)
{
    public object? Value => value;

    /// <summary>The value as a record would show it, and as it is compared. Null for an empty one.</summary>
    public string? Text { get; } = column is IProperty property ? TextOf(Readable(property, value)) : null;

    /// <summary>Whether it stands in for a key that the database has yet to give.</summary>
    public bool IsTemporary { get; init; }

    /// <summary>Whether values of this type say what they are without a converter.</summary>
    public static bool IsPlain(Type? type) =>
        type is null || type == typeof(string) || type.IsPrimitive || type.IsAssignableTo(typeof(IFormattable));

    public static string? TextOf(object? value) =>
        value switch
        {
            null or "" or byte[] { Length: 0 } => null,
            string text => text,
            byte[] bytes => Convert.ToHexString(bytes),
            DateTimeOffset moment => TextOf(moment.UtcDateTime),
            DateTime { Kind: DateTimeKind.Local } moment => TextOf(moment.ToUniversalTime()),
            // Whole seconds, since databases round the rest.
            DateTime moment => moment.ToString("yyyy-MM-ddTHH:mm:ssZ", CultureInfo.InvariantCulture),
            IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
            _ when value.ToString() is { } text && text != value.GetType().ToString() => text,
            _ => JsonSerializer.Serialize(value),
        };

    private static object? Readable(IProperty column, object? value)
    {
        var converter = column.GetValueConverter() ?? column.FindTypeMapping()?.Converter;
        return converter is null || IsPlain(value?.GetType()) ? value : converter.ConvertToProvider(value);
    }
}
