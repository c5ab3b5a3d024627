using System.Text;
using AuditGen.CompilerServices;

namespace AuditGen.Records;

// The record as a line of text, for providers that print the message and not the state.
internal readonly partial struct RecordState<TFields>
{
    /// <summary>
    /// The formatted message: <c>ROLE_CHANGED success user_id="u1"</c>. Values are in JSON form, so none can break the
    /// line.
    /// </summary>
    public override string ToString()
    {
        var text = new JsonBuffer();
        text.Raw(_layout.Fixed.Headline);
        for (int index = Layout.FirstInMessage, count = Count - 1; index < count; index++)
        {
            var property = this[index];
            text.Raw(' ');
            text.Raw(Encoding.UTF8.GetBytes(property.Key));
            text.Raw('=');
            AuditValue.WriteObject(text, property.Value);
        }

        return text.ToString();
    }

    /// <summary>
    /// Serilog fills a template with the raw values, so a record that could break the line is given as finished text.
    /// </summary>
    private string SafeTemplate() =>
        IsPrintable() ? _layout.Template : ToString().Replace("{", "{{").Replace("}", "}}");

    private bool IsPrintable() =>
        _layout.Fixed.IsPrintable
        && _layout.Remarks is not { IsPrintable: false }
        && _context is not { IsPrintable: false }
        && PrintableText.Is(_traceId);
}
