using AuditGen.Analyzers.SecretsInLogs.LogSwitches;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.CodeFixes.SecretsInLogs;

/// <summary>The edit that turns off a switch which lets secrets into the log.</summary>
internal static class SwitchEdits
{
    public static bool IsSwitch(Diagnostic diagnostic) =>
        diagnostic.Properties.ContainsKey(LogSwitchAnalyzer.OffProperty);

    public static TextChange? For(Diagnostic diagnostic, SyntaxNode root)
    {
        var span = diagnostic.Location.SourceSpan;
        return diagnostic.Properties[LogSwitchAnalyzer.OffProperty] switch
        {
            null => null,
            "" => Removal(root.FindNode(span).FirstAncestorOrSelf<StatementSyntax>()!),
            var off => new(span, off),
        };
    }

    /// <summary>
    /// A statement on a line of its own takes the line with it. Comments and directives before it stay.
    /// </summary>
    private static TextChange Removal(StatementSyntax statement)
    {
        var lines = statement.SyntaxTree.GetText().Lines;
        var line = lines.GetLineFromPosition(statement.SpanStart);
        var isAlone = line.ToString().Trim() == statement.ToString();
        return new(isAlone ? line.SpanIncludingLineBreak : statement.Span, "");
    }
}
