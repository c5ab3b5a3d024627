using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>Loggers that no list knows, told by their names: a method such as <c>Warn</c> on something called a logger.</summary>
internal static class NamedLoggers
{
    public static bool Contains(IMethodSymbol method)
    {
        var type = Sink.SubjectOf(method);
        return type.Name.Contains("Log") && IsLoggerName(type.Name) && IsLevelName(method.Name);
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

    private static bool IsLoggerName(string name) =>
        Words.Split(name) switch
        {
            var words when words.Contains("logger") => true,
            [.., "log"] => true,
            [.., "log" or "logging", var role] => LogWords.LoggerRoles.Contains(role),
            _ => false,
        };

    private static bool IsLevelName(string name) =>
        Words.Split(name) switch
        {
            ["begin", "scope"] => true,
            [] or ["format", ..] => false,
            var words => words.All(word => LogWords.Levels.Contains(word) || LogWords.Trimmings.Contains(word)),
        };
}
