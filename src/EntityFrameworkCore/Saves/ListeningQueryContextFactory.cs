using Microsoft.EntityFrameworkCore.Query;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>Tells of each query of a provider that is not relational, and so has no commands to observe.</summary>
internal sealed class ListeningQueryContextFactory(IQueryContextFactory inner, UnreadEntities unread)
    : IQueryContextFactory
{
    public QueryContext Create()
    {
        unread.StartListening();
        return inner.Create();
    }
}
