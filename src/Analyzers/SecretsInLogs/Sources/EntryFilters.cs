using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Tells code that takes every entry of a collection from code that picks some, which is taken to leave the secrets
/// out.
/// </summary>
internal static class EntryFilters
{
    /// <summary>How many variables a collection is followed through.</summary>
    private const int MaxVariables = 3;

    public static bool IsTakenWhole(SyntaxNode collection) => IsTakenWhole(collection, MaxVariables);

    /// <summary>Whether the code may tell one entry from another.</summary>
    public static bool AreIn(SyntaxNode code) => code.DescendantNodesAndSelf().Any(IsFilter);

    private static bool IsTakenWhole(SyntaxNode collection, int variables)
    {
        collection = collection.WithWrappers();
        if (Origins.UsesOfVariable(collection) is { } uses)
        {
            return variables > 0 && uses.All(use => IsOnlyCounted(use) || IsTakenWhole(use, variables - 1));
        }

        return collection.Parent switch
        {
            CommonForEachStatementSyntax loop => !AreIn(loop.Statement),
            FromClauseSyntax { Parent: { } query } => !AreIn(query),
            MemberAccessExpressionSyntax access when access.Expression == collection => IsQueriedWhole(
                access,
                variables
            ),
            ElementAccessExpressionSyntax element => IsReadForEachKey(element),
            ArgumentSyntax or InterpolationSyntax or BinaryExpressionSyntax => true,
            AnonymousObjectMemberDeclaratorSyntax or InitializerExpressionSyntax => true,
            AssignmentExpressionSyntax assignment => assignment.Right == collection,
            _ => false,
        };
    }

    private static bool IsOnlyCounted(SyntaxNode collection) =>
        collection.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Count" or "Keys" or "AllKeys" };

    private static bool IsQueriedWhole(MemberAccessExpressionSyntax access, int variables)
    {
        var name = access.Name.Identifier.ValueText;
        if (access.Parent is not InvocationExpressionSyntax query)
        {
            return name == "Values" && IsTakenWhole(access, variables);
        }

        if (AreIn(query.ArgumentList))
        {
            return false;
        }

        var endsQuery = SecretCarriers.WholeConsumers.Contains(name);
        var keepsAll = SecretCarriers.WholeQueries.Contains(name) || IsBlindWhere(query);
        return endsQuery || (keepsAll && IsTakenWhole(query, variables));
    }

    /// <summary>For <c>foreach (var key in all.Keys) Log(all[key])</c>.</summary>
    private static bool IsReadForEachKey(ElementAccessExpressionSyntax element)
    {
        var key = element.ArgumentList.Arguments.ToString();
        var loop = element
            .Ancestors()
            .OfType<ForEachStatementSyntax>()
            .FirstOrDefault(loop => loop.Identifier.Text == key);
        return loop?.Expression is MemberAccessExpressionSyntax keys
            && IsOnlyCounted(keys.Expression)
            && !AreIn(loop.Statement);
    }

    private static bool IsFilter(SyntaxNode node) =>
        node switch
        {
            IfStatementSyntax choice => !IsBlindToKeys(choice.Condition),
            ConditionalExpressionSyntax choice => !IsBlindToKeys(choice.Condition),
            WhereClauseSyntax clause => !IsBlindToKeys(clause.Condition),
            SwitchStatementSyntax or SwitchExpressionSyntax => true,
            InvocationExpressionSyntax call => call.MethodName().StartsWithAny(SecretCarriers.FilterPrefixes)
                && !IsBlindWhere(call),
            _ => false,
        };

    private static bool IsBlindWhere(InvocationExpressionSyntax call) =>
        call.MethodName() == "Where"
        && call.ArgumentList.Arguments is [{ Expression: LambdaExpressionSyntax { ExpressionBody: { } condition } }]
        && IsBlindToKeys(condition);

    /// <summary>Whether the condition only asks if there is a value, if it is a new one, or if the log is on.</summary>
    private static bool IsBlindToKeys(ExpressionSyntax condition) =>
        condition
            .DescendantNodesAndSelf(IsMadeOfTests)
            .Where(part => !IsMadeOfTests(part))
            .All(test => test.DescendantTokens().Any(token => SecretCarriers.BlindTests.Contains(token.Text)));

    private static bool IsMadeOfTests(SyntaxNode condition) =>
        condition.Kind()
            is SyntaxKind.LogicalAndExpression
                or SyntaxKind.LogicalOrExpression
                or SyntaxKind.LogicalNotExpression
                or SyntaxKind.ParenthesizedExpression;
}
