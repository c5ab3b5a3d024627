using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Results;

namespace AuditGen.Generator.Discovery;

/// <summary>Finds out how a marked method's result arrives, and how it shows a failure.</summary>
internal sealed class ResultReader(IMethodSymbol method, MarkSource source)
{
    private readonly ResultShape? _shape = new MethodShape(
        method,
        source.Model,
        source.Syntax.Results,
        source.CancellationToken
    ).Read();

    public MethodResult Read()
    {
        var (kind, value) = Arrival();
        var isOnPage =
            !method.IsStatic
            && method.ContainingType.IsAssignableTo("Microsoft.AspNetCore.Mvc.RazorPages", "PageModel");
        return new(kind, value?.StaticCode(), JudgeOf(kind, value), isOnPage);
    }

    /// <summary>For the result as the framework hands it to a filter.</summary>
    public Judge ReadForEndpoint() => JudgeReader.ReadForEndpoint(_shape, source.Compilation);

    private (ResultKind Kind, ITypeSymbol? Value) Arrival() =>
        method.ReturnType switch
        {
            _ when method.ReturnsVoid => (ResultKind.None, null),
            var type when method.RefKind != RefKind.None || !type.CanBeTypeArgument() => (ResultKind.Reference, type),
            INamedTypeSymbol { TypeArguments: [var result] } task when task.IsTask() => (
                ResultKind.TaskOfValue,
                result
            ),
            var task when task.IsTask() => (task.IsValueType ? ResultKind.ValueTask : ResultKind.Task, null),
            var type => (ResultKind.Value, type),
        };

    private Judge? JudgeOf(ResultKind kind, ITypeSymbol? value)
    {
        if (value is not null)
        {
            return JudgeReader.Read(_shape, source.Compilation);
        }

        return kind == ResultKind.Task && !method.IsAsync ? JudgeReader.ReadForPlainTask(source.Compilation) : null;
    }
}
