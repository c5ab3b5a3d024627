using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>The writes to what secures an account that leave it as it was.</summary>
internal static class Bookkeeping
{
    public static bool Includes(Write write, ChangeKind kind) =>
        Values.Tidies(write)
        || (kind is ChangeKind.Email or ChangeKind.UserName && FillsResult(write))
        || (kind == ChangeKind.Lock && EndsSpentLock(write))
        || (kind == ChangeKind.ExternalLogin && CopiesOwnId(write));

    /// <summary>Whether the call is one such as <c>Unlock()</c>, by which a check ends an expired lock.</summary>
    public static bool LiftsExpiredLock(ExpressionSyntax call) =>
        Verbs.Lifting.Starts(Words.Split(call.Name())) && NoticesExpiry(call);

    private static bool NoticesExpiry(SyntaxNode change)
    {
        var function = FunctionSyntax.NameAround(change);
        if (!MethodNames.IsQuestion(function) && !MethodNames.OnlyChecks(function))
        {
            return false;
        }

        return change.FirstAncestorOrSelf<IfStatementSyntax>() is { } choice
            && choice.Statement.Span.Contains(change.Span)
            && choice.Condition.DescendantNodesAndSelf().Any(ComparesWithNow);
    }

    // A method that fills in a variable and only returns it converts or builds an object.
    private static bool FillsResult(Write write)
    {
        if (write.Member.Receiver() is not { } variable || variable.DeclaredValue() is null || Saves.Follow(variable))
        {
            return false;
        }

        return FunctionSyntax.Enclosing(variable) is { } function
            && FunctionSyntax.Body(function) is BlockSyntax { Statements: [.., ReturnStatementSyntax last] }
            && last.Expression.Name() == variable.Name();
    }

    // Whoever got in was no longer locked out.
    private static bool EndsSpentLock(Write write)
    {
        var clears = write.Value?.IsBlank() == true;
        var goesWithCount = clears && Stems.Attempts.AreIn(FunctionSyntax.NameAround(write.Member));
        var lifts = clears || AccountNouns.Usable.Overlaps(Words.Split(write.Value.Name()));
        return goesWithCount || (lifts && NoticesExpiry(write.Member));
    }

    private static bool ComparesWithNow(SyntaxNode node) =>
        node is BinaryExpressionSyntax { OperatorToken.Text: "<" or "<=" or ">" or ">=" } comparison
        && (Stems.Now.AreIn(comparison.Left.Name()) || Stems.Now.AreIn(comparison.Right.Name()));

    // The id of login.User is login.User.Id, or login.UserId.
    private static bool CopiesOwnId(Write write)
    {
        var value = ((write.Value as CastExpressionSyntax)?.Expression ?? write.Value)?.ToString();
        var account = write.Member.Receiver();
        return value == $"{account}.Id" || value == $"{account}Id";
    }
}
