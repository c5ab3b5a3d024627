using AuditGen.Records;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Fields;

/// <summary>Whose name it is when two fields want the same one; the first is strongest.</summary>
internal enum NameClaim
{
    Chosen,
    Parameter,
    Member,

    /// <summary>A member that is read only to say whom the record is about.</summary>
    Inferred,
}

internal sealed record FieldCandidate(string Name, NameClaim Claim, ValueShape Shape)
{
    /// <summary>The same field, read from the object that has this one's source as a member.</summary>
    public FieldCandidate Through(ITypeSymbol owner, ISymbol member) =>
        this with
        {
            Shape = Shape.Through(owner, member),
        };
}

/// <summary>
/// Finds the fields that one parameter or member gives. An object is never serialised: it gives only what identifies
/// it.
/// </summary>
internal sealed class FieldReader(Compilation compilation, SecretClassifier secrets)
{
    /// <summary>How many <c>[AuditField]</c> objects are followed, one inside the other.</summary>
    private const int Depth = 3;

    public IEnumerable<FieldCandidate> Read(ISymbol symbol, ITypeSymbol type) => Read(symbol, type, Depth);

    /// <summary>The fields of an object: its id, as <c>name_id</c>, and its identifying or marked members.</summary>
    public IEnumerable<FieldCandidate> ReadObject(ITypeSymbol type, string name) =>
        ReadObject(type, name, isAsked: false, Depth);

    /// <summary>How to read a member that holds one id, plain or strongly typed. Null if it holds none.</summary>
    public ValueShape? ReadId(ITypeSymbol owner, ISymbol member)
    {
        var type = member.MemberType();
        var shape = ValueShape.Of(type) ?? Unwrapped(member, type, isAsked: false);
        return shape?.Through(owner, member);
    }

    /// <summary>Whether generated code can read the member, and nobody has kept it out of records.</summary>
    public bool MayRead(ISymbol member) =>
        member.IsReadable(compilation) && !member.IsIgnored() && !secrets.IsWithheld(member);

    private static bool IsId(ISymbol member) =>
        member.Name.Equals("id", StringComparison.OrdinalIgnoreCase) && member.FieldMark()?.Text() is null;

    private static bool IsRecordedUnasked(ISymbol member) => FieldWords.IsIdentifying(member.Name);

    private static bool IsMarked(ISymbol member) => member.FieldMark() is not null;

    private static (string Name, NameClaim Claim) NameOf(ISymbol symbol)
    {
        if (symbol.FieldMark()?.Text() is { } chosen && FieldNames.IsValid(chosen))
        {
            return (chosen, NameClaim.Chosen);
        }

        return (Words.ToSnakeCase(symbol.Name), symbol is IParameterSymbol ? NameClaim.Parameter : NameClaim.Member);
    }

    private IEnumerable<FieldCandidate> Read(ISymbol symbol, ITypeSymbol type, int depth)
    {
        var isAsked = IsMarked(symbol);
        var (name, claim) = NameOf(symbol);
        if ((ValueShape.Of(type) ?? Unwrapped(symbol, type, isAsked)) is { } shape)
        {
            return [new(name, claim, shape)];
        }

        var mayBeOpened = depth > 0 && (isAsked || symbol is IParameterSymbol);
        if (!mayBeOpened)
        {
            return [];
        }

        if (type.Items() is not var (kind, item) || IdOf(type, name) is not null)
        {
            return ReadObject(type, name, isAsked, depth);
        }

        if (Unwrapped(symbol, item, isAsked: false) is { } wrapped)
        {
            return [new(name, claim, EachOf(wrapped))];
        }

        return IdOf(item, name) is { } id ? [new($"{name}_ids", NameClaim.Member, EachOf(id))] : [];

        ValueShape EachOf(ValueShape inner) => new(kind, inner, IsNullableStruct: type.IsNullableStruct());
    }

    private IEnumerable<FieldCandidate> ReadObject(ITypeSymbol type, string name, bool isAsked, int depth)
    {
        var members = Members(type, includeService: isAsked);
        var fields =
            from member in members
            where IsMarked(member) || (IsRecordedUnasked(member) && !IsId(member))
            from field in Read(member, member.MemberType(), depth - 1)
            select field.Through(type, member);
        return IdOf(type, members, name) is { } own ? [new($"{name}_id", NameClaim.Member, own), .. fields] : fields;
    }

    private ValueShape? IdOf(ITypeSymbol type, string ownerName) =>
        IdOf(type, Members(type, includeService: false), ownerName);

    private ValueShape? IdOf(ITypeSymbol type, List<ISymbol> members, string ownerName) =>
        members.Find(IsId) is { } id && !IsSecretId(id, type, ownerName) ? ReadId(type, id) : null;

    /// <summary>A session's <c>Id</c> is as secret as a <c>sessionId</c>.</summary>
    private bool IsSecretId(ISymbol id, ITypeSymbol type, string ownerName)
    {
        var canBeSecret = id.MemberType().WithoutNullable().Name is "String" or "Guid";
        if (!canBeSecret || id.FindAuditAttribute(AuditAttributes.NotSensitive) is not null)
        {
            return false;
        }

        return secrets.Names.Of($"{ownerName}_id") != Secrecy.None
            || secrets.Names.Of($"{type.Name}Id") != Secrecy.None;
    }

    /// <summary>A strongly typed id, such as <c>record struct UserId(Guid Value)</c>, stands for its value.</summary>
    private ValueShape? Unwrapped(ISymbol symbol, ITypeSymbol type, bool isAsked)
    {
        var isId = isAsked || IsRecordedUnasked(symbol) || IsRecordedUnasked(type.WithoutNullable());
        if (!isId)
        {
            return null;
        }

        var members = Members(type, includeService: false);
        var hasFieldsOfItsOwn = members.Exists(member => IsRecordedUnasked(member) || IsMarked(member));
        if (hasFieldsOfItsOwn || members.Find(member => member.Name == "Value") is not { } value)
        {
            return null;
        }

        return value.MemberType().IsScalar() ? new ValueShape(ValueKind.Scalar).Through(type, value) : null;
    }

    private List<ISymbol> Members(ITypeSymbol type, bool includeService)
    {
        var isData = includeService || !type.WithoutNullable().IsService();
        if (!isData || !type.CanBeTypeArgument())
        {
            return [];
        }

        return [.. type.WithoutNullable().VisibleMembers().Where(IsOfInterest).Where(MayRead)];

        static bool IsOfInterest(ISymbol member) =>
            member.Name == "Value" || IsRecordedUnasked(member) || IsMarked(member);
    }
}
