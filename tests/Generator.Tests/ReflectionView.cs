using System.Reflection;

namespace AuditGen.Generator.Tests;

/// <summary>What a binder, validator or proxy can learn about a type's methods.</summary>
internal static class ReflectionView
{
    /// <summary>The mark itself, and what the compiler says in other ways too.</summary>
    private static readonly string[] Ignored =
    [
        "AuditEventAttribute",
        "AsyncStateMachineAttribute",
        "NullableAttribute",
        "NullableContextAttribute",
        "StackTraceHiddenAttribute",
    ];

    /// <summary>The public methods, and whatever fills each interface slot.</summary>
    public static string Of(Type type)
    {
        var own = type.GetMethods().Where(method => method.DeclaringType == type).OrderBy(method => method.ToString());
        var slots = type.GetInterfaces().SelectMany(contract => type.GetInterfaceMap(contract).TargetMethods);
        return string.Join('\n', own.Concat(slots.Select(slot => Unbridged(slot, own))).Select(Of));
    }

    /// <summary>The compiler itself puts a bare method into a slot that has an <c>in</c> parameter.</summary>
    private static MethodInfo Unbridged(MethodInfo slot, IEnumerable<MethodInfo> own)
    {
        var isCompilers = slot.IsPrivate && !slot.IsDefined(typeof(System.Diagnostics.StackTraceHiddenAttribute));
        return isCompilers ? own.Single(IsBridged) : slot;

        bool IsBridged(MethodInfo method) =>
            slot.Name.EndsWith($".{method.Name}", StringComparison.Ordinal)
            && slot.GetParameters().Length == method.GetParameters().Length;
    }

    private static string Of(MethodInfo method)
    {
        var generics = method.GetGenericArguments().Select(type => Of(type.CustomAttributes) + type.Name);
        var parameters = method.GetParameters().Prepend(method.ReturnParameter).Select(Of);
        return $"{Of(method.CustomAttributes)}<{string.Join(", ", generics)}>({string.Join(", ", parameters)})";
    }

    private static string Of(ParameterInfo parameter)
    {
        var nullability = Of(new NullabilityInfoContext().Create(parameter));
        var value = parameter.HasDefaultValue ? $" = {parameter.DefaultValue ?? "null"}" : "";
        return $"{Of(parameter.CustomAttributes)}{parameter.Attributes} {parameter.ParameterType}{nullability} {parameter.Name}{value}";
    }

    private static string Of(NullabilityInfo info) =>
        $"({info.ReadState} {info.WriteState}{string.Concat(info.GenericTypeArguments.Select(Of))})";

    private static string Of(IEnumerable<CustomAttributeData> attributes) =>
        string.Concat(
            attributes
                .Where(attribute => !Ignored.Contains(attribute.AttributeType.Name))
                .Select(attribute => attribute.ToString())
                .Order(StringComparer.Ordinal)
        );
}
