using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// Makes for the application's own manager, once at start-up, what <see cref="AuditedSignInManager{TUser}"/> is for the
/// stock one. A source generator could not: the class is often generic, or internal to a library that was built without
/// AuditGen.
/// </summary>
[RequiresDynamicCode("Emits a type.")]
[UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The hooks' type parameter has no annotation.")]
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The container keeps the constructors.")]
[UnconditionalSuppressMessage(
    "Trimming",
    "IL2070",
    Justification = "A method that was trimmed has no caller, and needs no hook."
)]
internal static class SubclassEmitter
{
    private static readonly ConcurrentDictionary<Type, Type?> Derived = new();

    /// <summary>
    /// Null if the type cannot be derived from, as when it or an override that a hook needs is sealed.
    /// </summary>
    public static Type? Derive(Type type, Type manager, Type hooks)
    {
        try
        {
            return Derived.GetOrAdd(type, _ =>
                Emit(type, manager, hooks.MakeGenericType(manager.GenericTypeArguments))
            );
        }
        catch (Exception exception) when (IsRefusalToEmit(exception))
        {
            // The application keeps its own manager, and start-up reports the missing hook.
            return null;
        }
    }

    private static bool IsRefusalToEmit(Exception exception) =>
        exception is TypeLoadException or ArgumentException or NotSupportedException or InvalidOperationException;

    private static Type? Emit(Type type, Type manager, Type hooks)
    {
        var overrides = ManagerHook.AllOf(type, manager, hooks).ToArray();
        if (type.IsSealed || overrides.Any(hook => hook.Method.IsFinal))
        {
            return null;
        }

        var grantAccess = typeof(IgnoresAccessChecksToAttribute).GetConstructor([typeof(string)])!;
        var grants = AssembliesOf(type, [])
            .Append(typeof(IAuditedManager).Assembly)
            .Distinct()
            .Select(assembly => new CustomAttributeBuilder(grantAccess, [assembly.GetName().Name]));
        var access = type.IsCollectible ? AssemblyBuilderAccess.RunAndCollect : AssemblyBuilderAccess.Run;
        var subclass = AssemblyBuilder
            .DefineDynamicAssembly(new AssemblyName("AuditGen.Identity"), access, grants)
            .DefineDynamicModule("AuditGen.Identity")
            .DefineType(
                "AuditGen.Identity." + type.Name.Split('`')[0],
                TypeAttributes.Public | TypeAttributes.Sealed,
                type,
                [typeof(IAuditedManager)]
            );
        foreach (var constructor in type.GetConstructors())
        {
            CopyConstructor(subclass, constructor);
        }

        foreach (var hook in overrides)
        {
            OverrideEmitter.Emit(subclass, hook, manager);
        }

        return subclass.CreateType();
    }

    /// <summary>
    /// The container reads default values and attributes such as <c>[FromKeyedServices]</c>, so they are copied too.
    /// </summary>
    private static void CopyConstructor(TypeBuilder subclass, ConstructorInfo constructor)
    {
        var parameters = constructor.GetParameters();
        var copy = subclass.DefineConstructor(
            MethodAttributes.Public,
            CallingConventions.Standard,
            constructor.ParameterTypes()
        );
        var code = copy.GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        foreach (var parameter in parameters)
        {
            var parameterCopy = copy.DefineParameter(parameter.Position + 1, parameter.Attributes, parameter.Name);
            if (parameter.Attributes.HasFlag(ParameterAttributes.HasDefault))
            {
                parameterCopy.SetConstant(parameter.DefaultValue);
            }

            foreach (var attribute in parameter.CustomAttributes.Where(IsReadByContainers))
            {
                parameterCopy.SetCustomAttribute(
                    new CustomAttributeBuilder(
                        attribute.Constructor,
                        [.. attribute.ConstructorArguments.Select(ValueOf)]
                    )
                );
            }
        }

        OverrideEmitter.LoadArguments(code, parameters.Length);
        code.Emit(OpCodes.Call, constructor);
        code.Emit(OpCodes.Ret);
    }

    /// <summary>Of the compiler's own attributes, only those that hold a default value are.</summary>
    private static bool IsReadByContainers(CustomAttributeData attribute) =>
        attribute.AttributeType.Namespace?.StartsWith("System.", StringComparison.Ordinal) != true
        || attribute.AttributeType.Name.EndsWith("ConstantAttribute", StringComparison.Ordinal);

    private static object? ValueOf(CustomAttributeTypedArgument argument) =>
        argument.ArgumentType.IsEnum ? Enum.ToObject(argument.ArgumentType, argument.Value!) : argument.Value;

    private static IEnumerable<Assembly> AssembliesOf(Type? type, HashSet<Type> seen)
    {
        if (type is null || !seen.Add(type))
        {
            return [];
        }

        var parts = type.GenericTypeArguments.Append(type.BaseType);
        return [type.Assembly, .. parts.SelectMany(part => AssembliesOf(part, seen))];
    }
}
