using AuditGen.CodeFixes.Editing;
using AuditGen.Shared;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace AuditGen.CodeFixes.Routes;

/// <summary>
/// Moves a function's mark and body into a private method, and makes the function call it. That one call is
/// intercepted, so however the function is reached, it records. It keeps its signature, attributes and comments.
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
        var body = (SyntaxNode?)property?.MarkedBody ?? CallerNames.WriteOut(function, cancellationToken);
        var method = WithBody(writer.Header(), body, function, endOfLine)
            .WithLeadingTrivia(endOfLine)
            .WithAdditionalAnnotations(SyntaxEdits.NewMember);

        // An editor cannot find a node again once it is replaced: insert first, then replace from the inside out.
        var neighbour = MemberAround(function, cancellationToken);
        if (neighbour is not null)
        {
            editor.InsertAfter(neighbour, method);
        }

        var marked = function.MarkSyntax.Parent!.Parent!;
        if (marked != function.Node)
        {
            var otherPart = await solution.EditorOfAsync(marked, cancellationToken).ConfigureAwait(false);
            otherPart.ReplaceNode(marked, marked.WithoutAttribute(function.MarkSyntax));
        }

        var unmarked = marked == function.Node ? marked.WithoutAttribute(function.MarkSyntax) : function.Node;
        editor.ReplaceNode(
            function.Node,
            Forward(writer.IsAsyncVoid ? unmarked : WithoutAsync(unmarked), writer.Call())
        );
        property?.Expand(editor);
        if (neighbour is null)
        {
            AddToProgram(editor, plan.Owner, method, endOfLine);
        }

        var access = MethodAccess.OfPrivate(plan.Owner, plan.TypeParameters.Count > 0, function.Model.Compilation);
        if (access == Access.None)
        {
            await solution.MakePartialAsync(plan.Owner, cancellationToken).ConfigureAwait(false);
        }
    }

    public static ArrowExpressionClauseSyntax Arrow(ExpressionSyntax expression) =>
        ArrowExpressionClause(Token([Space], SyntaxKind.EqualsGreaterThanToken, [Space]), expression);

    /// <summary>The member that the new method follows. Null among top-level statements.</summary>
    private static MemberDeclarationSyntax? MemberAround(MarkedFunction function, CancellationToken cancellationToken)
    {
        return function.Node.AncestorsAndSelf().OfType<MemberDeclarationSyntax>().FirstOrDefault(IsInOrdinaryType);

        bool IsInOrdinaryType(MemberDeclarationSyntax member) =>
            member.Parent is TypeDeclarationSyntax type
            && function.Model.GetDeclaredSymbol(type, cancellationToken)?.IsExtensionBlock() == false;
    }

    /// <summary>Top-level statements have no place for a method, so it goes into another part of their class.</summary>
    private static void AddToProgram(
        DocumentEditor editor,
        INamedTypeSymbol program,
        MethodDeclarationSyntax method,
        SyntaxTrivia endOfLine
    )
    {
        var empty = ParseMemberDeclaration(
            $"{endOfLine}partial class {program.Name}{endOfLine}{{{endOfLine}}}{endOfLine}"
        );
        var part = ((TypeDeclarationSyntax)empty!)
            .AddMembers(method.WithLeadingTrivia())
            .WithAdditionalAnnotations(SyntaxEdits.NewMember);
        editor.ReplaceNode(editor.OriginalRoot, (root, _) => ((CompilationUnitSyntax)root).AddMembers(part));
    }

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
            && body.GetLeadingTrivia().All(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia));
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
}
