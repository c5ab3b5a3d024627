using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Operations;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace AuditGen.CodeFixes.Routes;

/// <summary>
/// Moves a function's mark and body into a private method, and makes the function call it. That one call is
/// intercepted, so however the function is reached, it records; and it keeps its signature, its other attributes and
/// its comments.
/// </summary>
internal static class BodyMover
{
    public static async Task MoveAsync(
        SolutionEditor solution,
        MarkedFunction function,
        CancellationToken cancellationToken
    )
    {
        if (MovedBody.Plan(function, cancellationToken) is not { } plan)
        {
            return;
        }

        var editor = await solution.EditorOfAsync(function.Node, cancellationToken).ConfigureAwait(false);
        var writer = new PrivateMethodWriter(function, plan);
        var endOfLine = function.Node.EndOfLine();
        var property = function.Body is null ? new AutomaticProperty(function) : null;
        var body = (SyntaxNode?)property?.MarkedBody ?? WithCallerNames(function, cancellationToken);
        var method = WithBody(writer.Header(), body, function, endOfLine)
            .WithLeadingTrivia(endOfLine)
            .WithAdditionalAnnotations(SyntaxEdits.NewMember);

        // An editor cannot find a node again once it is replaced: insert first, then replace from the inside out.
        var neighbour = function
            .Node.AncestorsAndSelf()
            .OfType<MemberDeclarationSyntax>()
            .FirstOrDefault(member =>
                member.Parent is TypeDeclarationSyntax type
                && function.Model.GetDeclaredSymbol(type, cancellationToken)?.IsExtensionBlock() == false
            );
        if (neighbour is not null)
        {
            editor.InsertAfter(neighbour, method);
        }

        var marked = function.MarkSyntax.Parent!.Parent!;
        if (marked != function.Node)
        {
            (await solution.EditorOfAsync(marked, cancellationToken).ConfigureAwait(false)).ReplaceNode(
                marked,
                marked.WithoutAttribute(function.MarkSyntax)
            );
        }

        var unmarked = marked == function.Node ? marked.WithoutAttribute(function.MarkSyntax) : function.Node;
        editor.ReplaceNode(
            function.Node,
            Forward(writer.IsAsyncVoid ? unmarked : WithoutAsync(unmarked), writer.Call())
        );
        property?.Expand(editor);
        if (neighbour is null)
        {
            var program = (TypeDeclarationSyntax)
                ParseMemberDeclaration(
                    $"{endOfLine}partial class {plan.Owner.Name}{endOfLine}{{{endOfLine}}}{endOfLine}"
                )!;
            editor.ReplaceNode(editor.OriginalRoot, (root, _) =>
                ((CompilationUnitSyntax)root).AddMembers(
                    program.AddMembers(method.WithLeadingTrivia()).WithAdditionalAnnotations(SyntaxEdits.NewMember)
                )
            );
        }

        if (
            MethodAccess.OfPrivate(plan.Owner, plan.TypeParameters.Count > 0, function.Model.Compilation) == Access.None
        )
        {
            await solution.MakePartialAsync(plan.Owner, cancellationToken).ConfigureAwait(false);
        }
    }

    public static ArrowExpressionClauseSyntax Arrow(ExpressionSyntax expression) =>
        ArrowExpressionClause(Token([Space], SyntaxKind.EqualsGreaterThanToken, [Space]), expression);

