using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>
/// Dictionaries whose entries go out with a log entry: log4net's <c>Properties</c>, a telemetry item's, a Sentry
/// scope's.
/// </summary>
internal static class LogProperties
{
    /// <summary>For <c>telemetry.Properties["key"] = value</c>, or a member of the application's own entry.</summary>
    public static Sink? OfEntry(IPropertyReferenceOperation entry, AsWritten asWritten)
    {
        if (entry is not { Property: { IsIndexer: true, ContainingType: var store }, Instance: { } instance })
        {
            return LogEntries.OfMember(entry.Property);
        }

        return store.RootNamespace() == "log4net" ? new(store.Name) : Of(asWritten(instance.Tested()));
    }

    /// <summary>For <c>telemetry.Properties.Add("key", value)</c>.</summary>
    public static Sink? OfAddition(IMethodSymbol method, IOperation receiver) =>
        method.Name is "Add" or "TryAdd" ? Of(receiver) : null;

    private static Sink? Of(IOperation dictionary)
    {
        if (
            dictionary is not IPropertyReferenceOperation { Property: var bag }
            || !LogLibraries.PropertyBags.Contains(bag.Name)
        )
        {
            return null;
        }

        var space = bag.ContainingNamespace?.ToDisplayString() ?? "";
        return space.StartsWithAny(LogLibraries.PropertyBagOwners)
            ? new($"{bag.ContainingType.Name}.{bag.Name}")
            : null;
    }
}
