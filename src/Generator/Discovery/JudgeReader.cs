using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Discovery;

/// <summary>Finds out, from a result's type, how it says that the operation failed.</summary>
internal static class JudgeReader
{
    private const string Mvc = "Microsoft.AspNetCore.Mvc";

    /// <summary>In order of trust: a type may have several.</summary>
    private static readonly (string Name, bool FailsWhen)[] Flags =
    [
        .. new[]
        {
            "Succeeded",
            "IsSuccess",
            "Success",
            "IsSuccessful",
            "Successful",
            "IsSucceeded",
            "IsSucceed",
            "HasSucceeded",
            "WasSuccessful",
            "IsSucc",
            "IsOk",
            "Ok",
        }.Select(name => (name, false)),
        .. new[]
        {
            "IsFailure",
            "IsFailed",
            "Failed",
            "HasFailed",
            "Failure",
            "IsFail",
            "IsFaulted",
            "IsError",
            "IsErr",
            "HasError",
            "HasErrors",
        }.Select(name => (name, true)),
    ];

    private static readonly ImmutableHashSet<string> SuccessWords = ["success", "succeeded", "successful", "ok"];

    private static readonly ImmutableHashSet<string> DoneWords =
    [
        "created",
        "updated",
        "deleted",
        "changed",
        "added",
        "removed",
        "granted",
        "revoked",
        "assigned",
        "accepted",
        "done",
        "completed",
    ];

    private static readonly ImmutableHashSet<string> FailureWords =
    [
        "fail",
        "failed",
        "failure",
        "error",
        "denied",
        "forbidden",
        "unauthorized",
        "invalid",
        "rejected",
        "refused",
        "conflict",
        "not",
        "wrong",
        "incorrect",
    ];

    /// <summary>Null where no value of the type means failure.</summary>
    public static Judge? Read(ITypeSymbol type, Compilation compilation)
    {
        var plain = type.WithoutNullable();
        return plain switch
        {
            { SpecialType: SpecialType.System_Boolean } => new Judge.Flag("", FailsWhen: false),
            _ when plain.Is(Mvc, "ActionResult") && plain is INamedTypeSymbol { TypeArguments: [_] } => ReadForEndpoint(
                plain,
                compilation
            ),
            _ when IsKnown(plain) => new Judge.Known(),
            INamedTypeSymbol { TypeKind: TypeKind.Enum } enumeration => ReadEnum(enumeration),
            _ when ReadFlag(type, compilation) is { } flag => flag,
            { SpecialType: SpecialType.System_Object }
            or { TypeKind: TypeKind.Dynamic }
            or ITypeParameterSymbol { AllowsRefLikeType: false } => new Judge.Known(),
            _ => null,
        };
    }

    /// <summary>The framework has wrapped the return value in an action result by then.</summary>
    public static Judge ReadForEndpoint(ITypeSymbol? type, Compilation compilation)
    {
        var value =
            type.Is(Mvc, "ActionResult") && type is INamedTypeSymbol { TypeArguments: [var inner] } ? inner : type;
        return value is not null && !IsHttpResult(value) && Read(value, compilation) is { } judge
            ? new Judge.ActionValue(value.StaticCode(), judge)
            : new Judge.Known();
    }

    /// <summary>
    /// In <c>Task Grant() => users.AddToRoleAsync(…)</c> the failure is still there to read. A <c>Task&lt;bool&gt;</c> is not read the same way:
    /// <c>Task.FromResult(false)</c> is an old idiom for a finished task.
    /// </summary>
    public static Judge? ReadForPlainTask(Compilation compilation) =>
        CapabilitiesReader.HasIdentity(compilation) ? new Judge.IdentityTask() : null;

    private static bool IsHttpResult(ITypeSymbol type) =>
        type.IsAssignableTo(Mvc, "IActionResult") || type.IsAssignableTo("Microsoft.AspNetCore.Http", "IResult");

    private static bool IsKnown(ITypeSymbol type) =>
        IsHttpResult(type)
        || type.IsAssignableTo("Microsoft.AspNetCore.Identity", "IdentityResult")
        || type.IsAssignableTo("System.Net.Http", "HttpResponseMessage")
        || type.Is("System.Net", "HttpStatusCode");

    private static Judge.Flag? ReadFlag(ITypeSymbol type, Compilation compilation)
    {
        var plain = type.WithoutNullable();
        var members = plain
            .VisibleMembers()
            .Where(member =>
                member.MemberType().WithoutNullable().SpecialType == SpecialType.System_Boolean
                && member.IsReadable(compilation)
            )
            .Select(member => (member.Name, Access: CodeText.Escape(member.Name)))
            .Concat(
                plain
                    .GetMembers()
                    .OfType<IMethodSymbol>()
                    .Where(IsQuestion)
                    .Select(method => (method.Name, Access: $"{method.Name}()"))
            )
            .ToLookup(member => member.Name, member => member.Access, StringComparer.OrdinalIgnoreCase);

        // On an entity, IsValid is its state after the change and not how the change went.
        var flags = plain.Name.EndsWith("Result", StringComparison.Ordinal) ? Flags.Append(("IsValid", false)) : Flags;
        var dot = type.IsValueType && !type.IsNullableStruct() ? "." : "?.";
        return flags
            .SelectMany(flag => members[flag.Item1].Select(access => new Judge.Flag(dot + access, flag.Item2)))
            .FirstOrDefault();

        static bool IsQuestion(IMethodSymbol method) =>
            method
                is {
                    IsStatic: false,
                    Arity: 0,
                    Parameters: [],
                    DeclaredAccessibility: Accessibility.Public,
                    ReturnType.SpecialType: SpecialType.System_Boolean,
                    Name: ['I', 's', ..] or ['H', 'a', 's', ..]
                };
    }

    /// <summary>Where a member says success, every other outcome is a failure. Otherwise only the members that say failure are, and only in a type named as a result.</summary>
    private static Judge.Enumeration? ReadEnum(INamedTypeSymbol type)
    {
        var members = type.GetMembers()
            .OfType<IFieldSymbol>()
            .Where(field => field.HasConstantValue)
            .Select(field => (field.Name, Words: Words.Split(field.Name), Value: field.ConstantValue))
            .ToList();
        var namesSuccess = members.Exists(member => member.Words.Any(SuccessWords.Contains));
        if (!namesSuccess && Words.Split(type.Name) is not [.., "result" or "outcome" or "error"])
        {
            return null;
        }

        var successes = members.Where(member => !IsFailure(member.Words)).Select(member => member.Value).ToList();
        EquatableArray<string> failures =
        [
            .. members
                .Where(member => !successes.Contains(member.Value))
                .GroupBy(member => member.Value)
                .Select(same => same.First().Name),
        ];
        return failures.Count > 0 ? new(type.Code(), failures) : null;

        bool IsFailure(ImmutableArray<string> words) =>
            words is not ["no", "error"]
            && (
                words.Any(FailureWords.Contains)
                || (
                    namesSuccess
                    && !words.Any(SuccessWords.Contains)
                    && !(words is [var only] && DoneWords.Contains(only))
                )
            );
    }
}
