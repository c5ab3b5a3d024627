namespace AuditGen.EntityFrameworkCore;

internal static class Causes
{
    public static bool IsOrWraps(this Exception? error, Func<Exception, bool> matches) =>
        error is not null && (matches(error) || error.InnerException.IsOrWraps(matches));
}
