using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.Extensions.DependencyInjection;

namespace AuditGen.EntityFrameworkCore.Setup;

/// <summary>The part of a context's options that puts AuditGen among EF's services.</summary>
internal sealed class AuditGenExtension(ModelRules rules) : IDbContextOptionsExtension
{
    public ModelRules Rules => rules;

    public DbContextOptionsExtensionInfo Info => new ExtensionInfo(this);

    public void ApplyServices(IServiceCollection services) => Registration.Add(services);

    /// <summary>Refuses options under which saves would go unrecorded.</summary>
    public void Validate(IDbContextOptions options)
    {
        var core = options.FindExtension<CoreOptionsExtension>();
        if (core?.InternalServiceProvider is not null)
        {
            throw new InvalidOperationException(
                "UseAuditGen() cannot add its services to the provider given to UseInternalServiceProvider(). "
                    + "Remove that call, so that EF Core builds its own."
            );
        }

        var replaced = core?.ReplacedServices?.Keys.Select(key => key.Item1) ?? [];
        if (replaced.FirstOrDefault(Registration.Essential.Contains) is { } service)
        {
            throw new InvalidOperationException(
                $"UseAuditGen() follows saves and transactions through {service.Name}, "
                    + "which ReplaceService() takes away. "
                    + "Remove one of the two calls."
            );
        }
    }

    /// <summary>The services are the same whatever the rules, so all contexts can share one provider of them.</summary>
    private sealed class ExtensionInfo(AuditGenExtension extension) : DbContextOptionsExtensionInfo(extension)
    {
        public override bool IsDatabaseProvider => false;

        public override string LogFragment => "using AuditGen ";

        public override int GetServiceProviderHashCode() => 0;

        public override bool ShouldUseSameServiceProvider(DbContextOptionsExtensionInfo other) =>
            other is ExtensionInfo;

        public override void PopulateDebugInfo(IDictionary<string, string> debugInfo) => debugInfo["AuditGen"] = "1";
    }
}
