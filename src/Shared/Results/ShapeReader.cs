using AuditGen.Shared.Fields;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Results;

/// <summary>
/// Finds out from a type how its values say that an operation failed. The kinds are tried in order of trust.
/// </summary>
/// <param name="compilation">The compilation whose generated code is to read the values.</param>
/// <param name="settings">What the user has taught.</param>
/// <param name="method">The method that returns the values, where there is only one.</param>
internal sealed class ShapeReader(Compilation compilation, ResultSettings settings, IMethodSymbol? method = null)
{
    /// <summary>
    /// How many results are followed one inside the other. It also ends the reading of a recursive type.
    /// </summary>
    private const int MaxDepth = 4;

    private int _depth;

    public Compilation Compilation => compilation;

    public ResultSettings Settings => settings;

    public string? Verb { get; } = method is null ? null : Words.Split(method.Name).FirstOrDefault();

    /// <summary>Null where no value of the type is known to mean failure.</summary>
    public ResultShape? Read(ITypeSymbol type)
    {
        if (_depth == MaxDepth || !ResultTypes.CanBeNamed(type, compilation))
        {
            return null;
        }

        _depth++;
        var shape = ReadPlain(type.WithoutNullable());
        _depth--;
        return Lift(type, shape);
    }

    /// <summary>The shape of a type that may be a <c>Nullable&lt;T&gt;</c>, from that of its <c>T</c>.</summary>
    public static ResultShape? Lift(ITypeSymbol type, ResultShape? plain) =>
        plain is null or ResultShape.Flag || !type.IsNullableStruct()
            ? plain
            : new ResultShape.Optional(type, plain, NullFails: false);

    private ResultShape? ReadPlain(ITypeSymbol type)
    {
        if (settings.Fails(type) is { } fails)
        {
            return fails ? new ResultShape.Error(type) : null;
        }

        if (type.SpecialType == SpecialType.System_Boolean)
        {
            return new ResultShape.Flag(type, FailsWhen: false);
        }

        if (type.IsScalar())
        {
            return null;
        }

        if (ResultTypes.IsOfFramework(type))
        {
            return new ResultShape.Open(type, [], MayBeAnything: false);
        }

        if (type.TypeKind == TypeKind.Enum)
        {
            return EnumShapes.Read(type, type.Name, this);
        }

        return MemberShapes.ReadTaught(type, this)
            ?? MemberShapes.ReadFlag(type, this)
            ?? UnionShapes.Read(type, this)
            ?? ErrorShapes.ReadType(type, this)
            ?? SubclassShapes.Read(type, this)
            ?? MemberShapes.ReadOthers(type, this)
            ?? ReadCollection(type);
    }

    private ResultShape? ReadCollection(ITypeSymbol type)
    {
        if (type.Items() is not (ValueKind.Sequence, var item))
        {
            return null;
        }

        if (ErrorShapes.IsError(item, this))
        {
            return new ResultShape.ErrorList(type, item.Name);
        }

        // A list of booleans, statuses or entities is data.
        var holdsResults = ResultWords.Results.Ends(Words.Split(item.Name));
        return holdsResults && Read(item) is { } shape ? new ResultShape.Items(type, shape) : null;
    }
}
