using AuditGen.Shared.Fields;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Results;

/// <summary>
/// Reads an object or tuple by its members. Only a member whose name or type is about the outcome is ever asked.
/// </summary>
internal static class MemberShapes
{
    public static bool HasId(ITypeSymbol type) =>
        type.VisibleMembers().Any(member => member.Name.Equals("id", StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// The members that generated code can ask: properties, fields, and questions such as <c>IsSuccess()</c>.
    /// </summary>
    public static IEnumerable<ISymbol> Askable(ITypeSymbol type, Compilation compilation) =>
        type is INamedTypeSymbol { IsTupleType: true } tuple
            ? tuple.TupleElements
            : type.VisibleMembers()
                .Where(member => member.IsReadable(compilation))
                .Concat(type.SelfAndBaseTypes().SelectMany(owner => owner.GetMembers()).Where(IsQuestion));

    public static ITypeSymbol TypeOf(ISymbol member) =>
        member is IMethodSymbol question ? question.ReturnType : member.MemberType();

    public static bool IsFlag(ISymbol member) =>
        TypeOf(member).WithoutNullable().SpecialType == SpecialType.System_Boolean;

    /// <summary>The members that the settings name, which overrule all others.</summary>
    public static ResultShape? ReadTaught(ITypeSymbol type, ShapeReader reader) =>
        Of(type, Askable(type, reader.Compilation).Select(member => ReadTaught(type, member, reader)));

    /// <summary>
    /// The one flag that says it all, such as <c>IsSuccess</c>. The rest of such a type may throw when asked.
    /// </summary>
    public static ResultShape? ReadFlag(ITypeSymbol type, ShapeReader reader)
    {
        var flags = Askable(type, reader.Compilation)
            .Where(IsFlag)
            .ToLookup(member => member.Name, StringComparer.OrdinalIgnoreCase);
        var successes = ResultWords.SuccessFlags.SelectMany(name => flags[name]).Select(flag => Flag(flag, false));
        var failures = ResultWords.FailureFlags.SelectMany(name => flags[name]).Select(flag => Flag(flag, true));
        return Of(type, successes.Concat(failures).Take(1));
    }

    /// <summary>
    /// Statuses, errors and inner results. On an entity these are its state, and not how the change went.
    /// </summary>
    public static ResultShape? ReadOthers(ITypeSymbol type, ShapeReader reader)
    {
        var members = Askable(type, reader.Compilation).ToList();
        if (!IsAnswer(type))
        {
            var isEntity = HasId(type) || type.IsFrameworkType();
            return isEntity ? null : Of(type, members.Select(member => ReadPlainMember(member, reader)));
        }

        if (members.Find(member => IsFlag(member) && IsVerdict(member, members, type)) is { } verdict)
        {
            return Of(type, [Flag(verdict, failsWhen: false)]);
        }

        return Of(type, members.Select(member => ReadMember(member, type, reader)));
    }

    private static bool IsAnswer(ITypeSymbol type) =>
        type.IsTupleType || type.IsAnonymousType || ResultWords.NamesAnswer(type.Name);

    /// <summary>
    /// Whether a flag that is not called Success still is that: <c>Granted</c>, or the first half of
    /// <c>(bool, string)</c>.
    /// </summary>
    private static bool IsVerdict(ISymbol flag, List<ISymbol> members, ITypeSymbol owner)
    {
        var words = Words.Split(flag.Name);
        if (flag is IFieldSymbol { Name: "Item1" })
        {
            return true;
        }

        var isExplained = members.Exists(member => ResultWords.Explanations.Ends(Words.Split(member.Name)));
        var isBare = words is [_] or ["is" or "was", _];
        if (isBare && isExplained && ResultWords.Done.Ends(words))
        {
            return true;
        }

        // In a response, IsApproved may be the state of what it describes.
        return isBare && ResultWords.Permits.Ends(words) && !ResultWords.Replies.Ends(Words.Split(owner.Name));
    }

    /// <summary>In a type that is not named as a result, only the members that can be nothing else.</summary>
    private static Part? ReadPlainMember(ISymbol member, ShapeReader reader) =>
        member.Name switch
        {
            "Error" or "Errors" or "ErrorMessage" or "ErrorCode" => ReadError(member, reader),
            "Outcome" or "Result" or "Status" or "StatusCode" when !IsFlag(member) => With(
                member,
                reader.Read(TypeOf(member))
            ),
            _ => null,
        };

    private static Part? ReadMember(ISymbol member, ITypeSymbol owner, ShapeReader reader)
    {
        var type = TypeOf(member);
        if (ResultWords.NamesError(member.Name))
        {
            // A number such as LoginFailures describes the account, where ErrorCode describes the call.
            var isTally = type.IsScalar() && type.IsValueType && !ResultWords.NamesError(Words.Split(member.Name)[0]);
            return isTally && !IsFlag(member) ? null : ReadError(member, reader);
        }

        if (IsFlag(member) || type.IsAnonymousType)
        {
            return null;
        }

        if (Words.Split(member.Name) is { Length: <= 2 } words && ResultWords.Statuses.Ends(words))
        {
            return With(member, ReadStatus(words, type, reader));
        }

        var isInnerResult = ResultWords.Results.Ends(Words.Split(type.WithoutNullable().Name));
        return owner.IsTupleType || isInnerResult ? With(member, reader.Read(type)) : null;
    }

    private static ResultShape? ReadStatus(ImmutableArray<string> name, ITypeSymbol type, ShapeReader reader)
    {
        var isOwnStatus = name is ["status" or "result" or "outcome"] or ["status" or "http", "code" or "status"];
        return type.WithoutNullable().SpecialType switch
        {
            SpecialType.System_Int32 => isOwnStatus ? new ResultShape.StatusNumber(type) : null,
            SpecialType.System_String => isOwnStatus ? new ResultShape.StatusText(type) : null,
            _ => reader.Read(type),
        };
    }

    private static Part? ReadTaught(ITypeSymbol owner, ISymbol member, ShapeReader reader) =>
        reader.Settings.Fails(owner, member.Name) switch
        {
            null => null,
            { } fails when IsFlag(member) => Flag(member, fails),
            true => ReadError(member, reader),
            false => With(member, reader.Read(TypeOf(member)) ?? Required(TypeOf(member))),
        };

    private static ResultShape.Optional? Required(ITypeSymbol type) =>
        type.CanBeNull() ? new(type, Value: null, NullFails: true) : null;

    private static Part? ReadError(ISymbol member, ShapeReader reader) =>
        With(member, ErrorShapes.ReadHeld(TypeOf(member), reader));

    private static Part Flag(ISymbol member, bool failsWhen) =>
        new(member, new ResultShape.Flag(TypeOf(member), failsWhen));

    private static Part? With(ISymbol member, ResultShape? shape) => shape is null ? null : new(member, shape);

    private static ResultShape.Members? Of(ITypeSymbol type, IEnumerable<Part?> parts) =>
        parts.OfType<Part>().ToImmutableArray() is [_, ..] found ? new(type, found) : null;

    private static bool IsQuestion(ISymbol member) =>
        member
            is IMethodSymbol
            {
                IsStatic: false,
                Arity: 0,
                Parameters: [],
                DeclaredAccessibility: Accessibility.Public,
                ReturnType.SpecialType: SpecialType.System_Boolean,
                Name: ['I', 's', ..] or ['H', 'a', 's', ..],
            }
        && !member.IsObsoleteAsError();
}
