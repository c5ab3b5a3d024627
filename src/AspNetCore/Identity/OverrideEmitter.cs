using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;
using System.Reflection.Emit;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// Emits one override as its namesake in <see cref="AuditedUserManager{TUser}"/> and the others is compiled.
/// </summary>
[RequiresDynamicCode("Emits a method.")]
[UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The type parameters have no annotation.")]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The compiled overrides use the same members.")]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The same.")]
internal sealed class OverrideEmitter(ILGenerator code, ManagerHook hook, Type manager)
{
    private const MethodAttributes Explicit =
        MethodAttributes.Private
        | MethodAttributes.Virtual
        | MethodAttributes.NewSlot
        | MethodAttributes.Final
        | MethodAttributes.HideBySig;

    private readonly Type[] _parameters = hook.Method.ParameterTypes();

    public static void Emit(TypeBuilder subclass, ManagerHook hook, Type manager)
    {
        var method = hook.Method;
        var body = subclass.DefineMethod(method.Name, Explicit, method.ReturnType, method.ParameterTypes());
        new OverrideEmitter(body.GetILGenerator(), hook, manager).EmitBody();
        subclass.DefineMethodOverride(body, method.GetBaseDefinition());
    }

    public static void LoadArguments(ILGenerator code, int count)
    {
        for (short position = 1; position <= count; position++)
        {
            code.Emit(OpCodes.Ldarg, position);
        }
    }

    // Emitted code makes its closures by calling these.
    public static Func<TResult> Bind<T1, TResult>(Func<T1, TResult> call, T1 first) => () => call(first);

    public static Func<TResult> Bind<T1, T2, TResult>(Func<T1, T2, TResult> call, T1 first, T2 second) =>
        () => call(first, second);

    public static Func<TResult> Bind<T1, T2, T3, TResult>(
        Func<T1, T2, T3, TResult> call,
        T1 first,
        T2 second,
        T3 third
    ) => () => call(first, second, third);

    public static Func<TResult> Bind<T1, T2, T3, T4, TResult>(
        Func<T1, T2, T3, T4, TResult> call,
        T1 first,
        T2 second,
        T3 third,
        T4 fourth
    ) => () => call(first, second, third, fourth);

    /// <summary>
    /// Emits <c>Hooks.M(this, base.M, args)</c>, or
    /// <c>Hooks.WriteAsync(Store, user, () => base.M(args), [rest], "M")</c>.
    /// </summary>
    private void EmitBody()
    {
        LoadManagerOrStore();
        if (hook.IsWrite)
        {
            code.Emit(OpCodes.Ldarg_1);
            LoadBaseMethodAndArguments();
            code.Emit(OpCodes.Call, Binder());
            LoadOtherArgumentsAsArray();
            code.Emit(OpCodes.Ldstr, hook.Method.Name);
        }
        else
        {
            LoadBaseMethodAndArguments();
        }

        code.Emit(OpCodes.Call, hook.Hook);
        code.Emit(OpCodes.Ret);
    }

    private void LoadManagerOrStore()
    {
        code.Emit(OpCodes.Ldarg_0);
        if (hook.Hook.GetParameters()[0].ParameterType != manager)
        {
            code.Emit(OpCodes.Call, manager.GetMethod("get_Store", ManagerHook.Instance)!);
        }
    }

    private void LoadBaseMethodAndArguments()
    {
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldftn, hook.Method);
        code.Emit(
            OpCodes.Newobj,
            Expression.GetFuncType([.. _parameters, hook.Method.ReturnType]).GetConstructors()[0]
        );
        LoadArguments(code, _parameters.Length);
    }

    private void LoadOtherArgumentsAsArray()
    {
        code.Emit(OpCodes.Ldc_I4, _parameters.Length - 1);
        code.Emit(OpCodes.Newarr, typeof(object));
        for (short index = 1; index < _parameters.Length; index++)
        {
            code.Emit(OpCodes.Dup);
            code.Emit(OpCodes.Ldc_I4, index - 1);
            code.Emit(OpCodes.Ldarg, (short)(index + 1));
            code.Emit(OpCodes.Box, _parameters[index]);
            code.Emit(OpCodes.Stelem_Ref);
        }
    }

    private MethodInfo Binder() =>
        typeof(OverrideEmitter)
            .GetMethods()
            .Single(method => method.Name == nameof(Bind) && method.GetParameters().Length == _parameters.Length + 1)
            .MakeGenericMethod([.. _parameters, hook.Method.ReturnType]);
}
