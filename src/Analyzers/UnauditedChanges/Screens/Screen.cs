using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Screens;

/// <summary>Walks a file, and leaves out each member and statement that speaks of no topic.</summary>
/// <param name="mentions">Where the file speaks of what.</param>
/// <param name="everywhere">The topics that all of the file is taken to speak of.</param>
internal sealed class Screen(Mentions mentions, Topics everywhere)
{
    /// <summary>The nodes that pass, in source order, each with the topics of its statement and its type's heading.</summary>
    public IEnumerable<(SyntaxNode Node, Topics Topics)> Pass(SyntaxNode root)
    {
        var pending = new Stack<(SyntaxNode Node, Topics Heading, Topics Topics)>([(root, everywhere, Topics.All)]);
        while (pending.Count > 0)
        {
            var (node, heading, topics) = pending.Pop();
            if (node is TypeDeclarationSyntax type)
            {
                heading = everywhere | mentions.InHeadingOf(type);
            }

            if (node is MemberDeclarationSyntax or StatementSyntax or UsingDirectiveSyntax)
            {
                topics = heading | mentions.Within(node.Span);
            }

            if (topics == Topics.None)
            {
                continue;
            }

            yield return (node, topics);
            foreach (var child in node.ChildNodesAndTokens().Reverse())
            {
                if (child.AsNode() is { } inner)
                {
                    pending.Push((inner, heading, topics));
                }
            }
        }
    }
}
