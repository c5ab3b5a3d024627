using AuditGen.Shared;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>
/// What may add to a record at run time. A library cannot know its host, so only an executable rules a package out.
/// </summary>
internal sealed class Observers(Compilation compilation)
{
    private const string Identity = "Microsoft.AspNetCore.Identity";
    private const string EntityFramework = "Microsoft.EntityFrameworkCore";
    private const string WebPackage = "AuditGen.AspNetCore";
    private const string StorePackage = "AuditGen.EntityFrameworkCore";

    /// <summary>Whether the request's user, and what Identity changes and refuses, may be in the record.</summary>
    public bool MayHaveWeb => IsLibrary || compilation.HasReference(WebPackage);

    private bool MayHaveStore => IsLibrary || compilation.HasReference(StorePackage);

    private bool IsLibrary => compilation.Options.OutputKind == OutputKind.DynamicallyLinkedLibrary;

    /// <summary>Whether the project is set up so that a change is seen, by whatever way it reaches the store.</summary>
    public bool AreInstalled =>
        compilation.HasReference(StorePackage)
        || (compilation.HasReference(WebPackage) && compilation.HasReference($"{Identity}.EntityFrameworkCore"));

    /// <summary>Whether the operation uses an observed store, or calls into another project that does.</summary>
    public bool MaySee(IOperation operation)
    {
        if (IsIdentityManager(operation.Type))
        {
            return MayHaveWeb || MayHaveStore;
        }

        if (operation.Type.IsAssignableTo(EntityFramework, "DbContext") || operation.Type.Is(EntityFramework, "DbSet"))
        {
            return MayHaveStore;
        }

        return operation is IInvocationOperation { TargetMethod.ContainingAssembly: { } assembly }
            && !SymbolEqualityComparer.Default.Equals(assembly, compilation.Assembly)
            && (
                (MayHaveStore && Uses(assembly, EntityFramework))
                || (MayHaveWeb && Uses(assembly, "Microsoft.Extensions.Identity.Core"))
            );
    }

    private static bool IsIdentityManager(ITypeSymbol? type) =>
        type.IsAssignableTo(Identity, "UserManager") || type.IsAssignableTo(Identity, "RoleManager");

    private static bool Uses(IAssemblySymbol assembly, string library) =>
        assembly.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == library));
}
