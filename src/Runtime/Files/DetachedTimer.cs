#if NET
namespace AuditGen.Files;

internal static class DetachedTimer
{
    /// <summary>
    /// A timer that is not yet set, and that does not keep alive the context of the request that made it.
    /// </summary>
    public static Timer Create(Action action)
    {
        using var suppression = ExecutionContext.IsFlowSuppressed()
            ? default(AsyncFlowControl?)
            : ExecutionContext.SuppressFlow();
        return new Timer(_ => action());
    }
}
#endif
