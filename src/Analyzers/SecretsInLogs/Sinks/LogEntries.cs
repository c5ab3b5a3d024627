using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>
/// An application's own log entries: a row of its log table, or what a logger hands a lambda to fill.
/// </summary>
internal static class LogEntries
{
    /// <summary>For <c>new AuditLog { Details = text }</c>.</summary>
    public static Sink? OfMember(IPropertySymbol member) =>
        IsEntry(member.ContainingType) && NamedLoggers.IsMessageName(member.Name)
            ? new($"{member.ContainingType.Name}.{member.Name}")
            : null;

    /// <summary>For <c>logger.Warn(entry => entry.WriteProperty("key", text))</c>.</summary>
    public static Sink? OfFilling(IMethodSymbol method, IOperation call)
    {
        if (!Carriers.IsWriter(method.Name) && !method.Name.StartsWith("With", StringComparison.Ordinal))
        {
            return null;
        }

        if (call.Syntax.FirstAncestorOrSelf<LambdaExpressionSyntax>() is not { Parent.Parent.Parent: { } log } lambda)
        {
            return null;
        }

        return EntryOf(lambda) == call.Syntax.GetFirstToken().ValueText ? NamedLoggers.OfUnbound(log) : null;
    }

    private static string? EntryOf(LambdaExpressionSyntax lambda) =>
        lambda switch
        {
            SimpleLambdaExpressionSyntax { Parameter: var only } => only.Identifier.ValueText,
            ParenthesizedLambdaExpressionSyntax { ParameterList.Parameters: [.., var last] } =>
                last.Identifier.ValueText,
            _ => null,
        };

    private static bool IsEntry(ITypeSymbol? type)
    {
        if (type is null || !type.Name.Contains("Log") || Printers.IsFramework(type))
        {
            return false;
        }

        return Words.Split(type.Name) switch
        {
            [.., "log"] => true,
            [.., "log", var last] => LogWords.Entries.Contains(last),
            _ => false,
        };
    }
}
