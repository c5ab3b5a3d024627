using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Results;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>What a condition finds wrong.</summary>
/// <param name="Reason">A reason for the record, such as <c>UnknownUser</c>.</param>
/// <param name="Missing">The words of the thing that was not found, if that is what is wrong.</param>
internal sealed record Objection(string Reason, ImmutableArray<string> Missing)
{
    public const string UnknownUser = nameof(UnknownUser);

    public static Objection Refused { get; } = new("Refused", []);

    /// <summary>False where the same condition may also hold because there is nothing to do.</summary>
    public bool IsSure { get; init; } = true;

    /// <summary>Whether all that is wrong is that a value or a flag was not given, which may be optional.</summary>
    public bool IsOmission { get; init; }

    public static Objection NotFound(ImmutableArray<string> thing, bool isUser) =>
        new(isUser ? UnknownUser : nameof(NotFound), thing);

    /// <summary>The objection to a value that is null, which a pattern may have given a variable.</summary>
    public static Objection ToNull(IOperation value, ISymbol? variable = null)
    {
        var type = ResultTypes.Awaited(value.Type);
        var typeWords = Words.Split(type?.Name ?? "");
        var ownWords = value.Bare() is IInvocationOperation ? [] : value.NameWords();
        var written = variable is null ? ownWords : Words.Split(variable.Name);
        var words = written.IsEmpty ? typeWords : written;

        var isUser = RecordSubject.IsUser(type) || (Nouns.Users.Ends(words) && !Nouns.Users.Ends(typeWords));
        return NotFound(words, isUser) with { IsOmission = !isUser && MayBeOptional(value) };
    }

    public static Objection ToBlank(IOperation text) => Refused with { IsOmission = MayBeOptional(text) };

    /// <summary>
    /// Where either part is enough to take the branch, one that may find nothing to do leaves the refusal in doubt.
    /// </summary>
    public static Objection? Join(Objection? first, Objection? second, bool isEitherEnough)
    {
        if ((first ?? second) is not { } objection)
        {
            return null;
        }

        var areBothSure = first is { IsSure: true } && second is { IsSure: true };
        return objection with
        {
            IsSure = isEitherEnough ? areBothSure : objection.IsSure,
            IsOmission = first is not { IsOmission: false } && second is not { IsOmission: false },
        };
    }

    private static bool MayBeOptional(IOperation value)
    {
        var isGiven = value.Bare() is IParameterReferenceOperation or IMemberReferenceOperation;
        var isPlainValue = value.Bare().Type?.WithoutNullable().IsScalar() == true;
        return (isGiven || isPlainValue) && !FieldWords.IsUserId(value.Name());
    }
}
