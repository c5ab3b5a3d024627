using System.Diagnostics;

namespace AuditGen.Benchmarks.BuildTime;

/// <summary>A compiler server that only this benchmark uses, so that its processor time is that of one build.</summary>
internal sealed class CompilerServer : IDisposable
{
    private readonly string _id = $"auditgen-{Guid.NewGuid():N}";
    private readonly Process _process;

    public CompilerServer(string compilerFolder) =>
        _process = Process.Start(
            "dotnet",
            ["exec", Path.Combine(compilerFolder, "VBCSCompiler.dll"), $"-pipename:{_id}"]
        );

    public async Task<(string Log, double ProcessorSeconds)> BuildAsync(ShopProject project, params string[] options)
    {
        var before = ProcessorSeconds();
        var log = await Dotnet.RunAsync([
            "build",
            project.Folder,
            "--no-incremental",
            "-tl:off",
            "-nodeReuse:false",
            $"-p:SharedCompilationId={_id}",
            .. options,
        ]);
        var used = ProcessorSeconds() - before;
        return used > 0.2
            ? (log, used)
            : throw new InvalidOperationException(
                "The build did not use this compiler server, so its time means nothing."
            );
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }

    private double ProcessorSeconds()
    {
        _process.Refresh();
        return _process.TotalProcessorTime.TotalSeconds;
    }
}
