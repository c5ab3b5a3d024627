using AuditGen.Analyzers.SecretsInLogs.Values;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Gives the variables that a pattern declares their values.</summary>
internal sealed class PatternMatcher(Interpreter run)
{
    public void Match(IPatternOperation pattern, Value value, int level = 0)
    {
        if (VariableOf(pattern) is { } variable)
        {
            run.State = run.State.With(variable, value.Via(variable.Name));
        }

        if (level >= ExpressionEvaluator.MaxNesting)
        {
            return;
        }

        var position = 0;
        foreach (var child in pattern.ChildOperations)
        {
            if (child is IPatternOperation inner)
            {
                Match(inner, PartAt(position++, pattern, value), level + 1);
            }
            else if (child is IPropertySubpatternOperation property)
            {
                MatchMember(property, value, level + 1);
            }
        }
    }

    private static ISymbol? VariableOf(IPatternOperation pattern) =>
        (pattern as IDeclarationPatternOperation)?.DeclaredSymbol
        ?? (pattern as IRecursivePatternOperation)?.DeclaredSymbol;

    private void MatchMember(IPropertySubpatternOperation property, Value owner, int level)
    {
        if (property.Member is IMemberReferenceOperation { Member: { Name: not null } member } read)
        {
            Match(property.Pattern, run.Reader.Named(member, owner.Member(Place.NameOf(member)), read), level);
        }
    }

    private Value PartAt(int position, IPatternOperation pattern, Value value)
    {
        switch (pattern)
        {
            case IRecursivePatternOperation positional:
                var whole = new Operand(pattern, pattern, value) { Type = positional.MatchedType };
                return run.Reader.PartOf(whole, position, positional.DeconstructionSubpatterns.Length).Value;
            case IListPatternOperation list:
                var followsSlice = list.Patterns.Take(position + 1).Any(element => element is ISlicePatternOperation);
                return followsSlice ? value.AnyElement() : value.Member(Place.Element(position));
            default:
                return value;
        }
    }
}