    private static bool IsBlank(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia;

    private static MethodDeclarationSyntax WithBody(
        MethodDeclarationSyntax header,
        SyntaxNode body,
        MarkedFunction function,
        SyntaxTrivia endOfLine
    )
    {
        if (body is ExpressionSyntax expression)
        {
            // What follows the old arrow is a space, a line end or a comment, and leads up to the expression.
            var gap = function.Body?.GetFirstToken().GetPreviousToken().TrailingTrivia ?? [Space];
            var arrow = Arrow(
                expression.GetTrailingTrivia().All(IsBlank) ? expression.WithoutTrailingTrivia() : expression
            );
            return header
                .WithExpressionBody(arrow.WithArrowToken(arrow.ArrowToken.WithTrailingTrivia(gap)))
                .WithSemicolonToken(Token([], SyntaxKind.SemicolonToken, [endOfLine]));
        }

        var isOneLine =
            !body.ToString().Contains('\n')
            && !body.GetLeadingTrivia().Any(trivia => !trivia.IsKind(SyntaxKind.WhitespaceTrivia));
        return header
            .WithTrailingTrivia(isOneLine ? Space : endOfLine)
            .WithBody((BlockSyntax)(isOneLine ? body.WithoutLeadingTrivia() : body).WithTrailingTrivia(endOfLine));
    }

    /// <summary>The function with the call as its body.</summary>
    private static SyntaxNode Forward(SyntaxNode function, ExpressionSyntax call)
    {
        var (arrow, semicolon) = (Arrow(call), Token([], SyntaxKind.SemicolonToken, function.GetTrailingTrivia()));
        var forwarding = function switch
        {
            BaseMethodDeclarationSyntax method => method
                .WithBody(null)
                .WithExpressionBody(arrow)
                .WithSemicolonToken(semicolon),
            AccessorDeclarationSyntax accessor => accessor
                .WithBody(null)
                .WithExpressionBody(arrow)
                .WithSemicolonToken(semicolon),
            LocalFunctionStatementSyntax local => local
                .WithBody(null)
                .WithExpressionBody(arrow)
                .WithSemicolonToken(semicolon),
            _ => (SyntaxNode)
                ((LambdaExpressionSyntax)function)
                    .WithArrowToken(arrow.ArrowToken)
                    .WithBlock(null)
                    .WithExpressionBody(call.WithTrailingTrivia(function.GetTrailingTrivia())),
        };

        // The call joins the header's last line, unless a comment ends that.
        var last = forwarding
            .ChildNodesAndTokens()
            .Select(child => child.AsNode() is ArrowExpressionClauseSyntax clause ? clause.ArrowToken : child.AsToken())
            .First(token => token.IsKind(SyntaxKind.EqualsGreaterThanToken))
            .GetPreviousToken();
        return last.TrailingTrivia.All(IsBlank) ? forwarding.ReplaceToken(last, last.WithTrailingTrivia()) : forwarding;
    }

    /// <summary>The new method is async in its place, so the function only hands on its task.</summary>
    private static SyntaxNode WithoutAsync(SyntaxNode function)
    {
        var async = function.ChildTokens().FirstOrDefault(token => token.IsKind(SyntaxKind.AsyncKeyword));
        if (!async.IsKind(SyntaxKind.AsyncKeyword))
        {
            return function;
        }

        var next = async.GetNextToken();
        var moved = function.ReplaceToken(
            next,
            next.WithLeadingTrivia(async.LeadingTrivia.AddRange(next.LeadingTrivia))
        );
        return moved.ReplaceToken(moved.ChildTokens().First(token => token.IsKind(SyntaxKind.AsyncKeyword)), []);
    }

    /// <summary>
    /// The body, with each <c>[CallerMemberName]</c> argument written out, since the caller's name is about to change.
    /// </summary>
    private static CSharpSyntaxNode WithCallerNames(MarkedFunction function, CancellationToken cancellationToken)
    {
        var defaults = MovedBody
            .OperationOf(function, cancellationToken)
            .Descendants()
            .OfType<IArgumentOperation>()
            .Where(argument =>
                argument is { ArgumentKind: ArgumentKind.DefaultValue, Value.ConstantValue.Value: string }
                && argument
                    .Parameter?.GetAttributes()
                    .Find("System.Runtime.CompilerServices", "CallerMemberNameAttribute")
                    is not null
            )
            .ToLookup(argument => argument.Parent!.Syntax.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault());
        return function.Body!.ReplaceNodes(
            defaults.Select(call => call.Key).Where(list => list is not null && function.Body!.Contains(list)),
            (original, current) => current.AddArguments([.. defaults[original].Select(Written)])
        );

        static ArgumentSyntax Written(IArgumentOperation argument) =>
            Argument(
                NameColon(argument.Parameter!.Name),
                default,
                LiteralExpression(
                    SyntaxKind.StringLiteralExpression,
                    Literal((string)argument.Value.ConstantValue.Value!)
                )
            );
    }
}
