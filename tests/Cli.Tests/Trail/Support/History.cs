using CsCheck;

namespace AuditGen.Cli.Tests.Trail.Support;

/// <summary>A random life of up to three processes that share a directory, with no one tampering.</summary>
public sealed class History(PCG random, string directory, string?[] keys, int retentionDays)
{
    private const int Steps = 25;
    private const int MostProcesses = 3;

    // A new file vouches for 16 others, so within this the newest vouches for all.
    private const int MostFiles = 14;

    private readonly List<Application> _running = [];

    public List<string> Log { get; } = [];

    public DateTime Now { get; private set; } = new(2026, 3, 1, 12, 0, 0, DateTimeKind.Utc);

    public void Live()
    {
        Start();
        for (var step = 0; step < Steps && Directory.GetFiles(directory).Length < MostFiles - MostProcesses; step++)
        {
            Step();
        }

        _running.ToList().ForEach(End);
    }

    /// <summary>One more process, whose file vouches for all the others as they are now. Returns that file.</summary>
    public string Restart()
    {
        var before = Directory.GetFiles(directory);
        Start().Stop(Now);
        return Directory.GetFiles(directory).Except(before).Single();
    }

    private int Below(int bound) => (int)random.Next((uint)bound);

    private void Step()
    {
        var application = _running.Count == 0 ? Start() : _running[Below(_running.Count)];
        switch (Below(10))
        {
            case 0 when _running.Count < MostProcesses:
                Start();
                break;
            case 1:
                End(application);
                break;
            case 2:
                Now = Now.AddHours(Below(60));
                break;
            case 3:
                // It waited for a commit, or crossed midnight in another thread.
                application.Write(Now.AddHours(-Below(24)));
                break;
            case 4:
                application.FailToWrite(Now);
                application.Write(Now);
                break;
            case 5:
                application.LogCheckpoint();
                break;
            default:
                application.Write(Now, count: 1 + Below(4));
                break;
        }
    }

    private Application Start()
    {
        var application = new Application(directory, Log, keys[Below(keys.Length)], retentionDays).Write(Now);
        _running.Add(application);
        return application;
    }

    private void End(Application application)
    {
        _running.Remove(application);
        if (Below(2) == 0)
        {
            application.Kill();
        }
        else
        {
            application.Stop(Now);
        }
    }
}
