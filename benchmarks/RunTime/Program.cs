using AuditGen.Benchmarks.RunTime;
using BenchmarkDotNet.Running;

switch (args)
{
    case ["memory"]:
        MemoryOverTime.Run();
        break;
    case ["requests"]:
        await RequestThroughput.RunAsync();
        break;
    case ["saves"]:
        SaveChangesTime.Run();
        break;
    case ["file"]:
        TrailWriting.Run();
        break;
    case ["trail", var tool]:
        TrailReading.Run(tool);
        break;
    default:
        BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args);
        break;
}
