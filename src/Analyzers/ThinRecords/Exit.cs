using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>One value that a method may end with. Each arm of a returned <c>?:</c> or <c>switch</c> is one.</summary>
/// <param name="Return">The <c>return</c>, which in an expression body is implicit.</param>
/// <param name="Start">The arm, or else the <c>return</c> itself.</param>
/// <param name="Value">What the caller gets in the end; null for nothing.</param>
internal sealed record Exit(IReturnOperation Return, IOperation Start, IOperation? Value)
{
    /// <summary>The branches that lead here, innermost first.</summary>
    public ImmutableArray<Branch> Branches { get; } = [.. ThinRecords.Branches.To(Start)];

    public ICatchClauseOperation? Catch =>
        Branches.Select(branch => branch.Catch).FirstOrDefault(clause => clause is not null);

    public Location Location =>
        Return.Syntax is ReturnStatementSyntax statement && Start == Return
            ? statement.GetLocation()
            : (Value ?? Start).Syntax.GetLocation();

    /// <summary>The statement, if all of it is this exit.</summary>
    public SyntaxNode? Statement => Start == Return ? Return.Syntax as ReturnStatementSyntax : null;
}
