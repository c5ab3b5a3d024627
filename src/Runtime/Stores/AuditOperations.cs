using AuditGen.Calls;

namespace AuditGen.Stores;

/// <summary>Tells a store about the layers above it.</summary>
public static class AuditOperations
{
    /// <summary>
    /// Whether the current flow is inside <see cref="AuditStore.BeginOperation"/>.
    /// A store that can only guess at a change may then leave it to that layer.
    /// </summary>
    public static bool AreInProgress
    {
        get
        {
            var scope = ChangeScope.Current;
            while (scope is not (null or OperationInProgress))
            {
                scope = scope.Outer;
            }

            return scope is not null;
        }
    }
}
