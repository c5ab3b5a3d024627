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

/// <summary>The field that a method of a user or membership reads from <c>this</c>.</summary>
internal sealed record ReceiverField(string Name, ValueShape Shape);

/// <summary>What the records of a marked method hold, and what they leave out as secret.</summary>
/// <param name="Receiver">The first field, where <c>this</c> gives one.</param>
/// <param name="Fields">The parameters' fields, in the record's order.</param>
/// <param name="Withheld">The parameters that are left out as secret.</param>
/// <param name="Outcome">The parameter of a declared event that gives its outcome.</param>
internal sealed record FieldPlan(
    ReceiverField? Receiver,
    ImmutableArray<PlannedField> Fields,
    ImmutableArray<IParameterSymbol> Withheld,
    IParameterSymbol? Outcome
)
{
    /// <summary>The names of all fields, in the record's order.</summary>
    public IEnumerable<string> Names => Fields.Select(planned => planned.Name).Prepend(Receiver?.Name).OfType<string>();

    public static FieldPlan Of(
        IMethodSymbol method,
        Compilation compilation,
        SecretClassifier secrets,
        CancellationToken cancellationToken = default
    )
    {
        method = method.Definition();
        var outcome = method.IsDeclaredEvent() ? method.Parameters.FirstOrDefault(IsOutcome) : null;
        var byIsWithheld = method
            .Parameters.Where(parameter =>
                IsInput(parameter) && !SymbolEqualityComparer.Default.Equals(parameter, outcome)
            )
            .ToLookup(parameter => IsWithheld(parameter, compilation, secrets, cancellationToken));

        var reader = new FieldReader(compilation, secrets);
        var subjects = new SubjectReader(reader);
        var candidates = new List<(IParameterSymbol Parameter, FieldCandidate Field)>();
        foreach (var parameter in byIsWithheld[false])
        {
            var found = reader.Read(parameter, parameter.Type).ToList();
            candidates.AddRange(
                found.Concat(subjects.OfParameter(parameter, found)).Select(field => (parameter, field))
            );
        }

        var taken = new HashSet<string>(StringComparer.Ordinal);
        var fields = WithUniqueNames(candidates, taken);
        var receiver = method.MethodKind == MethodKind.AnonymousFunction ? null : subjects.OfReceiver(method);
        return new(
            receiver is null ? null : new(NameOfReceiver(taken), receiver),
            fields,
            [.. byIsWithheld[true]],
            outcome
        );
    }

    /// <summary>
    /// Whether a parameter or member is a secret by its declaration, by its use, or by the name that it is to be
    /// recorded under.
    /// </summary>
    public static bool IsWithheld(
        ISymbol symbol,
        Compilation compilation,
        SecretClassifier secrets,
        CancellationToken cancellationToken
    )
    {
        if (secrets.IsWithheld(symbol))
        {
            return true;
        }

        if (symbol.FindAuditAttribute(AuditAttributes.NotSensitive) is not null)
        {
            return false;
        }

        if (IsRenamedToSecret(symbol, secrets))
        {
            return true;
        }

        return symbol is IParameterSymbol parameter
            && parameter.IsUsedAsSecret(compilation, secrets, cancellationToken);
    }

    private static bool IsRenamedToSecret(ISymbol symbol, SecretClassifier secrets) =>
        symbol.FieldMark()?.Text() is { } name
        && symbol.ValueType()?.HoldsText() == true
        && secrets.Names.Of(name) == Secrecy.Certain;

    private static bool IsOutcome(IParameterSymbol parameter) => parameter.Type.Is("AuditGen", "AuditOutcome");

    private static bool IsInput(IParameterSymbol parameter) =>
        parameter.RefKind != RefKind.Out && !parameter.IsIgnored() && !parameter.IsInjected();

    private static string NameOfReceiver(HashSet<string> taken) =>
        FieldNames.TakeUnique(taken.Contains("user_id") ? "this_user_id" : "user_id", taken);

    /// <summary>
    /// A name goes to the field with the best claim to it; the others get their parameter's name before it, or a number
    /// after.
    /// </summary>
    private static ImmutableArray<PlannedField> WithUniqueNames(
        List<(IParameterSymbol Parameter, FieldCandidate Field)> candidates,
        HashSet<string> taken
    )
    {
        var fields = new PlannedField[candidates.Count];
        foreach (var index in Enumerable.Range(0, candidates.Count).OrderBy(index => candidates[index].Field.Claim))
        {
            var (parameter, field) = candidates[index];
            var name = FieldNames.MakeValid(field.Name);
            if (taken.Contains(name) && field.Claim >= NameClaim.Member)
            {
                name = FieldNames.MakeValid($"{Words.ToSnakeCase(parameter.Name)}_{field.Name}");
            }

            fields[index] = new(FieldNames.TakeUnique(name, taken), parameter, field.Shape);
        }

        return [.. fields];
    }
}
