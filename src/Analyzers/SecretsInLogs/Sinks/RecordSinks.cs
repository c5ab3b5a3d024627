using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Secrets;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>A parameter of a marked method, or a chain of its members, that the audit record holds.</summary>
internal sealed record RecordedField(int Ordinal, ImmutableArray<string> Members, Sink Sink);

/// <summary>Knows what the audit record of a marked method or declared event holds.</summary>
internal sealed class RecordSinks(Compilation compilation, SecretClassifier classifier, ProjectCode code)
{
    private readonly ConcurrentDictionary<IMethodSymbol, ImmutableArray<RecordedField>> _fields = new(
        SymbolEqualityComparer.Default
    );

    public ImmutableArray<RecordedField> Of(IMethodSymbol method)
    {
        method = method.OriginalDefinition;
        return _fields.TryGetValue(method, out var found) ? found : _fields[method] = Plan(method);
    }

    /// <summary>The fields that a call fills, where the mark may stand on the method's one implementation.</summary>
    public ImmutableArray<RecordedField> FilledBy(IMethodSymbol method, CancellationToken cancellationToken) =>
        Of(method) is { IsEmpty: false } fields ? fields : Of(code.Implementation(method, cancellationToken));

    private ImmutableArray<RecordedField> Plan(IMethodSymbol method)
    {
        if (method.FindAuditAttribute(AuditAttributes.Event) is not { } mark)
        {
            return [];
        }

        var sink = new Sink($"the audit record {mark.Text()}", NeedsValue: !method.IsDeclaredEvent());
        return
        [
            .. FieldPlan
                .Of(method, compilation, classifier)
                .Fields.Select(field => new RecordedField(
                    field.Parameter.Ordinal,
                    [.. MembersRead(field.Shape)],
                    sink
                )),
        ];
    }

    private static IEnumerable<string> MembersRead(ValueShape? shape)
    {
        for (; shape is not null; shape = shape.Inner)
        {
            if (shape is { Kind: ValueKind.Member, Member: { } member })
            {
                yield return member;
            }
        }
    }
}
