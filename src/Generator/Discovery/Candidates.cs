using AuditGen.Generator.Model;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Generator.Discovery;

/// <summary>The syntax in one file that may lead to a marked method. Finding it binds nothing.</summary>
internal sealed class Candidates(SyntaxTree tree, Reach reach)
{
    public SyntaxTree Tree { get; } = tree;

    public Reach Reach { get; } = reach;

    /// <summary>Calls of something with a marked method's name.</summary>
    public List<InvocationExpressionSyntax> Calls { get; } = [];

    /// <summary>Partial types that may implement an interface.</summary>
    public List<TypeDeclarationSyntax> Types { get; } = [];

    /// <summary>Null where the file has none.</summary>
    public static Candidates? Find(SyntaxTree tree, Reach reach, CancellationToken cancellationToken)
    {
        if (reach.IsEmpty)
        {
            return null;
        }

        var found = new Candidates(tree, reach);
        var mayCall = reach.MayBeNamedIn(tree.GetText(cancellationToken).ToString());
        foreach (
            var node in tree.GetRoot(cancellationToken).DescendantNodes(mayCall ? null : MarkSyntax.MayDeclareTypes)
        )
        {
            if (
                node is InvocationExpressionSyntax call
                && NameOf(call) is { } name
                && reach.HasName(name.Identifier.ValueText)
            )
            {
                found.Calls.Add(call);
            }
            else if (
                node is TypeDeclarationSyntax { BaseList: not null } type
                && type.Modifiers.Any(SyntaxKind.PartialKeyword)
            )
            {
                found.Types.Add(type);
            }
        }

        return found.Calls.Count + found.Types.Count > 0 ? found : null;
    }

    private static SimpleNameSyntax? NameOf(InvocationExpressionSyntax call) =>
        call.Expression switch
        {
            MemberAccessExpressionSyntax access => access.Name,
            MemberBindingExpressionSyntax conditional => conditional.Name,
            var other => other as SimpleNameSyntax,
        };
}
