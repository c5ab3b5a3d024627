using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Flow.Calls;

/// <summary>Decides who answers for what a callee logs.</summary>
internal static class Blame
{
    /// <summary>The caller does for its arguments. What another class holds is that class's to answer for.</summary>
    public static bool IsCallers(Call call, Operand operand) =>
        IsWithinOneType(call) || (operand.Parameter is { } parameter && !IsOwnRequest(parameter.Type));

    /// <summary>
    /// A shared client does for the HTTP requests of the project's own making. It logs any address, and would otherwise
    /// be reported at every one of its callers.
    /// </summary>
    public static bool IsClients(Call call, Operand operand) =>
        operand.Parameter is not null && !IsCallers(call, operand);

    public static bool IsAnyones(Call call, Operand operand) => IsCallers(call, operand) || IsClients(call, operand);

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
