using AuditGen.CodeFixes.Editing;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace AuditGen.CodeFixes.Routes;

/// <summary>Gives an automatic property a field of its own, so that its marked accessor has a body to move.</summary>
internal sealed class AutomaticProperty(MarkedFunction accessor)
{
    private readonly PropertyDeclarationSyntax _property = (PropertyDeclarationSyntax)accessor.Node.Parent!.Parent!;

    /// <summary>The body that the marked accessor would have had.</summary>
    public ExpressionSyntax MarkedBody => BodyOf(accessor.Node);

    private string Field
    {
        get
        {
            var name = _property.Identifier.ValueText;
            return CodeText.Unused(
                $"_{char.ToLowerInvariant(name[0])}{name.Substring(1)}",
                accessor.Symbol.ContainingType.MemberNames
            );
        }
    }

    public void Expand(DocumentEditor editor)
    {
        var automatic = _property.AccessorList!.Accessors.Where(other => other is { Body: null, ExpressionBody: null });
        foreach (var other in automatic.Where(other => other != accessor.Node))
        {
            editor.ReplaceNode(other, other.WithExpressionBody(BodyMover.Arrow(BodyOf(other))));
        }

        var endOfLine = _property.EndOfLine();
        var modifiers = accessor.Symbol.IsStatic ? "private static" : "private";
        var initializer = _property.Initializer is { } value ? $" {value}" : "";
        var field = ParseMemberDeclaration($"{modifiers} {_property.Type} {Field}{initializer};")!;
        editor.InsertAfter(
            _property,
            field
                .WithLeadingTrivia(endOfLine)
                .WithTrailingTrivia(endOfLine)
                .WithAdditionalAnnotations(SyntaxEdits.NewMember)
        );
        editor.ReplaceNode(_property, (current, _) =>
            ((PropertyDeclarationSyntax)current)
                .WithInitializer(null)
                .WithSemicolonToken(default)
                .WithTrailingTrivia(_property.GetTrailingTrivia())
        );
    }

    private ExpressionSyntax BodyOf(SyntaxNode node) =>
        ParseExpression(node.IsKind(SyntaxKind.GetAccessorDeclaration) ? Field : $"{Field} = value");
}
