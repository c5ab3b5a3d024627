using Microsoft.EntityFrameworkCore.Diagnostics;

namespace AuditGen.EntityFrameworkCore.Saves;

/// <summary>
/// Hides <see cref="CommandObserver"/> from saves, where it has nothing to do. Any command interceptor makes EF
/// describe each row's command, which on SQLite takes half as long again as the save. Beside the application's own, it
/// costs nothing more.
/// </summary>
internal sealed class InterceptorsOfSaves(IInterceptors all) : IInterceptors
{
    public TInterceptor? Aggregate<TInterceptor>()
        where TInterceptor : class, IInterceptor =>
        all.Aggregate<TInterceptor>() is var interceptor and not CommandObserver ? interceptor : null;
}
