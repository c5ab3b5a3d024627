using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using AuditGen.AspNetCore.Identity.Changes;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// A method of an application's manager, and the hook to run around it. A hook is named for its method, and takes the
/// manager or its store, the base method and its arguments. The methods in <see cref="WriteMethod.ByName"/> share
/// <c>WriteAsync</c>.
/// </summary>
/// <param name="Method">The last override in the application's class.</param>
/// <param name="Hook">The static method to call in its place.</param>
[RequiresDynamicCode("Makes generic methods.")]
[UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The hooks' type parameters have no annotation.")]
[UnconditionalSuppressMessage(
    "Trimming",
    "IL2070",
    Justification = "A method that was trimmed has no caller, and needs no hook."
)]
internal sealed record ManagerHook(MethodInfo Method, MethodInfo Hook)
{
    public const BindingFlags Instance = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance;

    private const string WriteHook = nameof(UserHooks<>.WriteAsync);

    public bool IsWrite => Hook.Name == WriteHook;

    public static IEnumerable<ManagerHook> AllOf(Type type, Type manager, Type hooks)
    {
        var all = hooks.GetMethods(BindingFlags.Public | BindingFlags.Static);
        foreach (var slot in manager.GetMethods(Instance).Where(method => method.IsVirtual))
        {
            if (HookFor(slot, all) is { } hook)
            {
                yield return new ManagerHook(LastOverride(type, slot), hook);
            }
        }
    }

    private static MethodInfo? HookFor(MethodInfo slot, MethodInfo[] hooks)
    {
        if (WriteMethod.ByName.ContainsKey(slot.Name))
        {
            var write = Array.Find(hooks, hook => hook.Name == WriteHook);
            return write?.MakeGenericMethod(slot.ReturnType.GenericTypeArguments);
        }

        var parameters = slot.ParameterTypes();
        return Array.Find(hooks, hook =>
            hook.Name == slot.Name && hook.ParameterTypes().Skip(2).SequenceEqual(parameters)
        );
    }

    /// <summary>Found by its slot, since the class may hide the name with a method of its own.</summary>
    private static MethodInfo LastOverride(Type type, MethodInfo slot) =>
        Array.Find(type.GetMethods(Instance), method => method.GetBaseDefinition().HasSameMetadataDefinitionAs(slot))
        ?? slot;
}
