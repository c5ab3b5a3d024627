using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>
/// Asks whether a marked method's record can say whom it concerns. Whatever may name someone is taken to.
/// </summary>
internal sealed class RecordSubject(MarkedBody marked)
{
    private readonly Observers _observers = new(marked.Model.Compilation);
    private readonly Callees _callees = new(marked);

    public string EventType { get; } = EventMark.From(marked.Mark).EventType;

    /// <summary>
    /// Whether the type is named as a user, and not as something that one has, such as an <c>OAuthAccount</c>.
    /// </summary>
    public static bool IsUser(ITypeSymbol? type)
    {
        var words = Words.Split(type?.Name ?? "");
        return Nouns.Users.Ends(words) && AccountNouns.SubjectOfRows(words) is null;
    }

    public bool IsMissing()
    {
        if (!HappensToSomeone(Words.Split(EventType)))
        {
            return false;
        }

        var plan = Plan();
        if (plan.Receiver is not null || plan.Fields.Any(MayNameSubject))
        {
            return false;
        }

        return !_callees.Reach([marked.Operation]).Any(MaySupplySubject);
    }

    private static bool HappensToSomeone(ImmutableArray<string> words)
    {
        var isAboutAccess =
            IsAboutRoles(words) || Nouns.Passwords.Overlaps(words) || RefusalWords.PersonalEvents.Overlaps(words);
        var isAboutAccount = words.Length > 1 && AccountNouns.SubjectOf(words.RemoveAt(words.Length - 1)) is not null;
        return (isAboutAccess || isAboutAccount) && !RefusalWords.GeneralEvents.Overlaps(words);
    }

    private static bool IsAboutRoles(ImmutableArray<string> words) =>
        Nouns.Roles.Overlaps(words) || Nouns.Permissions.Overlaps(words);

    private static bool IsFlag(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Boolean || type.TypeKind == TypeKind.Enum;

    /// <summary>A command's <c>Id</c> says whom it is for, though its parameter makes it a <c>request_id</c>.</summary>
    private static bool IsIdInCommand(PlannedField field) =>
        field.Shape.Member == "Id" && FieldWords.Messages.Ends(Words.Split(field.Parameter.Name));

    private FieldPlan Plan() =>
        FieldPlan.Of(
            marked.Method,
            marked.Model.Compilation,
            SecretClassifier.For(marked.Options),
            marked.Context.CancellationToken
        );

    private bool MayNameSubject(PlannedField field) =>
        !IsFlag(field.Parameter.Type.WithoutNullable()) && (IsIdInCommand(field) || MayNameSubject(field.Name));

    private bool MayNameSubject(string field)
    {
        var words = Words.Split(field);
        if (RefusalWords.Actors.Overlaps(words) || RefusalWords.Circumstances.Ends(words))
        {
            return false;
        }

        if (Nouns.Users.Overlaps(words))
        {
            return true;
        }

        // A role is the subject itself, where the method deals with no user.
        return IsAboutRoles(words) ? !DealsWithUser() : !RefusalWords.Surroundings.Overlaps(words);
    }

    private bool DealsWithUser()
    {
        var name = Words.Split(marked.Method.Name).AddRange(Words.Split(EventType));
        return Nouns.Users.Overlaps(name) || marked.Operation.Descendants().Any(part => IsUser(part.Type));
    }

    private bool MaySupplySubject(IOperation operation)
    {
        if (operation.FieldSet() is { } name)
        {
            return name.ConstantValue.Value is not string field || MayNameSubject(field);
        }

        return operation.IsCurrentAudit("AddChange")
            || _observers.MaySee(operation)
            || (_observers.AreInstalled && IsOutOfSight(operation))
            || (_observers.MayHaveWeb && IsTheActor(operation));
    }

    private bool IsOutOfSight(IOperation operation) =>
        operation is IInvocationOperation { TargetMethod: var called }
        && called.ContainingType.RootNamespace() is not ("System" or "Microsoft" or "AuditGen")
        && !_callees.InSource(called).Any();

    /// <summary>Those who change their own account are in the record as its actor.</summary>
    private static bool IsTheActor(IOperation operation)
    {
        if (operation.Type.Is("System.Security.Claims", "ClaimsPrincipal"))
        {
            return true;
        }

        return NamesSignedInUser(operation.NameWords()) || NamesSignedInUser(Words.Split(operation.Type?.Name ?? ""));
    }

    private static bool NamesSignedInUser(ImmutableArray<string> words) =>
        Nouns.Users.Overlaps(words) && (GuardWords.SignedIn.Overlaps(words) || GuardWords.UserSources.Overlaps(words));
}
