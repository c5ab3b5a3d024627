using AuditGen;
using AuditGen.EntityFrameworkCore.Setup;
using AuditGen.EntityFrameworkCore.Transactions;
using Microsoft.EntityFrameworkCore.Infrastructure;

// Users expect it under either of two usings, and a copy in each namespace would be ambiguous under both.
#pragma warning disable CA1050
#pragma warning disable RS0026 // The receivers differ, so no call can be ambiguous.

/// <summary>Adds AuditGen to an EF Core context.</summary>
public static class AuditGenDbContextOptionsExtensions
{
    /// <summary>
    /// Adds what each save does to accounts to the audit trail, and makes records wait for the context's transactions.
    /// It can stand before or after the database provider. A second call adds to the first.
    /// </summary>
    /// <param name="builder">The context's options.</param>
    /// <param name="configure">Adds or removes tables and members where their names mislead.</param>
    /// <returns><paramref name="builder"/>.</returns>
    public static DbContextOptionsBuilder UseAuditGen(
        this DbContextOptionsBuilder builder,
        Action<AuditModelBuilder>? configure = null
    )
    {
        ArgumentNullException.ThrowIfNull(builder);
        var model = new AuditModelBuilder(builder.Options.FindExtension<AuditGenExtension>()?.Rules ?? ModelRules.None);
        configure?.Invoke(model);

        TransactionFlow.Observe();
        ((IDbContextOptionsBuilderInfrastructure)builder).AddOrUpdateExtension(new AuditGenExtension(model.Rules));
        return builder;
    }

    /// <inheritdoc cref="UseAuditGen(DbContextOptionsBuilder, Action{AuditModelBuilder})"/>
    /// <typeparam name="TContext">The kind of context.</typeparam>
    public static DbContextOptionsBuilder<TContext> UseAuditGen<TContext>(
        this DbContextOptionsBuilder<TContext> builder,
        Action<AuditModelBuilder>? configure = null
    )
        where TContext : DbContext
    {
        ((DbContextOptionsBuilder)builder).UseAuditGen(configure);
        return builder;
    }
}
