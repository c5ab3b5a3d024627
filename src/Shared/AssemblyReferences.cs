using System.Runtime.CompilerServices;

namespace AuditGen.Analyzers;

/// <summary>Several rules ask what a project references, and the compiler lists that anew each time.</summary>
internal static class References
{
    private static readonly ConditionalWeakTable<Compilation, HashSet<string>> Known = new();

    public static bool HasReference(this Compilation compilation, string assembly) =>
        Known.GetValue(compilation, NamesIn).Contains(assembly);

    private static HashSet<string> NamesIn(Compilation compilation) =>
        new(compilation.ReferencedAssemblyNames.Select(assembly => assembly.Name), StringComparer.OrdinalIgnoreCase);
}
