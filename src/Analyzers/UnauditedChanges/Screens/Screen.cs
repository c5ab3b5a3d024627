using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.Analyzers.UnauditedChanges.Screens;

/// <summary>Walks a file, and leaves out each member and statement that speaks of no topic.</summary>
/// <param name="mentions">Where the file speaks of what.</param>
/// <param name="everywhere">The topics that all of the file is taken to speak of.</param>
/// <param name="tables">Where it names one of the <see cref="QuietTables"/>, in order.</param>
internal sealed class Screen(Mentions mentions, Topics everywhere, List<int> tables)
{
    private const Topics OfTables = Topics.Roles | Topics.Groups | Topics.Accounts;

    /// <summary>The functions that pass, in source order.</summary>
    public IEnumerable<SyntaxNode> Functions(SyntaxNode root) =>
        root.DescendantNodes(node => IsUnit(node) ? Passes(node) : MayHoldCode(node))
            .Where(node => FunctionSyntax.IsFunction(node) && Passes(node));

    /// <summary>The methods that pass, found without entering any body.</summary>
    public IEnumerable<MethodDeclarationSyntax> Methods(SyntaxNode root) =>
        root.DescendantNodes(node =>
                node == root || (node is BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax && Passes(node))
            )
            .OfType<MethodDeclarationSyntax>()
            .Where(Passes);

    /// <summary>
    /// The function's own expressions that pass, in source order, each with the topics of its statement.
    /// </summary>
    public IEnumerable<(ExpressionSyntax Expression, Topics Topics)> Expressions(SyntaxNode function)
    {
        var heading = HeadingAround(function);
        var pending = new Stack<(SyntaxNode Node, Topics Topics)>([(function, TopicsOf(function))]);
        while (pending.Count > 0)
        {
            var (node, topics) = pending.Pop();
            if (node is ExpressionSyntax expression)
            {
                yield return (expression, topics);
            }

            foreach (var part in node.ChildNodesAndTokens().Reverse())
            {
                if (
                    part.AsNode() is not { } child
                    || child is BaseParameterListSyntax
                    || FunctionSyntax.IsFunction(child)
                )
                {
                    continue;
                }

                var inner = IsScreenedAlone(child) ? (heading | Within(child.Span)).Combined() : topics;
                if (inner != Topics.None)
                {
                    pending.Push((child, inner));
                }
            }
        }
    }

    /// <summary>What the member or statement around the node speaks of.</summary>
    public Topics TopicsOf(SyntaxNode node) =>
        (HeadingAround(node) | Within((node.FirstAncestorOrSelf<SyntaxNode>(IsUnit) ?? node).Span)).Combined();

    private static bool MayHoldCode(SyntaxNode node) =>
        node is not (BaseParameterListSyntax or TypeSyntax or UsingDirectiveSyntax);

    private static bool IsUnit(SyntaxNode node) => node is MemberDeclarationSyntax or StatementSyntax;

    // The condition of an if is not about what its branches speak of.
    private static bool IsScreenedAlone(SyntaxNode node) => node is StatementSyntax || node.Parent is IfStatementSyntax;

    private Topics Within(TextSpan span)
    {
        var index = tables.BinarySearch(span.Start);
        var next = index < 0 ? ~index : index;
        var namesTable = next < tables.Count && tables[next] < span.End;
        return mentions.Within(span) | (namesTable ? OfTables : Topics.None);
    }

    private bool Passes(SyntaxNode node) => TopicsOf(node) != Topics.None;

    private Topics HeadingAround(SyntaxNode node) =>
        node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type
            ? everywhere | mentions.InHeadingOf(type)
            : everywhere;
}
