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
    private const string IdentityCore = "Microsoft.Extensions.Identity.Core";

    /// <summary>Whether the request's user, and what Identity changes and refuses, may be in the record.</summary>
    public bool MayHaveWeb => IsLibrary || compilation.HasWebPackage();

    private bool MayHaveStore => IsLibrary || compilation.HasStorePackage();

    private bool IsLibrary => compilation.Options.OutputKind == OutputKind.DynamicallyLinkedLibrary;

    /// <summary>Whether the project is set up so that a change is seen, by whatever way it reaches the store.</summary>
    public bool AreInstalled =>
        compilation.HasStorePackage()
        || (compilation.HasWebPackage() && compilation.HasReference($"{Identity}.EntityFrameworkCore"));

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
            && IsOtherWithObservedStore(assembly);
    }

    private static bool IsIdentityManager(ITypeSymbol? type) =>
        type.IsAssignableTo(Identity, "UserManager") || type.IsAssignableTo(Identity, "RoleManager");

    private bool IsOtherWithObservedStore(IAssemblySymbol assembly)
    {
        if (SymbolEqualityComparer.Default.Equals(assembly, compilation.Assembly))
        {
            return false;
        }

        return (MayHaveStore && assembly.HasReference(EntityFramework))
            || (MayHaveWeb && assembly.HasReference(IdentityCore));
    }
}
