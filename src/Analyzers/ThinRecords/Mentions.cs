using AuditGen.Analyzers.Misuse;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>The names by which code shows what it does.</summary>
internal static class Mentions
{
    /// <summary>The value without the conversions and awaits around it.</summary>
    public static IOperation Bare(this IOperation operation) =>
        operation switch
        {
            IConversionOperation conversion => conversion.Operand.Bare(),
            IAwaitOperation awaited => awaited.Operation.Bare(),
            IInvocationOperation { TargetMethod.Name: "ConfigureAwait", Instance: { } task } => task.Bare(),
            _ => operation,
        };

    /// <summary>The name of what is called, read or made; empty for anything else.</summary>
    public static string Name(this IOperation operation) =>
        operation.Bare() switch
        {
            IInvocationOperation call => call.TargetMethod.Name,
            IMemberReferenceOperation member => member.Member.Name,
            ILocalReferenceOperation local => local.Local.Name,
            IParameterReferenceOperation parameter => parameter.Parameter.Name,
            IObjectCreationOperation creation => creation.Type?.Name ?? "",
            _ => "",
        };

    public static ImmutableArray<string> NameWords(this IOperation operation) => Words.Split(operation.Name());

    /// <summary>The words of every name in the operation.</summary>
    public static IEnumerable<string> AllWords(this IOperation operation) =>
        operation.DescendantsAndSelf().SelectMany(part => part.NameWords());

    public static bool IsNull(this IOperation operation) =>
        operation.Bare() switch
        {
            IDefaultValueOperation { Type: { } type } when type.CanBeNull() => true,
            var value => value.ConstantValue is { HasValue: true, Value: null },
        };

    /// <summary>The argument that names the field, if this is a call of <c>CurrentAudit.Set</c>.</summary>
    public static IOperation? FieldSet(this IOperation operation) =>
        operation is IInvocationOperation call && call.IsCurrentAudit("Set")
            ? call.Arguments.First(argument => argument.Parameter?.Ordinal == 0).Value
            : null;

    /// <summary>Whether it calls that member of <c>CurrentAudit</c>.</summary>
    public static bool IsCurrentAudit(this IOperation operation, string member) =>
        operation is IInvocationOperation call && call.TargetMethod.Name == member && call.IsOfCurrentAudit();
}
