using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>A member that is given a value.</summary>
/// <param name="Member">The member; for <c>table[key] = …</c>, the table.</param>
/// <param name="Value">The value, or null for <c>++</c>, <c>--</c> and an <c>out</c> or <c>ref</c> argument.</param>
internal readonly record struct Write(ExpressionSyntax Member, ExpressionSyntax? Value)
{
    public string Name => Member.Name();

    public bool IsToElement => Member.Parent is ElementAccessExpressionSyntax;

    /// <summary>The <c>new</c> or <c>with</c> expression, if this is part of an initializer.</summary>
    public ExpressionSyntax? Creation =>
        (Value?.Parent?.Parent as InitializerExpressionSyntax)?.Parent as ExpressionSyntax;

    /// <summary>The row in <c>db.Entry(row).State = EntityState.Deleted</c>, if this is such a write.</summary>
    public ExpressionSyntax? TrackedRow
    {
        get
        {
            var setsState = Name == "State" && ApiNames.ChangedStates.Contains(Value.Name());
            var entry = setsState ? Member.Receiver() : null;
            return ApiNames.Entries.Contains(entry.Name()) ? entry!.Arguments().FirstOrDefault() : null;
        }
    }

    public Evidence AsEvidence(ChangeKind kind, SourceFile file) =>
        Storage.EvidenceOf(kind, $"writes {file.Describe(Member)}", Member, Member, file);
}
