using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Discovery;

/// <summary>Finds out what a marked method's records say.</summary>
internal static class EventReader
{
    /// <summary>The types that are immutable and reach a logger unconverted.</summary>
    private static readonly ImmutableHashSet<string> PlainTypes =
    [
        .. "String Boolean Int32 Int64 Double Decimal Guid DateTime DateTimeOffset TimeSpan".Split(' '),
    ];

    public static Event Read(IMethodSymbol method, AttributeData mark, FieldPlan plan, MarkSource source)
    {
        var types = method.ContainingType.SelfAndContainingTypes().Reverse().Select(type => type.Name);
        var fields = plan.Fields.Select(field => new Field(
            field.Name,
            CodeText.Escape(field.Parameter.Name),
            field.Shape,
            PlainTypeOf(field.Parameter.Type)
        ));
        if (plan.Receiver is { } receiver)
        {
            fields = fields.Prepend(new Field(receiver.Name, Source: null, receiver.Shape, PlainType: null));
        }

        var operation = string.Join(".", types.Append(method.Name));
        var routeSecrets = plan.Withheld.Where(FitsInRoute).Select(parameter => CodeText.Escape(parameter.Name));
        return new(
            EventMark.From(mark),
            operation,
            [.. fields],
            [.. routeSecrets],
            CurrentAuditUses.AreIn(source.Syntax.Declaration, source.CancellationToken)
        );
    }

    private static bool FitsInRoute(IParameterSymbol parameter) =>
        parameter.Type.WithoutNullable() is { Name: "String" or "Guid" or "Int32" or "Int64" } type && type.IsScalar();

    private static string? PlainTypeOf(ITypeSymbol type) =>
        PlainTypes.Contains(type.Name) && type.IsScalar() ? type.Code() : null;
}
