using AuditGen.Shared.Marks;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;

namespace AuditGen.Shared.Fields;

/// <summary>Whose name it is when two fields want the same one; the first is strongest.</summary>
internal enum NameClaim
{
    Chosen,
    Parameter,
    Member,
}

internal sealed record FieldCandidate(string Name, NameClaim Claim, ValueShape Shape);

/// <summary>Finds the fields that one parameter or member gives. An object is never serialised: it gives only what identifies it.</summary>
internal sealed class FieldReader(Compilation compilation, SecretClassifier secrets)
{
    /// <summary>How many <c>[AuditField]</c> objects are followed, one inside the other.</summary>
    private const int Depth = 3;

    public IEnumerable<FieldCandidate> Read(ISymbol symbol, ITypeSymbol type) => Read(symbol, type, Depth);

    private static bool IsIdentifying(string name) =>
        Words.Split(name) is [.., "id" or "ids"] or ["role" or "roles"] or ["role", "name" or "names"];

    private static ValueShape Through(ITypeSymbol owner, ISymbol member, ValueShape inner) =>
        new(ValueKind.Member, inner, member.Name, owner.IsNullableStruct());

    private IEnumerable<FieldCandidate> Read(ISymbol symbol, ITypeSymbol type, int depth)
    {
        var mark = symbol.FieldMark();
        var chosen = mark?.Text() is { } text && FieldMarks.IsValidFieldName(text) ? text : null;
        var name = chosen ?? Words.ToSnakeCase(symbol.Name);
        var claim =
            chosen is not null ? NameClaim.Chosen
            : symbol is IParameterSymbol ? NameClaim.Parameter
            : NameClaim.Member;
        if ((ValueShape.Of(type) ?? Unwrapped(symbol, type, isAsked: mark is not null)) is { } shape)
        {
            return [new(name, claim, shape)];
        }

        if (depth == 0 || (symbol is not IParameterSymbol && mark is null))
        {
            return [];
        }

        if (type.Items() is var (kind, item) && IdOf(type, name) is null)
        {
            return (Unwrapped(symbol, item, isAsked: false), IdOf(item, name)) switch
            {
                ({ } wrapped, _) => [new(name, claim, new(kind, wrapped, IsNullableStruct: type.IsNullableStruct()))],
                (_, { } id) =>
                [
                    new($"{name}_ids", NameClaim.Member, new(kind, id, IsNullableStruct: type.IsNullableStruct())),
                ],
                _ => [],
            };
        }

        var members = Members(type, includeService: mark is not null).ToList();
        var fields = members
            .Where(member => member.FieldMark() is not null || (IsIdentifying(member.Name) && !IsId(member)))
            .SelectMany(member =>
                Read(member, member.MemberType(), depth - 1)
                    .Select(field => field with { Shape = Through(type, member, field.Shape) })
            );
        return IdOf(type, members, name) is { } own ? [new($"{name}_id", NameClaim.Member, own), .. fields] : fields;
    }

    private static bool IsId(ISymbol member) =>
        member.Name.Equals("id", StringComparison.OrdinalIgnoreCase) && member.FieldMark()?.Text() is null;

    private ValueShape? IdOf(ITypeSymbol type, string ownerName) =>
        IdOf(type, Members(type, includeService: false), ownerName);

    private ValueShape? IdOf(ITypeSymbol type, IEnumerable<ISymbol> members, string ownerName)
    {
        if (members.FirstOrDefault(IsId) is not { } id)
        {
            return null;
        }

        // A session's Id is as secret as a sessionId.
        var isSecret =
            id.MemberType().WithoutNullable().Name is "String" or "Guid"
            && id.FindAuditAttribute(AuditAttributes.NotSensitive) is null
            && (
                secrets.Names.Of($"{ownerName}_id") != Secrecy.None
                || secrets.Names.Of($"{type.Name}Id") != Secrecy.None
            );
        return
            !isSecret && (ValueShape.Of(id.MemberType()) ?? Unwrapped(id, id.MemberType(), isAsked: false)) is { } shape
            ? Through(type, id, shape)
            : null;
    }

    /// <summary>A strongly typed id, such as <c>record struct UserId(Guid Value)</c>, stands for its value.</summary>
    private ValueShape? Unwrapped(ISymbol symbol, ITypeSymbol type, bool isAsked)
    {
        var isId = isAsked || IsIdentifying(symbol.Name) || IsIdentifying(type.WithoutNullable().Name);
        var members = isId ? Members(type, includeService: false).ToList() : [];
        return
            members.Find(member => member.Name == "Value") is { } value
            && !members.Exists(member => IsIdentifying(member.Name) || member.FieldMark() is not null)
            && value.MemberType().IsScalar()
            ? Through(type, value, new(ValueKind.Scalar))
            : null;
    }

    private IEnumerable<ISymbol> Members(ITypeSymbol type, bool includeService) =>
        !type.CanBeTypeArgument() || (!includeService && type.WithoutNullable().IsService())
            ? []
            : type.WithoutNullable()
                .VisibleMembers()
                .Where(member =>
                    (member.Name == "Value" || IsIdentifying(member.Name) || member.FieldMark() is not null)
                    && member.IsReadable(compilation)
                    && !member.IsIgnored()
                    && !secrets.IsWithheld(member)
                );
}
