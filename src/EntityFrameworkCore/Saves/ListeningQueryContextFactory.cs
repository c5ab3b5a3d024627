using Microsoft.EntityFrameworkCore.Query;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>Tells of each query of a provider that is not relational, and so has no commands to observe.</summary>
internal sealed class ListeningQueryContextFactory(IQueryContextFactory inner, TrackedEntities tracked)
    : IQueryContextFactory
{
    public QueryContext Create()
    {
        tracked.StartListening();
        return inner.Create();
    }
}
