using AuditGen.Shared;

namespace AuditGen.Analyzers.Misuse;

/// <summary>
/// What can be wrong with a field, whether an attribute or a call of <c>CurrentAudit.Set</c> asks for it.
/// </summary>
internal static class FieldDiagnostics
{
    public static readonly DiagnosticDescriptor SecretAsField = Descriptors.Create(
        DiagnosticIds.SecretAsField,
        DiagnosticSeverity.Error,
        "A secret is asked for as an audit field",
        "'{0}' is a secret, and secrets are never recorded. {1}."
    );

    public static readonly DiagnosticDescriptor Unrecordable = Descriptors.Create(
        DiagnosticIds.UnrecordableField,
        DiagnosticSeverity.Error,
        "The audit field cannot be recorded",
        "'{0}' would be missing from the record: {1}"
    );

    public static readonly DiagnosticDescriptor InvalidName = Descriptors.Create(
        DiagnosticIds.InvalidFieldName,
        DiagnosticSeverity.Error,
        "The field name is blank or malformed",
        "The field name {0} is not valid. Use a constant such as performed_by: a letter, then letters, digits or '_'."
    );
}
