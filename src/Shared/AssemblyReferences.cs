using System.Runtime.CompilerServices;

namespace AuditGen.Shared;

/// <summary>Several rules ask what a project references, and the compiler lists that anew each time.</summary>
internal static class AssemblyReferences
{
    private static readonly ConditionalWeakTable<Compilation, HashSet<string>> Known = new();

    public static bool HasReference(this Compilation compilation, string assembly) =>
        Known.GetValue(compilation, NamesIn).Contains(assembly);

    public static bool HasReference(this IAssemblySymbol user, string assembly) =>
        user.Modules.Any(module => module.ReferencedAssemblies.Any(reference => reference.Name == assembly));

    private static HashSet<string> NamesIn(Compilation compilation) =>
        new(compilation.ReferencedAssemblyNames.Select(assembly => assembly.Name), StringComparer.OrdinalIgnoreCase);
}
