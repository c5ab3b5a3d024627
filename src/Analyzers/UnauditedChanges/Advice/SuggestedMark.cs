using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Advice;

/// <summary>The mark that suits a function's changes.</summary>
/// <param name="Event">The event's name.</param>
/// <param name="Changes">All that the mark will answer for.</param>
/// <param name="WhenChanged">Whether the record should wait for a change.</param>
/// <param name="Unobserved">The changes that the function must then report itself, as no store will.</param>
internal sealed record SuggestedMark(
    string Event,
    IReadOnlyList<Evidence> Changes,
    bool WhenChanged,
    IReadOnlyList<Evidence> Unobserved
)
{
    public string Attribute =>
        WhenChanged ? $"AuditEvent(\"{Event}\", WhenChanged = true)" : $"AuditEvent(\"{Event}\")";

    public static SuggestedMark For(Mutator mutator, ChangeAnalysis analysis, CancellationToken cancellationToken)
    {
        List<Evidence> changes = [.. mutator.Evidence, .. analysis.BelowOf(mutator, cancellationToken)];
        var name = EventOf(mutator, changes);
        var unobserved = changes.Where(change => !analysis.Observers.WillSee(change)).ToList();

        // A mark that waits for a change that nothing reports would hide it.
        var waits = Branches.HoldAll(mutator, changes) && unobserved.All(CanBeReported);
        return new(name, changes, waits, waits ? unobserved : []);
    }

    /// <summary>The statement after which the change has been made, if one can be put there.</summary>
    public static StatementSyntax? StatementOf(Evidence change)
    {
        var statement = Branches.PathTo(change.Node).OfType<StatementSyntax>().FirstOrDefault();
        return statement is ExpressionStatementSyntax or LocalDeclarationStatementSyntax ? statement : null;
    }

    private static bool CanBeReported(Evidence change)
    {
        if (change.Kind == ChangeKind.Impersonation || StatementOf(change) is not { } statement)
        {
            return false;
        }

        // The report comes whenever the statement has run, so the change must too: not so in a ?: or a helper's branch.
        if (Branches.Around(change.Node) is { } branch)
        {
            return branch.Span.Contains(statement.Span);
        }

        return !change.IsConditionalWithin && MethodNames.OnlyChecks(FunctionSyntax.NameAround(statement));
    }

    private static string EventOf(Mutator mutator, List<Evidence> changes)
    {
        var kinds = changes.Select(change => change.Kind).Distinct().ToList();
        if (CreatesAccount(mutator, changes))
        {
            return Wording.EventOf(ChangeKind.Creation);
        }

        if (mutator.Promised == ChangeKind.Deletion)
        {
            return Wording.EventOf(ChangeKind.Deletion);
        }

        if (kinds.Where(IsWholeAccount).ToList() is [var whole])
        {
            return Wording.EventOf(whole);
        }

        if (kinds.Contains(ChangeKind.Role) && kinds.Contains(ChangeKind.Password))
        {
            return Wording.RoleAndPasswordEvent;
        }

        // A reset that also unlocks the account is still a reset.
        var isNamedForMain = mutator.Promised == kinds[0];
        return kinds.Count == 1 || isNamedForMain ? Wording.EventOf(kinds[0]) : Wording.MixedEvent;
    }

    private static bool CreatesAccount(Mutator mutator, List<Evidence> changes)
    {
        var name = FunctionSyntax.TellingName(mutator.Function);
        var registers = AccountDeeds.Registers(name) && changes.Exists(change => change.Kind == ChangeKind.Password);

        // A method named for an update may build the whole row anew.
        var storesNew = changes.Exists(change => change.IsOfNewAccount) && !Verbs.OfPasswords.Starts(Words.Split(name));
        return registers || storesNew || mutator.Promised == ChangeKind.Creation;
    }

    private static bool IsWholeAccount(ChangeKind kind) =>
        kind is ChangeKind.Creation or ChangeKind.Deletion or ChangeKind.Impersonation;
}
