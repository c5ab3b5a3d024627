using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace AuditGen.EntityFrameworkCore.Tests.Support;

/// <summary>An empty database with a model, whose contexts use AuditGen.</summary>
public sealed class Store : IDisposable
{
    private readonly SqliteConnection? _sqlite;
    private readonly string? _postgreSql;
    private readonly Action<ModelBuilder> _model;
    private readonly QueryCounter _queries = new();

    public Store(Action<ModelBuilder> model, string? postgreSql = null)
    {
        (_model, _postgreSql) = (model, postgreSql);
        _sqlite = postgreSql is null ? new SqliteConnection("Data Source=:memory:") : null;
        _sqlite?.Open();

        using var db = Open();
        if (postgreSql is not null)
        {
            db.Database.ExecuteSqlRaw("DROP SCHEMA public CASCADE; CREATE SCHEMA public");
        }

        db.Database.EnsureCreated();
    }

    public Action<AuditModelBuilder>? Rules { get; set; }

    /// <summary>How many queries the last save ran.</summary>
    public int QueriesOfLastSave { get; private set; }

    /// <summary>The options without AuditGen.</summary>
    public TBuilder Connect<TBuilder>(TBuilder options, bool retries = false)
        where TBuilder : DbContextOptionsBuilder
    {
        _ = _sqlite is not null
            ? options.UseSqlite(_sqlite)
            : options.UseNpgsql(_postgreSql, npgsql =>
                _ = retries ? npgsql.EnableRetryOnFailure(2, TimeSpan.Zero, null) : npgsql
            );
        options.ReplaceService<IModelCacheKeyFactory, TestDb.ModelKeys>();
        return options;
    }

    public TestDb Open(Action<DbContextOptionsBuilder>? configure = null)
    {
        var options = Connect(new DbContextOptionsBuilder()).UseAuditGen(Rules).AddInterceptors(_queries);
        configure?.Invoke(options);
        return new TestDb(options.Options, _model);
    }

    /// <summary>Saves new entities in a context of their own, and returns the changes that were recorded.</summary>
    public string[] Add(params object[] entities) => Save(db => db.AddRange(entities));

    /// <summary>Saves what the action does to a fresh context, and returns the changes that were recorded.</summary>
    public string[] Save(Action<TestDb> change)
    {
        using var audit = AuditCapture.Start();
        using var db = Open();
        change(db);
        var before = _queries.Count;
        db.SaveChanges();
        QueriesOfLastSave = _queries.Count - before;
        return audit.Changes();
    }

    /// <summary>The same for a change to the only entity of a type.</summary>
    public string[] Edit<T>(Action<T> change)
        where T : class => Save(db => change(db.The<T>()));

    public void LookUpOldValues() => Rules = rules => rules.LookUpOldValues();

    public void Dispose() => _sqlite?.Dispose();

    private sealed class QueryCounter : DbCommandInterceptor
    {
        public int Count { get; private set; }

        public override DbCommand CommandCreated(CommandEndEventData eventData, DbCommand result)
        {
            Count += eventData.CommandSource == CommandSource.LinqQuery ? 1 : 0;
            return result;
        }
    }
}
