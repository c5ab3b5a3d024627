using AuditGen.Benchmarks.BuildTime;

const int Lines = 200_000;
var rounds = args is [_, var count] ? int.Parse(count, System.Globalization.CultureInfo.InvariantCulture) : 6;
switch (args)
{
    case ["compile", ..]:
        await CompileTime.RunAsync(rounds, builds => builds.MeasureWithMarksAsync(Lines));
        return 0;
    case ["unmarked", ..]:
        await CompileTime.RunAsync(rounds, builds => builds.MeasureWithoutMarksAsync(Lines));
        return 0;
    case ["edit", ..]:
        EditTime.Run(Lines, rounds);
        return 0;
    default:
        Console.Error.WriteLine("Say what to measure: compile, unmarked or edit, and optionally the number of rounds.");
        return 2;
}
