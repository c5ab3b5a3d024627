using AuditGen.Shared.Fields;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Shared.Results;

/// <summary>
/// Reads what is there only if something went wrong: an exception, an error, a message, a list of them.
/// </summary>
internal static class ErrorShapes
{
    /// <summary>Whether each value of the type is an error.</summary>
    public static bool IsError(ITypeSymbol type, ShapeReader reader)
    {
        if (reader.Settings.Fails(type) is { } fails)
        {
            return fails;
        }

        // An entity such as a logged error has an id, and an outcome such as ResultOrError a flag.
        var isNamedSo = ResultWords.NamesError(type.Name) && type.TypeKind != TypeKind.TypeParameter;
        return type.IsAssignableTo("System", "Exception")
            || type.Is("System.ComponentModel.DataAnnotations", "ValidationResult")
            || (isNamedSo && !MemberShapes.HasId(type) && MemberShapes.ReadFlag(type, reader) is null);
    }

    /// <summary>A type that says by itself that it holds errors.</summary>
    public static ResultShape? ReadType(ITypeSymbol type, ShapeReader reader)
    {
        if (!IsError(type, reader))
        {
            return null;
        }

        return ReadList(type) is { } list ? list : new ResultShape.Error(type, NoneOf(type, reader));
    }

    /// <summary>The value of a member or variable whose name says that it holds errors.</summary>
    public static ResultShape? ReadHeld(ITypeSymbol type, ShapeReader reader)
    {
        var plain = type.WithoutNullable();
        return plain switch
        {
            _ when !ResultTypes.CanBeNamed(type, reader.Compilation) || IsDeferred(plain) => null,
            { SpecialType: SpecialType.System_Boolean } => new ResultShape.Flag(type, FailsWhen: true),
            { SpecialType: SpecialType.System_String } => new ResultShape.ErrorText(type),
            { SpecialType: SpecialType.System_Int32 or SpecialType.System_Int64 } => new ResultShape.ErrorNumber(type),
            { TypeKind: TypeKind.Enum } => ShapeReader.Lift(type, EnumShapes.Read(plain, "Error", reader)),
            _ when ReadList(plain) is { } list => ShapeReader.Lift(type, list),
            _ when NoneOf(plain, reader) is { } none => ShapeReader.Lift(type, new ResultShape.Error(plain, none)),

            // A struct is always there, so its presence tells nothing.
            _ => type.CanBeNull() ? new ResultShape.Error(type) : null,
        };
    }

    private static bool IsDeferred(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Delegate || type.Name is "Lazy" or "Task" or "ValueTask" or "IAsyncEnumerable";

    private static ResultShape.ErrorList? ReadList(ITypeSymbol type) =>
        type.Items() is (ValueKind.Sequence, var item)
            ? new ResultShape.ErrorList(type, ResultWords.NamesError(item.Name) ? item.Name : null)
            : null;

    /// <summary>The value that stands for no error, as <c>Error.None</c> does.</summary>
    private static ISymbol? NoneOf(ITypeSymbol type, ShapeReader reader) =>
        type.GetMembers()
            .FirstOrDefault(member =>
                member is { IsStatic: true, Name: "None" or "Empty" or "NoError" } and (IFieldSymbol or IPropertySymbol)
                && member.IsReadable(reader.Compilation)
            );
}
