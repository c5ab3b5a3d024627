using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.LogSwitches;

/// <summary>Tells whether code runs only under some condition, which may well be "in development".</summary>
internal static class Guards
{
    public static bool Surround(SyntaxNode node) => IsUnderDirective(node) || node.AncestorsAndSelf().Any(IsGuarded);

    private static bool IsUnderDirective(SyntaxNode node)
    {
        var open = 0;
        var directive = ((CSharpSyntaxNode)node.SyntaxTree.GetRoot()).GetFirstDirective();
        for (; directive is not null && directive.SpanStart < node.SpanStart; directive = directive.GetNextDirective())
        {
            open += directive is IfDirectiveTriviaSyntax ? 1 : 0;
            open -= directive is EndIfDirectiveTriviaSyntax ? 1 : 0;
        }

        return open > 0;
    }

    private static bool IsGuarded(SyntaxNode node) =>
        node.Parent switch
        {
            IfStatementSyntax choice when choice.Statement == node => !HoldsInProduction(choice.Condition),
            ElseClauseSyntax or ConditionalExpressionSyntax => true,
            SwitchSectionSyntax or SwitchExpressionArmSyntax => SpeaksOfDevelopment(
                node.Parent.Parent!.ChildNodes().First()
            ),
            BlockSyntax block => block.Statements.TakeWhile(earlier => earlier != node).Any(LeavesEarly),
            MethodDeclarationSyntax method => IsForDevelopment(method),
            _ => false,
        };

    /// <summary>
    /// For <c>if (!options.IsConfigured)</c>, <c>if (host.IsProduction())</c> and <c>if (!host.IsDevelopment())</c>.
    /// </summary>
    private static bool HoldsInProduction(ExpressionSyntax condition) =>
        condition switch
        {
            InvocationExpressionSyntax test => test.MethodName() == "IsProduction",
            PrefixUnaryExpressionSyntax { Operand: InvocationExpressionSyntax test } => test.MethodName()
                == "IsDevelopment",
            PrefixUnaryExpressionSyntax { Operand: MemberAccessExpressionSyntax test } => test.Name.Identifier.ValueText
                == "IsConfigured",
            _ => false,
        };

    private static bool LeavesEarly(StatementSyntax statement) =>
        statement is IfStatementSyntax guard
        && guard.Statement.DescendantNodesAndSelf().Any(node => node is ReturnStatementSyntax)
        && SpeaksOfDevelopment(guard.Condition);

    /// <summary>
    /// For <c>ConfigureDevelopmentServices</c>, <c>[Conditional("DEBUG")]</c> and a design-time factory.
    /// </summary>
    private static bool IsForDevelopment(MethodDeclarationSyntax method) =>
        IsDevelopmentName(method.Identifier)
        || method.AttributeLists.Any(SpeaksOfDevelopment)
        || (method.Parent is TypeDeclarationSyntax { BaseList: { } bases } && SpeaksOfDevelopment(bases));

    private static bool SpeaksOfDevelopment(SyntaxNode node) => node.DescendantTokens().Any(IsDevelopmentName);

    private static bool IsDevelopmentName(SyntaxToken token) =>
        Words.Split(token.ValueText).Any(LogSwitchNames.Environments.Contains);
}
