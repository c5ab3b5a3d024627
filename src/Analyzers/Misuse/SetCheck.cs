using AuditGen.Records;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Misuse;

/// <summary>
/// Holds a call of <c>CurrentAudit.Set</c> to the rules for parameters. A secret in the value is the flow analysis's to
/// find.
/// </summary>
internal static class SetCheck
{
    public static void Run(SemanticModelAnalysisContext file)
    {
        foreach (var call in CurrentAuditCalls.In(file))
        {
            Run(file, call);
        }
    }

    private static void Run(SemanticModelAnalysisContext context, IInvocationOperation call)
    {
        if (call.TargetMethod.Name != "Set" || Argument(call, 0) is not { } name || Argument(call, 1) is not { } value)
        {
            return;
        }

        var options = context.Options.AnalyzerConfigOptionsProvider.GetOptions(context.FilterTree);
        if (Check(name, value, SecretClassifier.For(options)) is { } finding)
        {
            context.ReportDiagnostic(finding);
        }
    }

    public static string NotAScalar(ITypeSymbol type) =>
        $"'{type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}' is not a scalar or a "
        + "collection of scalars, and objects are never serialised.";

    private static Diagnostic? Check(IOperation name, IOperation value, SecretClassifier secrets)
    {
        if (name.ConstantValue.Value is not string field || !FieldNames.IsValid(field))
        {
            var shown = name.ConstantValue.Value is string text
                ? SymbolDisplay.FormatLiteral(text, quote: true)
                : $"'{name.Syntax}'";
            return Diagnostic.Create(FieldDiagnostics.InvalidName, name.Syntax.GetLocation(), shown);
        }

        if (value.Type is not { } type || type.IsUnresolved())
        {
            return null;
        }

        if (IsSecretByName(field, value, secrets))
        {
            const string Remedy = "Record only that it changed, or put [NotSensitive] on its source if it is not one";
            return Diagnostic.Create(FieldDiagnostics.SecretAsField, value.Syntax.GetLocation(), field, Remedy);
        }

        if (IsRecordable(type))
        {
            return null;
        }

        var cause = $"{NotAScalar(type)} Pass the member that identifies it, such as its Id or Value.";
        return Diagnostic.Create(FieldDiagnostics.Unrecordable, value.Syntax.GetLocation(), field, cause);
    }

    /// <summary>An object's own type is known only at run time, where it is recorded if it is a scalar.</summary>
    private static bool IsRecordable(ITypeSymbol type) => ValueShape.Of(type) is not null && !IsMemory(type);

    private static bool IsMemory(ITypeSymbol type) => type.Items() is (ValueKind.Memory, _);

    /// <summary>
    /// Text under a secret's name is taken for one, unless it is plainly none or is reported as one already.
    /// </summary>
    private static bool IsSecretByName(string field, IOperation value, SecretClassifier secrets)
    {
        if (!value.Type!.HoldsText() || secrets.Names.Of(field) != Secrecy.Certain || value.ConstantValue.HasValue)
        {
            return false;
        }

        if (SourceOf(value) is not { } source)
        {
            return true;
        }

        return !secrets.IsWithheld(source) && source.FindAuditAttribute(AuditAttributes.NotSensitive) is null;
    }

    private static ISymbol? SourceOf(IOperation value) =>
        value switch
        {
            IParameterReferenceOperation parameter => parameter.Parameter,
            ILocalReferenceOperation local => local.Local,
            IMemberReferenceOperation member => member.Member,
            IConditionalAccessOperation conditional => SourceOf(conditional.WhenNotNull),
            ICoalesceOperation coalesce => SourceOf(coalesce.Value),
            _ => null,
        };

    /// <summary>The argument as it is written, before its conversion to the parameter's type.</summary>
    private static IOperation? Argument(IInvocationOperation call, int ordinal)
    {
        var value = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal)?.Value;
        return value is IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion
            ? conversion.Operand
            : value;
    }
}
