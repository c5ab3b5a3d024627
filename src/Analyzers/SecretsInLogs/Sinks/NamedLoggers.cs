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
        IsLoggerName(Sink.SubjectOf(method).Name) && MayWrite(method) ? ByName(Sink.For(method), method) : null;

    /// <summary>Whether a call to the method may be a log by what it is called on.</summary>
    public static bool MayBeByReceiver(IMethodSymbol method) =>
        method.MethodKind == MethodKind.DelegateInvoke || MayWrite(method);

    /// <summary>By the name of the variable that holds it, which may also be a delegate: <c>log(text)</c>.</summary>
    public static Sink? OfReceiver(IMethodSymbol method, IOperation receiver)
    {
        if (method.Parameters.IsEmpty || receiver.ReferencedSymbol()?.Name is not { } name)
        {
            return null;
        }

        var logs =
            method.MethodKind == MethodKind.DelegateInvoke
                ? method.ReturnsVoid && IsLogDelegateName(name)
                : IsLoggerName(name) && MayWrite(method) && !Printers.IsFramework(method.ContainingType);
        return logs ? ByName(new($"{name}.{method.Name}"), method) : null;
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
        return isConsole || (IsLoggerName(receiver) && IsWriterName(method)) ? new($"{receiver}.{method}") : null;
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

    /// <summary>Where only its name is known, a logger's method must speak of a level or of logging.</summary>
    public static bool IsWriterName(string name)
    {
        var words = Words.Split(name);
        var speaksOfWriting = words is ["log", ..] || words.Any(LogWords.Levels.Contains);
        return IsLevelName(name) || (speaksOfWriting && !Manages(name) && words is not ["is" or "format", ..]);
    }

    /// <summary>Whether a parameter or member of that name takes what an entry says.</summary>
    public static bool IsMessageName(string name) =>
        Words.Split(name) is [.., var last] && LogWords.Messages.Contains(last);

    private static Sink ByName(Sink sink, IMethodSymbol method)
    {
        var writesAll = method.MethodKind == MethodKind.DelegateInvoke || IsLevelName(method.Name);
        return sink with { IsByName = true, WritesOnlyMessages = !writesAll };
    }

    private static bool MayWrite(IMethodSymbol method) => IsLevelName(method.Name) || TakesMessage(method);

    /// <summary>
    /// Whatever it is called, a logger's method that is given a message and returns nothing writes it.
    /// </summary>
    private static bool TakesMessage(IMethodSymbol method)
    {
        var returnsNothing =
            method.ReturnsVoid || method.ReturnType is INamedTypeSymbol { Name: "Task" or "ValueTask", Arity: 0 };
        if (!returnsNothing || method.MethodKind != MethodKind.Ordinary)
        {
            return false;
        }

        // What an extension of a library's logger writes, its body shows.
        if (method.IsExtensionMethod && LibraryLoggers.IsOfLibrary(Sink.SubjectOf(method)))
        {
            return false;
        }

        return method.Parameters.Any(parameter => IsMessageName(parameter.Name)) && !Manages(method.Name);
    }

    /// <summary>For <c>ClearErrors</c>, and for <c>AddSecret</c>, which tells a logger what to mask.</summary>
    private static bool Manages(string method)
    {
        var words = Words.Split(method);
        var isAboutMasking = words.Any(LogWords.Sanitizing.Contains) || words is ["add", .., "secret" or "secrets"];
        return isAboutMasking || (words is [var verb, ..] && LogWords.Managing.Contains(verb));
    }

    private static bool IsLevelName(string name) =>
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
