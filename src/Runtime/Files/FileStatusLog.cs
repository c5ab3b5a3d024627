#if NET
using Microsoft.Extensions.Logging;

namespace AuditGen.Files;

/// <summary>Tells the application's log what is wrong with the audit file.</summary>
internal sealed partial class FileStatusLog(ILogger logger, string directory)
{
    public void Failing(Exception cause) => Guarded(() => LogFailing(logger, directory, cause));

    public void Resumed() => Guarded(() => LogResumed(logger, directory));

    public void GroupKeptOut(string obstacle) => Guarded(() => LogGroupKeptOut(logger, directory, obstacle));

    private static void Guarded(Action log)
    {
        try
        {
            log();
        }
        catch (Exception)
        {
            // A provider that writes to the same full disk must not decide what became of the record.
        }
    }

    [LoggerMessage(
        1,
        LogLevel.Error,
        "The audit file in {Directory} cannot be written. Records go to standard error until it can."
    )]
    private static partial void LogFailing(ILogger logger, string directory, Exception cause);

    [LoggerMessage(2, LogLevel.Information, "The audit file in {Directory} takes records again.")]
    private static partial void LogResumed(ILogger logger, string directory);

    [LoggerMessage(
        3,
        LogLevel.Warning,
        "AuditGen:File:AllowGroupRead is set, but the group cannot reach the audit files in {Directory}, "
            + "because of the mode of {Obstacle}. Run 'chmod g+rx' on it."
    )]
    private static partial void LogGroupKeptOut(ILogger logger, string directory, string obstacle);
}
#endif
