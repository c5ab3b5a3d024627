using AuditGen.EntityFrameworkCore.Saves;
using AuditGen.EntityFrameworkCore.Transactions;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update;
using Microsoft.Extensions.DependencyInjection;

namespace AuditGen.EntityFrameworkCore.Setup;

/// <summary>Where AuditGen hooks into EF Core.</summary>
internal static class Registration
{
    /// <summary>The services without which records would be missing or wrong.</summary>
    public static readonly Type[] Essential = [typeof(IBatchExecutor), typeof(IRelationalTransactionFactory)];

    public static void Add(IServiceCollection services)
    {
        services.AddSingleton<OriginalServices>();
        services.AddScoped<ContextTransactions>();
        services.AddScoped<TrackedEntities>();
        services.AddScoped<SaveWatch>();
        services.AddScoped<IResettableService>(scope => scope.GetRequiredService<ContextTransactions>());
        services.AddScoped<IResettableService>(scope => scope.GetRequiredService<TrackedEntities>());
        services.AddScoped<IInterceptor, SaveObserver>();
        services.AddScoped<IInterceptor, CommandObserver>();

        services.AddScoped<IBatchExecutor>(CreateBatchExecutor);
        services.AddScoped<IRelationalTransactionFactory>(CreateTransactionFactory);
        services.AddScoped(CreateFacadeDependencies);
        services.AddScoped(CreateBatchFactory);
        services.AddScoped(CreateQueryContextFactory);
    }

    private static ObservedBatchExecutor CreateBatchExecutor(IServiceProvider scope) =>
        new(
            scope.CreateOriginal<IBatchExecutor>(),
            scope.GetRequiredService<SaveWatch>(),
            scope.GetRequiredService<ContextTransactions>()
        );

    private static ObservedTransactionFactory CreateTransactionFactory(IServiceProvider scope) =>
        new(
            new(() => scope.CreateOriginal<IRelationalTransactionFactory>()),
            scope.GetRequiredService<ISqlGenerationHelper>(),
            scope.GetRequiredService<ContextTransactions>()
        );

    /// <summary>
    /// Only <c>context.Database</c> gets the wrapper: libraries cast the registered manager to a connection.
    /// </summary>
    private static IRelationalDatabaseFacadeDependencies CreateFacadeDependencies(IServiceProvider scope)
    {
        var manager = scope.GetRequiredService<IDbContextTransactionManager>();
        return scope.CreateOriginal<IRelationalDatabaseFacadeDependencies>(
            manager is IRelationalConnection connection ? new FlowingTransactionManager(connection) : manager
        );
    }

    private static IModificationCommandBatchFactory CreateBatchFactory(IServiceProvider scope)
    {
        var interceptors = new InterceptorsOfSaves(scope.GetRequiredService<IInterceptors>());
        var logger = scope.CreateOriginal<IRelationalCommandDiagnosticsLogger>(interceptors);
        var dependencies = scope.GetRequiredService<ModificationCommandBatchFactoryDependencies>();
        return scope.CreateOriginal<IModificationCommandBatchFactory>(dependencies with { Logger = logger });
    }

    private static IQueryContextFactory CreateQueryContextFactory(IServiceProvider scope)
    {
        var original = scope.CreateOriginal<IQueryContextFactory>();
        var isRelational = scope
            .GetRequiredService<IDbContextOptions>()
            .Extensions.OfType<RelationalOptionsExtension>()
            .Any();
        return isRelational
            ? original
            : new ListeningQueryContextFactory(original, scope.GetRequiredService<TrackedEntities>());
    }

    private static TService CreateOriginal<TService>(this IServiceProvider scope, params object[] arguments) =>
        (TService)scope.GetRequiredService<OriginalServices>().Create(typeof(TService), scope, arguments);
}
