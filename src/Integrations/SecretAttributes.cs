using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using AuditGen.Shared.Text;

namespace AuditGen.Integrations;

/// <summary>Reads by reflection the attributes that the compiler takes for the mark of a secret.</summary>
internal static class SecretAttributes
{
    private const string Classification = "Microsoft.Extensions.Compliance.Classification.DataClassificationAttribute";

    /// <summary>Among one declaration's attributes: true for a secret, false for none, null where none says.</summary>
    public static bool? Judge(IReadOnlyCollection<Attribute> attributes)
    {
        if (attributes.Any(attribute => attribute is SensitiveAttribute))
        {
            return true;
        }

        if (attributes.Any(attribute => attribute is NotSensitiveAttribute))
        {
            return false;
        }

        return attributes.Any(IsPasswordBox) || attributes.Any(IsConfidential) ? true : null;
    }

    private static bool IsPasswordBox(Attribute attribute) =>
        attribute
            is DataTypeAttribute { DataType: DataType.Password }
                or PasswordPropertyTextAttribute { Password: true };

    private static bool IsConfidential(Attribute attribute)
    {
        var type = attribute.GetType();
        var isNamedAsHarmless = Words.Split(type.Name) is ["public", ..] or ["no" or "non", not "public", ..];
        return IsClassification(type) && !isNamedAsHarmless;
    }

    /// <summary>By name, so that an application without classifications need not have their package.</summary>
    private static bool IsClassification(Type? type) =>
        type is not null && (type.FullName == Classification || IsClassification(type.BaseType));
}
