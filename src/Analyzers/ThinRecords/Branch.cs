using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>The way that leads to an exit in place of the method's work.</summary>
/// <param name="Fork">The <c>if</c>, <c>switch</c> or <c>try</c> at which it leaves the work.</param>
/// <param name="Steps">What runs from there to the exit.</param>
/// <param name="Test">What decided; null in a <c>catch</c>.</param>
/// <param name="Objection">What the test found wrong, where its form shows that.</param>
internal sealed record Branch(IOperation Fork, ImmutableArray<IOperation> Steps, IOperation? Test, Objection? Objection)
{
    public ICatchClauseOperation? Catch => Steps.FirstOrDefault() as ICatchClauseOperation;

    public ImmutableArray<ILocalSymbol> TestedVariables { get; } =
    [.. Test.DescendantsAndSelf().OfType<ILocalReferenceOperation>().Select(use => use.Local)];
}
