using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Reads a query by its syntax.</summary>
internal static class Queries
{
    /// <summary>What is filtered: <c>db.Users</c> in <c>db.Users.Where(…).Where(…)</c>.</summary>
    public static ExpressionSyntax? SourceOf(ExpressionSyntax? query)
    {
        while (query is InvocationExpressionSyntax && query.Name() == "Where")
        {
            query = query.Receiver();
        }

        return query;
    }
}
