using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>
/// Methods that stand for one log message, so that a finding belongs to the call that passes the secret.
/// </summary>
internal static class MessageMethods
{
    public static bool Contains(IMethodSymbol method, ProjectCode code) =>
        LoggerMessageOn(method) is not null || IsEvent(method) || IsWrittenByHand(method, code);

    public static AttributeData? LoggerMessageOn(IMethodSymbol method) =>
        method.GetAttributes().Find(LibraryLoggers.Logging, "LoggerMessageAttribute");

    /// <summary>The shape of what <c>LoggerMessage.Define</c> and <c>DefineScope</c> return.</summary>
    public static bool IsDefinedDelegate(IMethodSymbol invoke)
    {
        if (invoke.Parameters is not [var first, .., var last] || !LibraryLoggers.IsLogger(first.Type))
        {
            return false;
        }

        return last.Type.Is("System", "Exception") || invoke.ReturnType.SpecialType == SpecialType.System_IDisposable;
    }

    /// <summary>
    /// As the runtime sees it, a method of an <c>EventSource</c> that returns nothing is an event unless it says
    /// otherwise.
    /// </summary>
    private static bool IsEvent(IMethodSymbol method)
    {
        const string Tracing = "System.Diagnostics.Tracing";
        if (
            method
            is not {
                ReturnsVoid: true,
                IsStatic: false,
                MethodKind: MethodKind.Ordinary,
                ContainingType.BaseType: { } parent
            }
        )
        {
            return false;
        }

        var isOfSource = parent.SelfAndBaseTypes().Any(type => type.Is(Tracing, "EventSource"));
        return isOfSource && method.GetAttributes().Find(Tracing, "NonEventAttribute") is null;
    }

    /// <summary>Whether the method only hands its parameters to a <c>LoggerMessage.Define</c> delegate.</summary>
    private static bool IsWrittenByHand(IMethodSymbol method, ProjectCode code)
    {
        if (!method.IsExtensionMethod || !LibraryLoggers.IsLogger(Sink.SubjectOf(method)))
        {
            return false;
        }

        if (
            OnlyCallIn(code.SyntaxOf(method, CancellationToken.None))
            is not { Expression: IdentifierNameSyntax callee } call
        )
        {
            return false;
        }

        var members = method.ContainingType.GetMembers(callee.Identifier.ValueText);
        return members is [IFieldSymbol { Type: INamedTypeSymbol { DelegateInvokeMethod: { } invoke } }]
            && IsDefinedDelegate(invoke)
            && method.Parameters.All(parameter => Passes(call, parameter));
    }

    private static InvocationExpressionSyntax? OnlyCallIn(SyntaxNode? declaration) =>
        declaration switch
        {
            MethodDeclarationSyntax { Body.Statements: [ExpressionStatementSyntax only] } => only.Expression,
            MethodDeclarationSyntax { ExpressionBody: { } arrow } => arrow.Expression,
            _ => null,
        } as InvocationExpressionSyntax;

    private static bool Passes(InvocationExpressionSyntax call, IParameterSymbol parameter) =>
        call.ArgumentList.Arguments.Any(argument =>
            argument.Expression is IdentifierNameSyntax name && name.Identifier.ValueText == parameter.Name
        );
}
