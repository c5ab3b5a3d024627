using AuditGen.Generator.Model;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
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

    /// <summary>Calls that may map a marked handler.</summary>
    public List<InvocationExpressionSyntax> Maps { get; } = [];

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
        foreach (var sign in reach.SignsIn(tree, cancellationToken))
        {
            found.Consider(sign);
        }

        return found.Calls.Count + found.Maps.Count + found.Types.Count > 0 ? found : null;
    }

    private static bool MayBeMarked(ArgumentSyntax argument) =>
        argument.Expression.Unwrapped()
            is LambdaExpressionSyntax { AttributeLists.Count: > 0 }
                or SimpleNameSyntax
                or MemberAccessExpressionSyntax;

    private void Consider(SyntaxToken sign)
    {
        if (sign.IsKind(SyntaxKind.PartialKeyword) && sign.Parent is TypeDeclarationSyntax { BaseList: not null } type)
        {
            Types.Add(type);
        }

        if ((sign.Parent as SimpleNameSyntax)?.WholeUse() is not InvocationExpressionSyntax call)
        {
            return;
        }

        var name = sign.ValueText;
        if (Reach.HasName(name))
        {
            Calls.Add(call);
        }

        // An object mapper's Map has one argument, and is common.
        var arguments = call.ArgumentList.Arguments;
        var hasRoute = arguments.Count > 1 || name == "MapFallback";
        if (hasRoute && MapCalls.Names.Contains(name) && arguments.Any(MayBeMarked))
        {
            Maps.Add(call);
        }
    }
}
