using System.Linq.Expressions;
using AuditGen.EntityFrameworkCore.Setup;

namespace AuditGen;

/// <summary>
/// Corrects what AuditGen makes of a model's names. A rule for a type also holds for those derived from it.
/// </summary>
public sealed class AuditModelBuilder
{
    internal AuditModelBuilder(ModelRules rules) => Rules = rules;

    internal ModelRules Rules { get; private set; }

    /// <summary>Says that each row of a table is a user's account.</summary>
    /// <typeparam name="TEntity">The entity type.</typeparam>
    /// <returns>This builder.</returns>
    public AuditModelBuilder IncludeUsers<TEntity>()
        where TEntity : class => Add(new UsersRule(typeof(TEntity)));

    /// <summary>Records the changes of a member.</summary>
    /// <typeparam name="TEntity">The entity type.</typeparam>
    /// <param name="kind">
    /// What the member holds. The values of a password, a second factor or an API key are never written.
    /// </param>
    /// <param name="member">
    /// Such as <c>user => user.Access.Level</c>, or <c>EF.Property</c> for a shadow property.
    /// </param>
    /// <param name="userId">
    /// The member that says whose it is. By default, the row's reference to a user, or else its key.
    /// </param>
    /// <returns>This builder.</returns>
    public AuditModelBuilder Include<TEntity>(
        AuditChangeKind kind,
        Expression<Func<TEntity, object?>> member,
        Expression<Func<TEntity, object?>>? userId = null
    )
        where TEntity : class
    {
        if (!Enum.IsDefined(kind))
        {
            throw new ArgumentOutOfRangeException(nameof(kind), kind, "Pass one of the values of AuditChangeKind.");
        }

        var userPath = userId is null ? null : MemberPath.Of(userId);
        return Add(new IncludeRule(typeof(TEntity), MemberPath.Of(member), kind, userPath));
    }

    /// <summary>Records nothing of a table.</summary>
    /// <typeparam name="TEntity">The entity type.</typeparam>
    /// <returns>This builder.</returns>
    public AuditModelBuilder Ignore<TEntity>()
        where TEntity : class => Add(new IgnoreRule(typeof(TEntity), Member: null));

    /// <summary>Records nothing of a member, as <see cref="AuditIgnoreAttribute"/> on it would.</summary>
    /// <typeparam name="TEntity">The entity type.</typeparam>
    /// <param name="member">A property or a navigation, such as <c>user => user.Email</c>.</param>
    /// <returns>This builder.</returns>
    public AuditModelBuilder Ignore<TEntity>(Expression<Func<TEntity, object?>> member)
        where TEntity : class => Add(new IgnoreRule(typeof(TEntity), MemberPath.Of(member)));

    /// <summary>
    /// Reads a watched row from the database before it is saved, if the context never loaded it, as with <c>Update</c>
    /// of a detached entity. Without this, each watched member that such a save writes counts as changed.
    /// </summary>
    /// <returns>This builder.</returns>
    public AuditModelBuilder LookUpOldValues()
    {
        Rules = Rules with { LooksUpOldValues = true };
        return this;
    }

    private AuditModelBuilder Add(ModelRule rule)
    {
        Rules = Rules with { All = Rules.All.Contains(rule) ? Rules.All : Rules.All.Add(rule) };
        return this;
    }
}
