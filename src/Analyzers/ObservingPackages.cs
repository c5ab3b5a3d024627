using AuditGen.Shared;
using AuditGen.Shared.Routes;

namespace AuditGen.Analyzers;

/// <summary>The packages that see changes at run time, for which advice stays quiet.</summary>
internal static class ObservingPackages
{
    /// <summary>Whether the package that observes Identity's managers and the request is referenced.</summary>
    public static bool HasWebPackage(this Compilation compilation) => compilation.HasReference(Filters.WebPackage);

    /// <summary>Whether the package that observes EF Core's saves is referenced.</summary>
    public static bool HasStorePackage(this Compilation compilation) =>
        compilation.HasReference("AuditGen.EntityFrameworkCore");
}
