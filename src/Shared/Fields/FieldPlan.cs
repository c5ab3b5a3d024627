using AuditGen.Records;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;

namespace AuditGen.Shared.Fields;

/// <summary>One field of a record.</summary>
/// <param name="Name">Its name in the record.</param>
/// <param name="Parameter">The parameter that it is read from.</param>
/// <param name="Shape">How it is read.</param>
internal sealed record PlannedField(string Name, IParameterSymbol Parameter, ValueShape Shape);

/// <summary>What the records of a marked method hold, and what they leave out as secret.</summary>
/// <param name="Fields">The fields, in the record's order.</param>
/// <param name="Withheld">The parameters that are left out as secret.</param>
/// <param name="Outcome">The parameter of a declared event that gives its outcome.</param>
internal sealed record FieldPlan(
    ImmutableArray<PlannedField> Fields,
    ImmutableArray<IParameterSymbol> Withheld,
    IParameterSymbol? Outcome
)
{
    public static FieldPlan Of(
        IMethodSymbol method,
        Compilation compilation,
        SecretClassifier secrets,
        CancellationToken cancellationToken = default
    )
    {
        method = method.Definition();
        var outcome = method.IsDeclaredEvent()
            ? method.Parameters.FirstOrDefault(parameter => parameter.Type.Is("AuditGen", "AuditOutcome"))
            : null;
        var reader = new FieldReader(compilation, secrets);
        var withheld = ImmutableArray.CreateBuilder<IParameterSymbol>();
        var candidates = new List<(IParameterSymbol Parameter, FieldCandidate Field)>();
        foreach (var parameter in method.Parameters)
        {
            if (
                parameter.RefKind == RefKind.Out
                || parameter.IsIgnored()
                || SymbolEqualityComparer.Default.Equals(parameter, outcome)
                || parameter.IsInjected()
            )
            {
                continue;
            }

            if (IsWithheld(parameter, compilation, secrets, cancellationToken))
            {
                withheld.Add(parameter);
            }
            else
            {
                candidates.AddRange(reader.Read(parameter, parameter.Type).Select(field => (parameter, field)));
            }
        }

        return new(WithUniqueNames(candidates), withheld.ToImmutable(), outcome);
    }

    /// <summary>Whether a parameter or member is a secret by its declaration, by its use, or by the name that it is to be recorded under.</summary>
    public static bool IsWithheld(
        ISymbol symbol,
        Compilation compilation,
        SecretClassifier secrets,
        CancellationToken cancellationToken
    ) =>
        secrets.IsWithheld(symbol)
        || (
            symbol.FindAuditAttribute(AuditAttributes.NotSensitive) is null
            && (
                (
                    symbol.FieldMark()?.Text() is { } name
                    && symbol.ValueType()?.HoldsText() == true
                    && secrets.Names.Of(name) == Secrecy.Certain
                )
                || (
                    symbol is IParameterSymbol parameter
                    && parameter.IsUsedAsSecret(compilation, secrets, cancellationToken)
                )
            )
        );

    /// <summary>A name goes to the field with the best claim to it; the others get their parameter's name before it, or a number after.</summary>
    private static ImmutableArray<PlannedField> WithUniqueNames(
        List<(IParameterSymbol Parameter, FieldCandidate Field)> candidates
    )
    {
        var taken = new HashSet<string>(StringComparer.Ordinal);
        var fields = new PlannedField[candidates.Count];
        foreach (var index in Enumerable.Range(0, candidates.Count).OrderBy(index => candidates[index].Field.Claim))
        {
            var (parameter, field) = candidates[index];
            var name = Unreserved(field.Name);
            var stem =
                taken.Contains(name) && field.Claim == NameClaim.Member
                    ? Unreserved($"{Words.ToSnakeCase(parameter.Name)}_{field.Name}")
                    : name;
            name = stem;
            for (var number = 2; !taken.Add(name); number++)
            {
                name = $"{stem}_{number}";
            }

            fields[index] = new(name, parameter, field.Shape);
        }

        return [.. fields];
    }

    private static string Unreserved(string name) =>
        Envelope.Uses(name) || !FieldMarks.IsValidFieldName(name) ? $"arg_{name}".TrimEnd('_') : name;
}
