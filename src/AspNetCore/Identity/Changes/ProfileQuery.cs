using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Identity;

namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>
/// Asks a database what it holds for an object that has been edited. It selects columns and not the entity: a store
/// that tracks would hand back the edited object, or begin to track a second one and then refuse to save the first.
/// </summary>
internal abstract class ProfileQuery<TEntity>
{
    /// <summary>Null for a type that derives from neither of Identity's, so that its columns are unknown.</summary>
    private static readonly ProfileQuery<TEntity>? Instance = RuntimeFeature.IsDynamicCodeSupported ? Create() : null;

    public static async Task<Profile?> RunAsync(Func<IQueryable<TEntity>> table, TEntity entity)
    {
        // A list in memory may hold the very object that was edited.
        if (Instance is null || table() is not { Provider: not EnumerableQuery } rows)
        {
            return null;
        }

        var query = Instance.Select(WithoutTracking(rows), entity);
        if (query is not IAsyncEnumerable<Profile> asynchronous)
        {
            return query.AsEnumerable().FirstOrDefault();
        }

        await using var reader = asynchronous.ConfigureAwait(false).GetAsyncEnumerator();
        return await reader.MoveNextAsync() ? reader.Current : null;
    }

    protected abstract IQueryable<Profile> Select(IQueryable<TEntity> rows, TEntity entity);

    /// <summary>
    /// EF Core loads the whole entity after all if the model ignores a column. This package cannot name its types.
    /// </summary>
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Without dynamic code there is no query.")]
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "EF Core does not support trimming.")]
    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The same.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The same.")]
    private static IQueryable<TEntity> WithoutTracking(IQueryable<TEntity> rows)
    {
        var extensions = rows
            .Provider.GetType()
            .Assembly.GetType("Microsoft.EntityFrameworkCore.EntityFrameworkQueryableExtensions");
        var asNoTracking = extensions?.GetMethod("AsNoTracking")?.MakeGenericMethod(typeof(TEntity));
        return asNoTracking?.Invoke(null, [rows]) as IQueryable<TEntity> ?? rows;
    }

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It is called only where code can be compiled.")]
    [UnconditionalSuppressMessage("Trimming", "IL2055", Justification = "The type parameters have no annotation.")]
    private static ProfileQuery<TEntity>? Create()
    {
        if (typeof(TEntity).BaseMadeFrom(typeof(IdentityUser<>)) is { GenericTypeArguments: [var userKey] })
        {
            return Create(typeof(UserProfileQuery<,>).MakeGenericType(typeof(TEntity), userKey));
        }

        if (typeof(TEntity).BaseMadeFrom(typeof(IdentityRole<>)) is { GenericTypeArguments: [var roleKey] })
        {
            return Create(typeof(RoleProfileQuery<,>).MakeGenericType(typeof(TEntity), roleKey));
        }

        return null;
    }

    private static ProfileQuery<TEntity> Create(
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] Type query
    ) => (ProfileQuery<TEntity>)Activator.CreateInstance(query)!;
}

internal sealed class UserProfileQuery<TUser, TKey> : ProfileQuery<TUser>
    where TUser : IdentityUser<TKey>
    where TKey : IEquatable<TKey>
{
    protected override IQueryable<Profile> Select(IQueryable<TUser> rows, TUser entity)
    {
        var id = entity.Id;
        return rows.Where(user => user.Id.Equals(id))
            .Select(user => new Profile
            {
                Name = user.UserName,
                Email = user.Email,
                IsEmailConfirmed = user.EmailConfirmed,
                PhoneNumber = user.PhoneNumber,
                PasswordHash = user.PasswordHash,
                HasSecondFactor = user.TwoFactorEnabled,
                CanBeLocked = user.LockoutEnabled,
                LockoutEnd = user.LockoutEnd,
            });
    }
}

internal sealed class RoleProfileQuery<TRole, TKey> : ProfileQuery<TRole>
    where TRole : IdentityRole<TKey>
    where TKey : IEquatable<TKey>
{
    protected override IQueryable<Profile> Select(IQueryable<TRole> rows, TRole entity)
    {
        var id = entity.Id;
        return rows.Where(role => role.Id.Equals(id)).Select(role => new Profile { Name = role.Name });
    }
}
