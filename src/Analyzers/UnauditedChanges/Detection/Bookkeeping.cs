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
    private static bool EndsSpentLock(Write write) =>
        write.Value?.IsBlank() == true && Stems.Attempts.AreIn(FunctionSyntax.NameAround(write.Member));

    // The id of login.User is login.User.Id, or login.UserId.
    private static bool CopiesOwnId(Write write)
    {
        var value = ((write.Value as CastExpressionSyntax)?.Expression ?? write.Value)?.ToString();
        var account = write.Member.Receiver();
        return value == $"{account}.Id" || value == $"{account}Id";
    }
}
