namespace AuditGen.Shared.Fields;

internal enum ValueKind
{
    /// <summary>
    /// A text, number, flag, id or time; or an <c>object</c> or type parameter, recorded if it turns out to be one.
    /// </summary>
    Scalar,

    /// <summary>A user name or e-mail address that stands in for an id, and that a trail may keep out.</summary>
    PersonalName,
    Enum,
    Dynamic,

    /// <summary>Characters, in the array, span or memory that the inner shape names.</summary>
    Characters,
    Sequence,
    Span,
    Memory,

    /// <summary>A step into a member, whose value has the inner shape.</summary>
    Member,
}

/// <summary>
/// How to get from a value to what is recorded of it: <c>users</c> is a Sequence of Member <c>Id</c> of Scalar.
/// </summary>
/// <param name="Kind">The outermost step.</param>
/// <param name="Inner">The shape of the items or the member.</param>
/// <param name="Member">The member's name.</param>
/// <param name="IsNullableStruct">Whether the value is a <c>Nullable&lt;T&gt;</c> that this step must open.</param>
/// <param name="Unless">A text member that is recorded in place of this one, where it has a value.</param>
internal sealed record ValueShape(
    ValueKind Kind,
    ValueShape? Inner = null,
    string? Member = null,
    bool IsNullableStruct = false,
    string? Unless = null
)
{
    /// <summary>The shape of a scalar or a collection of scalars; null for anything else.</summary>
    public static ValueShape? Of(ITypeSymbol type)
    {
        if (OfSingle(type) is { } single)
        {
            return single;
        }

        // Binary data is a key, a hash or a file far more often than a list of small numbers.
        if (type.Items() is not var (kind, item) || item.SpecialType == SpecialType.System_Byte)
        {
            return null;
        }

        var isContiguous = kind != ValueKind.Sequence || type is IArrayTypeSymbol;
        if (isContiguous && item.SpecialType == SpecialType.System_Char)
        {
            return new(ValueKind.Characters, new(kind), IsNullableStruct: type.IsNullableStruct());
        }

        return OfSingle(item) is { } inner ? new(kind, inner, IsNullableStruct: type.IsNullableStruct()) : null;
    }

    /// <summary>The shape that steps into a member of <paramref name="owner"/>, and reads it by this one.</summary>
    public ValueShape Through(ITypeSymbol owner, ISymbol member) =>
        new(ValueKind.Member, this, member.Name, owner.IsNullableStruct());

    private static ValueShape? OfSingle(ITypeSymbol type) =>
        type.WithoutNullable() switch
        {
            { TypeKind: TypeKind.Enum } => new(ValueKind.Enum),
            { TypeKind: TypeKind.Dynamic } => new(ValueKind.Dynamic),
            { SpecialType: SpecialType.System_Object or SpecialType.System_Enum } => new(ValueKind.Scalar),
            ITypeParameterSymbol parameter when MayBeScalar(parameter) => new(ValueKind.Scalar),
            var other when other.IsScalar() => new(ValueKind.Scalar),
            _ => null,
        };

    private static bool MayBeScalar(ITypeParameterSymbol parameter) =>
        !parameter.AllowsRefLikeType
        && parameter.ConstraintTypes.All(constraint => constraint.IsFrameworkType() && constraint.Items() is null);
}
