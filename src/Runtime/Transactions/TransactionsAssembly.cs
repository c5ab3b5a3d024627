namespace AuditGen.Transactions;

/// <summary>
/// Until System.Transactions is loaded no scope can exist, so a call need neither ask for one nor load it.
/// </summary>
internal static class TransactionsAssembly
{
    private static volatile bool s_isLoaded;

    static TransactionsAssembly()
    {
#if NET
        // Native AOT loads nothing at run time, and raises no such event.
        s_isLoaded = !System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeCompiled;
#endif
        AppDomain.CurrentDomain.AssemblyLoad += static (_, load) => Note(load.LoadedAssembly.FullName);
        foreach (var assembly in AppDomain.CurrentDomain.GetAssemblies())
        {
            Note(assembly.FullName);
        }
    }

    public static bool MayBeInUse => s_isLoaded;

    private static void Note(string? assembly)
    {
        if (assembly?.StartsWith("System.Transactions", StringComparison.Ordinal) == true)
        {
            s_isLoaded = true;
        }
    }
}
