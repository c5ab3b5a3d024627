using System.Runtime.CompilerServices;

namespace AuditGen.AspNetCore.Identity.Changes;

/// <summary>
/// A user or a role, read through its store. The manager's own getters would not do: an application's may cache,
/// and they are cancelled when the client hangs up. Nothing here writes or throws.
/// </summary>
internal abstract class Subject(object entity)
{
    /// <summary>Each object as its manager last loaded or saved it.</summary>
    private static readonly ConditionalWeakTable<object, Profile> Remembered = [];

    public object Entity => entity;

    /// <summary>The kind of change that a new name is.</summary>
    public abstract AuditChangeKind NameKind { get; }

    /// <summary>The kind of change that making or deleting it is.</summary>
    public abstract AuditChangeKind ExistenceKind { get; }

    public Profile? LastKnown => Remembered.TryGetValue(entity, out var profile) ? profile : null;

    public void Remember(Profile profile) => Remembered.AddOrUpdate(entity, profile);

    /// <summary>
    /// A store that tracks its objects hands out the same one again, with whatever edits it has by then.
    /// </summary>
    public async Task RememberIfNewAsync()
    {
        if (LastKnown is null)
        {
            Remembered.TryAdd(entity, await ReadProfileAsync().ConfigureAwait(false));
        }
    }

    /// <summary>Null for a role.</summary>
    public abstract Task<string?> ReadUserIdAsync();

    /// <summary>The object as it is now, saved or not.</summary>
    public abstract Task<Profile> ReadProfileAsync();

    /// <summary>
    /// What the store holds. Null where asking would load a second object, which could upset its tracking.
    /// </summary>
    public abstract Task<Profile?> QueryProfileAsync();

    /// <summary>Null if the store cannot say.</summary>
    public Task<Fact[]?> ReadAsync(Facet facet) =>
        OrDefaultAsync<Fact[]?>(async () =>
            await FactsOfAsync(facet).ConfigureAwait(false) is { } facts ? [.. facts] : null
        );

    /// <summary>Loads it again.</summary>
    public abstract Task<Subject?> ReloadAsync();

    protected abstract Task<IEnumerable<Fact>?> FactsOfAsync(Facet facet);

    protected static async Task<T?> OrDefaultAsync<T>(Func<Task<T>?> read)
    {
        try
        {
            return read() is { } reading ? await reading.ConfigureAwait(false) : default;
        }
        catch (Exception)
        {
            // Stores leave out what their application does not use, and the application's call must not fail for ours.
            return default;
        }
    }
}
