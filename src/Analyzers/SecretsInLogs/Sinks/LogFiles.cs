using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>Writers and files that are a log: the console's, and those whose name or path says so.</summary>
internal static class LogFiles
{
    /// <summary>From a writer to its stream, to that stream's path, to the folder in it.</summary>
    private const int Steps = 3;

    /// <summary>For <c>File.AppendAllText("app.log", text)</c>.</summary>
    public static Sink? Of(IMethodSymbol method, IOperation call, AsWritten asWritten)
    {
        if (!method.Name.StartsWithAny(LogWords.FileWriterPrefixes) || !method.ContainingType.Is("System.IO", "File"))
        {
            return null;
        }

        var path = (call as IInvocationOperation)?.Arguments.FirstOrDefault(argument =>
            argument.Parameter?.Ordinal == 0
        );
        return path is not null && IsLog(asWritten(path.Value).Syntax) ? new($"File.{method.Name}") : null;
    }

    /// <summary>For <c>log.WriteLine(text)</c>.</summary>
    public static Sink? OfWriter(IMethodSymbol method, IOperation writer)
    {
        if (!method.Name.StartsWith("Write", StringComparison.Ordinal) || !IsWriter(writer.Type))
        {
            return null;
        }

        if (writer.ReferencedSymbol() is { ContainingType: var owner } stream && owner.Is("System", "Console"))
        {
            return new($"Console.{stream.Name}.{method.Name}", ListsElements: false);
        }

        var isBytes = writer.Type.IsAssignableTo("System.IO", "Stream");
        return IsLog(writer.Syntax) ? new($"{writer.Type!.Name}.{method.Name}", ListsElements: isBytes) : null;
    }

    /// <summary>Whether a writer or a path, or what it was made of, is named like a log.</summary>
    public static bool IsLog(SyntaxNode destination) => Origins.Of(destination, Steps).Any(NamesLog);

    /// <summary>Whether an identifier or a path speaks of a log, and not of logging in or out.</summary>
    private static bool SpeaksOfLog(string text)
    {
        var words = Words.Split(text);
        var following = words.Skip(1).Append("");
        return words
            .Zip(following, (word, next) => LogWords.Logs.Contains(word) && !LogWords.NotAfterLog.Contains(next))
            .Contains(true);
    }

    /// <summary>What is written to a <c>StringWriter</c> is followed like any other text.</summary>
    private static bool IsWriter(ITypeSymbol? type) =>
        type is { Name: not "StringWriter" }
        && (type.IsAssignableTo("System.IO", "TextWriter") || type.IsAssignableTo("System.IO", "Stream"));

    private static bool NamesLog(SyntaxToken token)
    {
        if (token.ValueText == "Console" && token.Parent?.Parent is MemberAccessExpressionSyntax stream)
        {
            return LogWords.ConsoleStreams.Contains(stream.Name.Identifier.ValueText);
        }

        return (token.IsName() || token.IsText()) && SpeaksOfLog(token.ValueText);
    }
}
