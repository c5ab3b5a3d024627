using System.Reflection;
using AuditGen.Integrations;

namespace AuditGen.EntityFrameworkCore.Model;

/// <summary>What the declaration of a member says about it, or those of the objects that contain it.</summary>
internal static class MemberMarks
{
    public static bool IsIgnored(IPropertyBase member) =>
        AttributesOf(member).Any(mark => mark is AuditIgnoreAttribute);

    public static bool IsSensitive(IPropertyBase member) =>
        AttributesOf(member).Any(mark => mark is SensitiveAttribute);

    /// <summary>Whether it is one of the members that ASP.NET Core Identity declares.</summary>
    public static bool IsIdentitys(IPropertyBase member) =>
        member.PropertyInfo?.GetMethod?.GetBaseDefinition().DeclaringType?.Namespace == Table.IdentityNamespace;

    /// <summary>Null where no attribute says.</summary>
    public static bool? IsSecret(IPropertyBase member) => SecretAttributes.Judge([.. AttributesOf(member)]);

    /// <summary>Whether an object of this type, written out whole, would show a secret.</summary>
    public static bool HoldsSecret(Type type) => HoldsSecret(type, seen: []);

    private static bool HoldsSecret(Type type, HashSet<Type> seen)
    {
        if (Cell.IsPlain(type) || !seen.Add(type))
        {
            return false;
        }

        var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance);
        if (properties.Any(IsSecret))
        {
            return true;
        }

        Type[] parts =
        [
            .. properties.Select(property => property.PropertyType),
            .. type.GenericTypeArguments,
            type.GetElementType() ?? type,
        ];
        return parts.Any(part => HoldsSecret(part, seen));
    }

    private static bool IsSecret(PropertyInfo property) =>
        SecretAttributes.Judge(AttributesOf(property)) ?? Secrets.IsName(property.Name);

    private static IEnumerable<Attribute> AttributesOf(IPropertyBase member) =>
        from step in member.Containers().Append(member)
        let type = Nullable.GetUnderlyingType(step.ClrType) ?? step.ClrType
        from declaration in new MemberInfo?[] { step.PropertyInfo, step.FieldInfo, type }.OfType<MemberInfo>()
        from mark in AttributesOf(declaration)
        select mark;

    /// <summary>
    /// An attribute in a positional record lands on the constructor's parameter, and one on an interface stays there.
    /// </summary>
    private static Attribute[] AttributesOf(MemberInfo member)
    {
        var own = Attribute.GetCustomAttributes(member);
        if (member is not PropertyInfo { DeclaringType: { } type })
        {
            return own;
        }

        var parameters = type.GetConstructors().SelectMany(constructor => constructor.GetParameters());
        var contracts = type.GetInterfaces().SelectMany(contract => contract.GetProperties());
        return
        [
            .. own,
            .. parameters.Where(parameter => parameter.Name == member.Name).SelectMany(Attribute.GetCustomAttributes),
            .. contracts.Where(property => property.Name == member.Name).SelectMany(Attribute.GetCustomAttributes),
        ];
    }
}
