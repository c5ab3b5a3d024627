using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace AuditGen.CodeFixes.Routes;

/// <summary>A body that moves into another method would give that method's name to <c>[CallerMemberName]</c>.</summary>
internal static class CallerNames
{
    /// <summary>The function's body, with each such argument written out.</summary>
    public static CSharpSyntaxNode WriteOut(MarkedFunction function, CancellationToken cancellationToken)
    {
        var body = function.Body!;
        var byCall = function
            .Operations(cancellationToken)
            .OfType<IArgumentOperation>()
            .Where(IsCallerName)
            .ToLookup(argument => argument.Parent!.Syntax.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault());
        return body.ReplaceNodes(
            byCall.Select(call => call.Key).Where(list => list is not null && body.Contains(list)),
            (original, current) => current.AddArguments([.. byCall[original].Select(Written)])
        );
    }

    private static bool IsCallerName(IArgumentOperation argument)
    {
        if (argument is not { ArgumentKind: ArgumentKind.DefaultValue, Value.ConstantValue.Value: string })
        {
            return false;
        }

        var attributes = argument.Parameter?.GetAttributes();
        return attributes?.Find("System.Runtime.CompilerServices", "CallerMemberNameAttribute") is not null;
    }

    private static ArgumentSyntax Written(IArgumentOperation argument)
    {
        var name = Literal((string)argument.Value.ConstantValue.Value!);
        return Argument(
            NameColon(argument.Parameter!.Name),
            refKindKeyword: default,
            LiteralExpression(SyntaxKind.StringLiteralExpression, name)
        );
    }
}
