using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace AuditGen.EntityFrameworkCore.Tests.Support;

/// <summary>
/// A PostgreSQL cluster of the tests' own, in a temporary folder. It starts when a test first asks for it.
/// </summary>
public sealed class PostgreSql : IDisposable
{
    public static readonly string? Binaries = FindBinaries();

    private readonly string _folder = Path.Combine(Path.GetTempPath(), $"auditgen-postgres-{Guid.NewGuid():N}");
    private string? _connectionString;

    /// <summary>The connection string, or null for a test that runs on SQLite.</summary>
    public string? For(Engine engine) => engine == Engine.PostgreSql ? _connectionString ??= Start() : null;

    public void Dispose()
    {
        if (_connectionString is not null)
        {
            Run("pg_ctl", "stop", "--pgdata", _folder, "--mode", "immediate");
        }

        if (Directory.Exists(_folder))
        {
            Directory.Delete(_folder, recursive: true);
        }
    }

    private static string? FindBinaries()
    {
        const string Versions = "/usr/lib/postgresql";
        var folders = Directory.Exists(Versions) ? Directory.GetDirectories(Versions) : [];
        return folders
            .Select(version => Path.Combine(version, "bin"))
            .FirstOrDefault(folder => File.Exists(Path.Combine(folder, "initdb")));
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, port: 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static void Run(string program, params string[] arguments)
    {
        // The server refuses to run as root.
        var path = Path.Combine(Binaries!, program);
        var start = Environment.IsPrivilegedProcess
            ? new ProcessStartInfo("runuser", ["--user", "postgres", "--", path, .. arguments])
            : new ProcessStartInfo(path, arguments);
        start.WorkingDirectory = Path.GetTempPath();
        start.RedirectStandardOutput = start.RedirectStandardError = true;

        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, $"{program} failed: {errors}");
    }

    private string Start()
    {
        var port = FreePort();
        var settings = $"-c port={port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off";
        Run("initdb", "--pgdata", _folder, "--username=tests", "--auth=trust", "--no-sync", "--no-locale");
        Run("pg_ctl", "start", "--pgdata", _folder, "--log", Path.Combine(_folder, "log"), "--options", settings);
        return $"Host=127.0.0.1;Port={port};Username=tests;Database=postgres";
    }
}

/// <summary>The tests that share the cluster take turns, and each begins with an empty schema.</summary>
[CollectionDefinition(nameof(PostgreSql))]
public sealed class SharingPostgreSql : ICollectionFixture<PostgreSql>;
