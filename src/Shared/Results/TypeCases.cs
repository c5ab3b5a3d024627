using AuditGen.Shared.Fields;

namespace AuditGen.Shared.Results;

/// <summary>Judges cases that are types: the arms of a union, or the subclasses of a result.</summary>
internal static class TypeCases
{
    public static NamedCase Named(ITypeSymbol type, ShapeReader reader) => new(type.Name, reader.Settings.Fails(type));

    /// <summary>The type's name, unless that only says what form the error has.</summary>
    public static string? ReasonFor(ITypeSymbol type)
    {
        var isOnlyForm = type.IsScalar() || type.Items() is not null || ResultTypes.MayBeAnything(type);
        return isOnlyForm ? null : type.Name;
    }

    /// <summary>
    /// How a case is read, or null for a plain success. What a case says itself counts before what its siblings
    /// suggest.
    /// </summary>
    public static ResultShape? Read(ITypeSymbol type, Meaning amongSiblings, ShapeReader reader)
    {
        if (reader.Settings.Fails(type) == false)
        {
            return null;
        }

        var saysFailure = CaseNames.SaysFailure(Named(type, reader), reader.Verb) && type.TypeKind != TypeKind.Enum;
        if (saysFailure && !ResultTypes.IsOfFramework(type) && MemberShapes.ReadFlag(type, reader) is null)
        {
            return new ResultShape.Fixed(type, Meaning.Failure, type.Name);
        }

        if (reader.Read(type) is { } own)
        {
            return own;
        }

        return amongSiblings == Meaning.Success ? null : new ResultShape.Fixed(type, amongSiblings, ReasonFor(type));
    }
}
