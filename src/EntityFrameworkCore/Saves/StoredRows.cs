using System.Data.Common;
using System.Linq.Expressions;
using AuditGen.EntityFrameworkCore.Model;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Query;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>
/// Reads a few columns of rows by their keys, for what the change tracker does not know. It tracks nothing.
/// </summary>
internal sealed class StoredRows(DbContext context, bool isAsync, CancellationToken cancellationToken)
{
    private const int KeysPerQuery = 50;

    /// <summary>Returns the rows that it finds, by ids that are all of one key.</summary>
    public async Task<Dictionary<RowId, RowValues>> ReadAsync(
        IEntityType type,
        IEnumerable<IPropertyBase> columns,
        IEnumerable<RowId> ids
    )
    {
        Dictionary<RowId, RowValues> found = [];
        foreach (var chunk in ids.Distinct().Chunk(KeysPerQuery))
        {
            var key = new Reference(chunk[0].Key!.Properties, chunk[0].Key);
            var selected = columns.Union(key.Columns).ToList();
            foreach (var values in await RunAsync(Query(type, selected, chunk)).ConfigureAwait(false))
            {
                var row = new RowValues(selected, column => new Cell(column, values[selected.IndexOf(column)]));
                found[key.Read(row)!] = row;
            }
        }

        return found;
    }

    private static Expression HasId(Expression row, RowId id) =>
        id.Key!.Properties.Zip(id.Values, (column, value) => AreEqual(Read(row, column), value))
            .Aggregate<Expression>(Expression.AndAlso);

    private static MethodCallExpression AreEqual(Expression column, object? value)
    {
        // A captured variable becomes a parameter, where a constant would be compiled into a new query each time.
        Expression<Func<object?>> parameter = () => value;
        return Expression.Call(typeof(object), nameof(Equals), null, column, parameter.Body);
    }

    private static UnaryExpression Read(Expression row, IPropertyBase column)
    {
        var owner = ContainerOf(column, row);

        // SQLite cannot select a complex collection through EF.Property.
        if (column is IComplexProperty { PropertyInfo: { DeclaringType: { } declaring } list })
        {
            return Expression.Convert(Expression.Property(Expression.Convert(owner, declaring), list), typeof(object));
        }

        // An owned object may be missing, and its columns null.
        var canBeNull = !column.ClrType.IsValueType || Nullable.GetUnderlyingType(column.ClrType) is not null;
        var type = canBeNull || owner == row ? column.ClrType : typeof(Nullable<>).MakeGenericType(column.ClrType);
        return Expression.Convert(Read(owner, column, type), typeof(object));
    }

    private static Expression ContainerOf(IPropertyBase member, Expression row) =>
        member.Containers().Aggregate(row, (outer, step) => Read(outer, step, step.ClrType));

    private static MethodCallExpression Read(Expression owner, IPropertyBase member, Type type) =>
        Expression.Call(
            typeof(EF),
            nameof(EF.Property),
            [type],
            owner.Type.IsValueType ? Expression.Convert(owner, typeof(object)) : owner,
            Expression.Constant(member.Name)
        );

    // A failure of the database may have ended the transaction, so the save must not go on as if nothing had happened.
    private static bool ComesFromDatabase(Exception cause) =>
        cause is DbException or TimeoutException or OperationCanceledException;

    private IQueryable<object?[]> Query(IEntityType type, List<IPropertyBase> columns, RowId[] ids)
    {
        var row = Expression.Parameter(typeof(object), "row");
        var filter = ids.Select(id => HasId(row, id)).Aggregate(Expression.OrElse);
        var values = Expression.NewArrayInit(typeof(object), columns.Select(column => Read(row, column)));
        return RowsOf(type)
            .IgnoreQueryFilters()
            .AsNoTracking()
            .Where(Expression.Lambda<Func<object, bool>>(filter, row))
            .Select(Expression.Lambda<Func<object, object?[]>>(values, row));
    }

    private IQueryable<object> RowsOf(IEntityType type)
    {
        if (type.FindOwnership() is not { PrincipalToDependent: { } collection } ownership)
        {
            var provider = context.GetService<IAsyncQueryProvider>();
            return provider.CreateQuery<object>(new EntityQueryRootExpression(provider, type));
        }

        var owner = Expression.Parameter(typeof(object), "owner");
        var items = Read(ContainerOf(collection, owner), collection, collection.ClrType);
        return RowsOf(ownership.PrincipalEntityType.RowType())
            .SelectMany(Expression.Lambda<Func<object, IEnumerable<object>>>(items, owner));
    }

    private async Task<List<object?[]>> RunAsync(IQueryable<object?[]> query)
    {
        try
        {
            return isAsync ? await query.ToListAsync(cancellationToken).ConfigureAwait(false) : [.. query];
        }
        catch (Exception error) when (!error.IsOrWraps(ComesFromDatabase))
        {
            // The provider cannot translate it, or a stored value cannot be converted: the values stay unknown.
            return [];
        }
    }
}
