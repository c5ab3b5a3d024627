using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>Reads the parts of an expression.</summary>
internal static class Expressions
{
    private static readonly ConditionalWeakTable<BlockSyntax, ILookup<string, VariableDeclaratorSyntax>> LocalsByBlock =
        new();

    /// <summary>
    /// The last name: <c>Add</c> for <c>user.Roles.Add</c> or a call of it. Empty where there is none.
    /// </summary>
    public static string Name(this ExpressionSyntax? expression) =>
        (expression is InvocationExpressionSyntax call ? call.Expression : expression) switch
        {
            SimpleNameSyntax name => name.Identifier.ValueText,
            MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
            MemberBindingExpressionSyntax binding => binding.Name.Identifier.ValueText,
            QualifiedNameSyntax qualified => qualified.Right.Identifier.ValueText,
            _ => "",
        };

    /// <summary>What stands before the last name, or null where that is an implicit <c>this</c>.</summary>
    public static ExpressionSyntax? Receiver(this ExpressionSyntax expression) =>
        (expression is InvocationExpressionSyntax call ? call.Expression : expression) switch
        {
            MemberAccessExpressionSyntax access => access.Expression.Unwrap(),
            MemberBindingExpressionSyntax binding => binding
                .Ancestors()
                .OfType<ConditionalAccessExpressionSyntax>()
                .FirstOrDefault(access => access.WhenNotNull.Span.Contains(binding.Span))
                ?.Expression.Unwrap(),
            _ => null,
        };

    /// <summary>Whether the member belongs to <c>this</c> or <c>base</c>, written or not.</summary>
    public static bool IsOnThis(this ExpressionSyntax member) => member.Receiver() is null or InstanceExpressionSyntax;

    /// <summary>What a call or a constructor is given. None for any other expression.</summary>
    public static IEnumerable<ExpressionSyntax> Arguments(this ExpressionSyntax expression)
    {
        var list = (expression as InvocationExpressionSyntax)?.ArgumentList
            ?? (expression as BaseObjectCreationExpressionSyntax)?.ArgumentList;
        return list?.Arguments.Select(argument => argument.Expression) ?? [];
    }

    public static IParameterSymbol? ParameterOf(this ArgumentSyntax argument, IMethodSymbol method) =>
        argument.NameColon is { } named
            ? method.Parameters.FirstOrDefault(parameter => parameter.Name == named.Name.Name())
            : method.Parameters.ElementAtOrDefault(((ArgumentListSyntax)argument.Parent!).Arguments.IndexOf(argument));

    /// <summary>
    /// The sequence whose elements the variable stands for, in a loop or in a lambda such as <c>ForEach</c>'s.
    /// </summary>
    public static ExpressionSyntax? RunsOver(this IdentifierNameSyntax variable) =>
        variable
            .Ancestors()
            .Select(node =>
                node switch
                {
                    ForEachStatementSyntax loop when loop.Identifier.ValueText == variable.Name() => loop.Expression,
                    SimpleLambdaExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax call } lambda
                        when lambda.Parameter.Identifier.ValueText == variable.Name() => call.Receiver(),
                    _ => null,
                }
            )
            .FirstOrDefault(sequence => sequence is not null);

    /// <summary>What a local variable of this name is declared with in an enclosing block. Nothing is bound.</summary>
    public static ExpressionSyntax? DeclaredValue(this ExpressionSyntax expression) =>
        expression is IdentifierNameSyntax
            ? expression
                .Ancestors()
                .OfType<BlockSyntax>()
                .Select(block => LocalsByBlock.GetValue(block, LocalsOf)[expression.Name()].FirstOrDefault())
                .FirstOrDefault(local => local is not null)
                ?.Initializer?.Value.Unwrap()
            : null;

    public static ExpressionSyntax WithoutAwait(this ExpressionSyntax expression) =>
        expression.Unwrap() is AwaitExpressionSyntax awaited ? awaited.Expression.Unwrap() : expression.Unwrap();

    /// <summary>The expression without parentheses, <c>!</c> and <c>ConfigureAwait</c>.</summary>
    public static ExpressionSyntax Unwrap(this ExpressionSyntax expression)
    {
        while (true)
        {
            switch (expression)
            {
                case ParenthesizedExpressionSyntax parenthesized:
                    expression = parenthesized.Expression;
                    break;
                case PostfixUnaryExpressionSyntax postfix
                    when postfix.IsKind(SyntaxKind.SuppressNullableWarningExpression):
                    expression = postfix.Operand;
                    break;
                case InvocationExpressionSyntax
                {
                    Expression: MemberAccessExpressionSyntax { Name.Identifier.ValueText: "ConfigureAwait" } access
                }:
                    expression = access.Expression;
                    break;
                default:
                    return expression;
            }
        }
    }

    /// <summary>Whether the value is null, empty, false or a default.</summary>
    public static bool IsBlank(this ExpressionSyntax value) =>
        value.Unwrap() switch
        {
            LiteralExpressionSyntax literal => literal.Token.Value is null or "" or false
                || literal.IsKind(SyntaxKind.DefaultLiteralExpression),
            CollectionExpressionSyntax { Elements: [] } or DefaultExpressionSyntax => true,
            BaseObjectCreationExpressionSyntax
            {
                Initializer: null or { Expressions: [] },
                ArgumentList: null or { Arguments: [] }
            } => true,
            var other => other.Name() == "Empty",
        };

    /// <summary>
    /// The symbol that the expression means or, where an unresolved type spoils the choice, most likely means.
    /// </summary>
    public static ISymbol? BestSymbol(
        this SemanticModel model,
        ExpressionSyntax expression,
        CancellationToken cancellationToken
    )
    {
        var info = model.GetSymbolInfo(expression, cancellationToken);
        var count = (expression as InvocationExpressionSyntax)?.ArgumentList.Arguments.Count;
        return info.Symbol
            ?? info.CandidateSymbols.OrderBy(candidate => (candidate as IMethodSymbol)?.Parameters.Length != count)
                .FirstOrDefault();
    }

    public static bool IsInNameOf(this SyntaxNode node) =>
        node.FirstAncestorOrSelf<ArgumentSyntax>()?.Parent?.Parent
            is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.ValueText: "nameof" } };

    private static ILookup<string, VariableDeclaratorSyntax> LocalsOf(BlockSyntax block) =>
        block
            .Statements.OfType<LocalDeclarationStatementSyntax>()
            .SelectMany(statement => statement.Declaration.Variables)
            .ToLookup(variable => variable.Identifier.ValueText);
}
