using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// Makes for the application's own manager, once at start-up, what <see cref="AuditedSignInManager{TUser}"/> is for the stock one.
/// A source generator could not: the class is often generic, or internal to a library that was built without AuditGen.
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

    /// <summary>Null if the type cannot be derived from, as when it or an override that a hook needs is sealed.</summary>
    public static Type? Derive(
        Type type,
        Type manager,
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicMethods)] Type hooks
    )
    {
        var overrides =
            from hook in hooks
                .MakeGenericType(manager.GenericTypeArguments)
                .GetMethods(BindingFlags.Public | BindingFlags.Static)
            let method = LastOverride(type, manager, hook)
            where method is not null
            select (hook, method);
        try
        {
            return Derived.GetOrAdd(type, _ => Emit(type, [.. overrides]));
        }
        catch (Exception exception) when (exception is TypeLoadException or ArgumentException or NotSupportedException)
        {
            // The application keeps its own manager, and start-up reports the missing hook.
            return null;
        }
    }

    private static Type? Emit(Type type, (MethodInfo Hook, MethodInfo Method)[] overrides)
    {
        if (type.IsSealed || overrides.Any(pair => pair.Method.IsFinal))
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

        foreach (var (hook, method) in overrides)
        {
            Override(subclass, method, hook);
        }

        return subclass.CreateType();
    }

    /// <summary>Found by its slot, since the class may hide the name with a method of its own. Null if nothing calls it and it was trimmed.</summary>
    private static MethodInfo? LastOverride(Type type, Type manager, MethodInfo hook)
    {
        var slot = manager.GetMethod(hook.Name, TypesOf(hook.GetParameters()[2..]));
        return slot is null
            ? null
            : type.GetMethods().First(method => method.GetBaseDefinition().HasSameMetadataDefinitionAs(slot));
    }

    /// <summary>The container reads default values and attributes such as <c>[FromKeyedServices]</c>, so they are copied too.</summary>
    private static void CopyConstructor(TypeBuilder subclass, ConstructorInfo constructor)
    {
        var parameters = constructor.GetParameters();
        var copy = subclass.DefineConstructor(
            MethodAttributes.Public,
            CallingConventions.Standard,
            TypesOf(parameters)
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

        LoadArguments(code, parameters.Length);
        code.Emit(OpCodes.Call, constructor);
        code.Emit(OpCodes.Ret);
    }

    /// <summary>Emits <c>override M(args) => Hooks.M(this, base.M, args)</c>.</summary>
    private static void Override(TypeBuilder subclass, MethodInfo method, MethodInfo hook)
    {
        const MethodAttributes Explicit =
            MethodAttributes.Private
            | MethodAttributes.Virtual
            | MethodAttributes.NewSlot
            | MethodAttributes.Final
            | MethodAttributes.HideBySig;
        var parameters = method.GetParameters();
        var body = subclass.DefineMethod(method.Name, Explicit, method.ReturnType, TypesOf(parameters));
        var code = body.GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldftn, method);
        code.Emit(OpCodes.Newobj, ConstructorOf(hook.GetParameters()[1].ParameterType));
        LoadArguments(code, parameters.Length);
        code.Emit(OpCodes.Call, hook);
        code.Emit(OpCodes.Ret);
        subclass.DefineMethodOverride(body, method.GetBaseDefinition());
    }

    private static void LoadArguments(ILGenerator code, int count)
    {
        for (short position = 1; position <= count; position++)
        {
            code.Emit(OpCodes.Ldarg, position);
        }
    }

    /// <summary>Of the compiler's own attributes, only those that hold a default value are.</summary>
    private static bool IsReadByContainers(CustomAttributeData attribute) =>
        attribute.AttributeType.Namespace?.StartsWith("System.", StringComparison.Ordinal) != true
        || attribute.AttributeType.Name.EndsWith("ConstantAttribute", StringComparison.Ordinal);

    private static ConstructorInfo ConstructorOf(Type delegateType) => delegateType.GetConstructors()[0];

    private static object? ValueOf(CustomAttributeTypedArgument argument) =>
        argument.ArgumentType.IsEnum ? Enum.ToObject(argument.ArgumentType, argument.Value!) : argument.Value;

    private static Type[] TypesOf(ParameterInfo[] parameters) =>
        Array.ConvertAll(parameters, parameter => parameter.ParameterType);

    private static IEnumerable<Assembly> AssembliesOf(Type? type, HashSet<Type> seen) =>
        type is null || !seen.Add(type)
            ? []
            :
            [
                type.Assembly,
                .. type.GenericTypeArguments.Append(type.BaseType).SelectMany(part => AssembliesOf(part, seen)),
            ];
}
