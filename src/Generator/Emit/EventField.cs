using AuditGen.Generator.Model;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the field that holds what is known about an event at compile time.</summary>
internal static class EventField
{
    public static string NameIn(Locals locals) => locals["Event"];

    public static void Write(CodeWriter code, Event definition, Locals locals)
    {
        var mark = definition.Mark;
        string[] arguments =
        [
            Literal(mark.EventType),
            $"global::Microsoft.Extensions.Logging.LogLevel.{mark.LevelName ?? "None"}",
            Literal(mark.Action),
            Literal(definition.Operation),
            .. TraitsOf(definition),
            .. definition.Fields.Select(field => Literal(field.Name)),
        ];
        code.Line($"internal static readonly AuditEventDefinition {NameIn(locals)} = new AuditEventDefinition(");
        code.Continuation($"{Join(arguments)});");
        code.Paragraph();
    }

    private static IEnumerable<string> TraitsOf(Event definition) =>
        (definition.UsesCurrentAudit, definition.Mark.WhenChanged) switch
        {
            (true, true) => ["AuditEventTraits.UsesCurrentAudit | AuditEventTraits.WhenChanged"],
            (true, false) => ["AuditEventTraits.UsesCurrentAudit"],
            (false, true) => ["AuditEventTraits.WhenChanged"],
            _ => [],
        };
}
