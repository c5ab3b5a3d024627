using Microsoft.EntityFrameworkCore.Infrastructure;

namespace AuditGen.EntityFrameworkCore.Tests.Support;

/// <summary>A context whose model each test describes for itself.</summary>
public sealed class TestDb(DbContextOptions options, Action<ModelBuilder> describe) : DbContext(options)
{
    private Action<ModelBuilder> Describe => describe;

    public T The<T>()
        where T : class => Set<T>().Single();

    protected override void OnModelCreating(ModelBuilder modelBuilder) => describe(modelBuilder);

    internal sealed class ModelKeys : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) =>
            (context.GetType(), (context as TestDb)?.Describe, designTime);
    }
}
