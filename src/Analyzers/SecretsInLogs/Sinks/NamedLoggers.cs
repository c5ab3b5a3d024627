using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>
/// Loggers that no list knows, told by their names: a method such as <c>Warn</c> on something called a logger.
/// </summary>
internal static class NamedLoggers
{
    /// <summary>By the name of its type.</summary>
    public static Sink? Of(IMethodSymbol method) =>
        IsLoggerName(Sink.SubjectOf(method).Name) && IsLevelName(method.Name)
            ? Sink.For(method) with
            {
                IsByName = true,
            }
            : null;

    /// <summary>Whether a call to the method may be a log by what it is called on.</summary>
    public static bool MayBeByReceiver(IMethodSymbol method) =>
        method.MethodKind == MethodKind.DelegateInvoke || IsLevelName(method.Name);

    /// <summary>By the name of the variable that holds it, which may also be a delegate: <c>log(text)</c>.</summary>
    public static Sink? OfReceiver(IMethodSymbol method, IOperation receiver)
    {
        if (method.Parameters.IsEmpty || !MayBeByReceiver(method) || receiver.ReferencedSymbol()?.Name is not { } name)
        {
            return null;
        }

        var logs =
            method.MethodKind == MethodKind.DelegateInvoke
                ? method.ReturnsVoid && IsLogDelegateName(name)
                : IsLoggerName(name) && !Printers.IsFramework(method.ContainingType);
        return logs ? new Sink($"{name}.{method.Name}") { IsByName = true } : null;
    }

    /// <summary>A call that does not bind, or is dynamic, and reads like <c>logger.Warn(…)</c>.</summary>
    public static Sink? OfUnbound(SyntaxNode syntax)
    {
        if (syntax is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access })
        {
            return null;
        }

        var (receiver, method) = (access.Expression.GetLastToken().ValueText, access.Name.Identifier.ValueText);
        var isConsole = receiver == "Console" && method is "Write" or "WriteLine";
        return isConsole || (IsLoggerName(receiver) && IsLevelName(method)) ? new($"{receiver}.{method}") : null;
    }

    /// <summary>The logger whose code this is. What a logger serializes it writes, wherever that may be.</summary>
    public static Sink? Around(SyntaxNode node) =>
        node.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.ValueText is { } type && IsLoggerName(type)
            ? new(type)
            : null;

    public static bool IsLoggerName(string name) =>
        Words.Split(name) switch
        {
            var words when words.Contains("logger") => true,
            [.., var last] when LogWords.Loggers.Contains(last) => true,
            [.., "log" or "logging", var role] => LogWords.LoggerRoles.Contains(role),
            _ => false,
        };

    public static bool IsLevelName(string name) =>
        Words.Split(name) switch
        {
            ["begin", "scope"] => true,
            [] or ["format", ..] => false,
            [var verb, "log" or "entry" or "event", ..] words when LogWords.Adding.Contains(verb) => words
                .Skip(2)
                .All(IsLevelWord),
            var words => words.All(IsLevelWord) || words is ["log" or "write", "entry" or "event"],
        };

    private static bool IsLevelWord(string word) => LogWords.Levels.Contains(word) || LogWords.Trimmings.Contains(word);

    private static bool IsLogDelegateName(string name) =>
        IsLoggerName(name) || (Words.Split(name) is ["log", ..] && IsLevelName(name));
}
