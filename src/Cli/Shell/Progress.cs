namespace AuditGen.Cli.Shell;

/// <summary>Shows on a terminal how much is done, once that has taken a second, and leaves no trace.</summary>
internal sealed class Progress(Terminal terminal, string activity, long total) : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly long _started = terminal.Clock.GetTimestamp();
    private long _done;
    private string _shown = "";

    public void Advance(long amount)
    {
        _done += amount;
        if (!terminal.ShowsProgress || terminal.Clock.GetElapsedTime(_started) < Patience)
        {
            return;
        }

        var text = $"{activity} {Math.Min(100, _done * 100 / Math.Max(1, total))}%";
        if (text != _shown)
        {
            _shown = text;
            terminal.Error.Write('\r' + text);
        }
    }

    public void Dispose()
    {
        if (_shown.Length > 0)
        {
            terminal.Error.Write($"\r{new string(' ', _shown.Length)}\r");
        }
    }
}
