using AuditGen.AspNetCore.Identity.Changes;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity;

/// <summary>
/// What an audited role manager does around its methods, in the shapes that <see cref="ManagerHook"/> looks for.
/// </summary>
internal static class RoleHooks<TRole>
    where TRole : class
{
    public static Task<TResult> WriteAsync<TResult>(
        IRoleStore<TRole> store,
        TRole? role,
        Func<Task<TResult>> proceed,
        object?[] arguments,
        string methodName
    ) =>
        role is null
            ? proceed()
            : ManagerWrite.RunAsync(new RoleSubject<TRole>(store, role), methodName, arguments, proceed);

    public static Task<TRole?> FindByIdAsync(
        IRoleStore<TRole> store,
        Func<string, Task<TRole?>> proceed,
        string roleId
    ) => LoadAsync(store, proceed(roleId));

    public static Task<TRole?> FindByNameAsync(
        IRoleStore<TRole> store,
        Func<string, Task<TRole?>> proceed,
        string roleName
    ) => LoadAsync(store, proceed(roleName));

    private static async Task<TRole?> LoadAsync(IRoleStore<TRole> store, Task<TRole?> finding)
    {
        var role = await finding.ConfigureAwait(false);
        if (role is not null)
        {
            await ManagerWrite.NoteLoadedAsync(new RoleSubject<TRole>(store, role)).ConfigureAwait(false);
        }

        return role;
    }
}
