using System.Reflection;

namespace AuditGen.AspNetCore;

internal static class Reflection
{
    public static Type[] ParameterTypes(this MethodBase method) =>
        Array.ConvertAll(method.GetParameters(), parameter => parameter.ParameterType);

    public static bool IsMadeFrom(this Type type, Type genericDefinition) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == genericDefinition;

    /// <summary>The type itself or the base of it that is made from the definition, if one is.</summary>
    public static Type? BaseMadeFrom(this Type type, Type genericDefinition) =>
        type.IsMadeFrom(genericDefinition) ? type : type.BaseType?.BaseMadeFrom(genericDefinition);
}
