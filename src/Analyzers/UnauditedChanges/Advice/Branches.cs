using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Advice;

/// <summary>Finds the changes that are one branch of a function that mostly does something else.</summary>
internal static class Branches
{
    /// <summary>The node and those around it, inside its function.</summary>
    public static IEnumerable<SyntaxNode> PathTo(SyntaxNode node) =>
        node.AncestorsAndSelf().TakeWhile(ancestor => !FunctionSyntax.IsFunction(ancestor));

    /// <summary>The innermost branch of its function that the node is in.</summary>
    public static SyntaxNode? Around(SyntaxNode node) => PathTo(node).FirstOrDefault(IsBranch);

    /// <summary>Whether the node is in a loop, which may have nothing to run over.</summary>
    public static bool IsInLoop(SyntaxNode node) =>
        PathTo(node).Any(ancestor => ancestor is CommonForEachStatementSyntax or ForStatementSyntax);

    /// <summary>Whether the changes are a side issue of the function, so that most of its calls make none.</summary>
    public static bool HoldAll(Mutator mutator, IReadOnlyList<Evidence> changes)
    {
        var name = FunctionSyntax.TellingName(mutator.Function) + FunctionSyntax.RouteOf(mutator.Function);
        if (IsNamedFor(mutator, changes, name) || changes.Any(IsPurpose))
        {
            return false;
        }

        if (MethodNames.OnlyChecks(name))
        {
            return true;
        }

        var main = changes.Where(change => change.Kind.IsRoleOrPassword() == mutator.ChangesRoleOrPassword).ToList();
        return main.All(change => change.IsConditional)
            && !Stems.Access.AreIn(name)
            && DoesOtherWork(mutator.Function, main);
    }

    private static bool IsNamedFor(Mutator mutator, IReadOnlyList<Evidence> changes, string name)
    {
        var creates =
            Verbs.Making.Starts(Words.Split(name)) && changes.Any(change => change.Kind == ChangeKind.Creation);
        var secures = !mutator.ChangesRoleOrPassword && Stems.Security.AreIn(name) && !Stems.SignIns.AreIn(name);
        return mutator.Promised is not null || creates || secures;
    }

    private static bool IsPurpose(Evidence change) =>
        change.IsName || change is { Kind: ChangeKind.Creation or ChangeKind.Deletion, IsConditional: false };

    private static bool IsBranch(SyntaxNode node) =>
        node switch
        {
            ElseClauseSyntax or SwitchSectionSyntax or SwitchExpressionArmSyntax or CatchClauseSyntax => true,
            StatementSyntax => node.Parent is IfStatementSyntax,
            _ => node.Parent is ConditionalExpressionSyntax choice && choice.Condition != node,
        };

    // Looking the user up, saving and logging are part of any change.
    private static bool DoesOtherWork(SyntaxNode function, List<Evidence> changes)
    {
        var branches = changes.Select(change => Around(change.Node) ?? change.Node).ToList();
        return FunctionSyntax
            .Nodes(function)
            .OfType<ExpressionStatementSyntax>()
            .Where(statement => !branches.Any(branch => branch.Span.IntersectsWith(statement.Span)))
            .Any(statement => IsWork(statement.Expression.WithoutAwait()));
    }

    private static bool IsWork(ExpressionSyntax step) =>
        step is not InvocationExpressionSyntax
        || !(MethodNames.IsSaver(step.Name()) || ApiNames.Asides.Start(step.Name()));
}
