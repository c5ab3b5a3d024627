using System.Text.Json;

namespace AuditGen.TestKit;

public static class RecordText
{
    /// <summary>
    /// The record without what every record has, as <c>success user_id="u1" days=2</c>. Values are as they stand in the
    /// JSON.
    /// </summary>
    public static string Summary(this AuditRecord record)
    {
        using var json = JsonDocument.Parse(record.Json);
        var values = json
            .RootElement.EnumerateObject()
            .Where(property =>
                property.Name is not ("timestamp" or "level" or "event_type" or "outcome" or "operation")
            )
            .Select(property => $" {property.Name}={property.Value.GetRawText()}");
        return json.RootElement.GetProperty("outcome").GetString() + string.Concat(values);
    }

    /// <summary>One summary a line.</summary>
    public static string Summary(this IEnumerable<AuditRecord> records) => string.Join('\n', records.Select(Summary));
}
