using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>Decides whether a caller answers for what its callee logs.</summary>
internal static class Blame
{
    /// <summary>
    /// It does for its arguments, but for an HTTP request of the project's own making: a shared client that logs any
    /// address would be reported at every one of its callers. What another class holds is that class's to answer for.
    /// </summary>
    public static bool IsCallers(Call call, Operand operand) =>
        IsWithinOneType(call) || (operand.Parameter is { } parameter && !IsOwnRequest(parameter.Type));

    private static bool IsWithinOneType(Call call)
    {
        if (call.Method.MethodKind is MethodKind.LocalFunction or MethodKind.AnonymousFunction)
        {
            return true;
        }

        var caller = call.Operation.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        return caller?.Identifier.ValueText == call.Method.ContainingType.Name;
    }

    private static bool IsOwnRequest(ITypeSymbol type) =>
        type.Name.Contains("Request")
        && !Carriers.IsCarrier(type)
        && type.SelfAndBaseTypes()
            .SelectMany(owner => owner.GetMembers())
            .Any(member => SecretCarriers.RequestParts.Contains(member.Name));
}
