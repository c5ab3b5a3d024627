using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Reads a call or a flag, such as <c>CanManage(id)</c> or <c>user.IsLocked</c>, by its name.</summary>
internal static class NamedTests
{
    /// <summary>What is wrong if the test has that value; null if nothing is, or it is not clear.</summary>
    public static Objection? Read(IOperation test, bool holds)
    {
        var words = test.NameWords();
        if (words is ["is", "null", "or", ..] && test is IInvocationOperation { Arguments: [{ Value: var text }] })
        {
            return ReadBlank(text, isBlank: holds);
        }

        if (RefusalWords.Obstacles.Overlaps(words) || CountsErrors(test))
        {
            return holds && !Purpose.IsReachedIf(test) ? Objection.Refused : null;
        }

        if (holds)
        {
            return null;
        }

        if (!IsRequirement(test, words))
        {
            // The false of a change may also mean that it was not needed.
            return IsAttempt(test, words) ? Objection.Refused with { IsSure = false } : null;
        }

        return ReadLookup(test, words) ?? Objection.Refused with { IsOmission = IsInput(test) };
    }

    public static bool CountsErrors(IOperation count) =>
        count.Name() is "Count" or "Length" or "Any"
        && count.Descendants().Any(part => ResultWords.NamesError(part.Name()));

    private static Objection? ReadBlank(IOperation text, bool isBlank)
    {
        if (ResultWords.NamesError(text.Name()))
        {
            return isBlank ? null : Objection.Refused;
        }

        return isBlank ? Objection.ToBlank(text) : null;
    }

    /// <summary>What was not found, if the test is a <c>TryGet…</c> or an <c>…Exists</c>.</summary>
    private static Objection? ReadLookup(IOperation test, ImmutableArray<string> words)
    {
        if (words is ["try", var verb, ..] && GuardWords.Lookups.Contains(verb) && OutputOf(test) is { } output)
        {
            return Objection.ToNull(output) with { IsOmission = false };
        }

        if (!GuardWords.Existence.Overlaps(words))
        {
            return null;
        }

        // RoleExists says what it looks for, and users.Exists leaves that to its receiver.
        var thing = GuardWords.Existence.Starts(words) ? words.AddRange(SubjectOf(test)?.NameWords() ?? []) : words;
        return Objection.NotFound(thing, isUser: Nouns.Users.Overlaps(thing));
    }

    private static IOperation? OutputOf(IOperation test)
    {
        var arguments = (test as IInvocationOperation)?.Arguments ?? [];
        var output = arguments.FirstOrDefault(argument => argument.Parameter?.RefKind == RefKind.Out)?.Value;
        return output is IDeclarationExpressionOperation declaration ? declaration.Expression : output;
    }

    private static bool IsRequirement(IOperation test, ImmutableArray<string> words)
    {
        if (words is ["can", ..] or ["has", "permission", ..] || IsAboutCaller(test))
        {
            return true;
        }

        // To find that a role is not held, or that adding it did nothing, is to find nothing to do.
        var isAboutHolding = Nouns.Roles.Ends(words) || words is ["try", "add" or "remove"];
        return RefusalWords.Requirements.Overlaps(words) && !isAboutHolding && !IsState(test, words);
    }

    private static bool IsAttempt(IOperation test, ImmutableArray<string> words) =>
        Work.IsChange(test) && !GuardWords.SetOperations.Overlaps(words) && !Purpose.IsToRemove(test);

    // In "if (!user.IsAdmin) return", a demotion has nothing to do.
    private static bool IsState(IOperation test, ImmutableArray<string> words)
    {
        if (GuardWords.Standings.Ends(words) && test is IMemberReferenceOperation)
        {
            return true;
        }

        var mayBeTakenAway = GuardWords.Standings.Ends(words) || words is ["has", .., "access"];
        return mayBeTakenAway && !NamesCaller(test.AllWords()) && Purpose.IsToRemove(test);
    }

    private static bool IsInput(IOperation test) =>
        test is IParameterReferenceOperation or IMemberReferenceOperation { Instance: IParameterReferenceOperation };

    private static bool IsAboutCaller(IOperation test) =>
        SubjectOf(test) is { } subject
        && (subject.Type.Is("System.Security.Claims", "ClaimsPrincipal") || NamesCaller(subject.NameWords()));

    // Here "by" is that of rolesByUser, and not that of changedBy.
    private static bool NamesCaller(IEnumerable<string> words) =>
        RefusalWords.Actors.Overlaps(words.Where(word => word != "by"));

    private static IOperation? SubjectOf(IOperation test) => test.ChildOperations.FirstOrDefault();
}
