using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>Decides whether a caller answers for what its callee logs.</summary>
internal static class Blame
{
    /// <summary>
    /// It does not for one of the project's objects handed to another class: a shared client that logs any request
    /// would be reported at every one of its callers.
    /// </summary>
    public static bool IsCallers(Call call, Operand operand) => IsWithinOneType(call) || IsText(operand.Parameter);

    private static bool IsWithinOneType(Call call) =>
        call.Method.MethodKind is MethodKind.LocalFunction or MethodKind.AnonymousFunction
        || call.Operation.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.ValueText
            == call.Method.ContainingType.Name;

    private static bool IsText(IParameterSymbol? parameter) =>
        parameter is not null
        && (parameter.Type.HoldsText() || Operand.LosesType(parameter) || Carriers.IsCarrier(parameter.Type));
}
