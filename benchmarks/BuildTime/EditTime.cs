using System.Diagnostics;
using AuditGen.TestKit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.Benchmarks.BuildTime;

/// <summary>The generators' first run, and their run after a one-line edit, in a warm process as in an editor.</summary>
internal static class EditTime
{
    private static readonly (string Name, int File, string From, string To)[] Edits =
    [
        ("in a method body", 1, "line.Trim()", "line.TrimEnd()"),
        ("in a file with marks and calls", 10, "Task.FromResult(true)", "Task.FromResult(false)"),
        ("of a declaration", 2, "public DateTime Placed", "public DateTimeOffset Placed"),
    ];

    public static void Run(int lines, int rounds)
    {
        foreach (var hasMarks in new[] { true, false })
        {
            // The first round pays for just-in-time compilation.
            var times = Enumerable.Range(0, rounds + 1).Select(_ => Round(lines, hasMarks)).Skip(1).ToList();
            Console.WriteLine(
                $"{(hasMarks ? "With" : "Without")} marks, first run: {times.Select(round => round[0]).Median():F1} ms"
            );
            foreach (var (index, edit) in Edits.Index())
            {
                Console.WriteLine(
                    $"  edit {edit.Name}: {times.Select(round => round[index + 1]).Median():F1} ms, "
                        + $"ratio {times.Select(round => round[index + 1] / round[0]).Spread()}"
                );
            }
        }
    }

    private static List<double> Round(int lines, bool hasMarks)
    {
        var trees = ServiceCode
            .Files(lines, hasMarks)
            .Select(file => CSharpSyntaxTree.ParseText(file.Text, TestProject.ParseOptions, file.Name))
            .ToList();
        var compilation = CSharpCompilation.Create(
            "Shop",
            trees,
            TestProject.Libraries,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        GeneratorDriver driver = CSharpGeneratorDriver.Create(
            Product.References.SelectMany(assembly => assembly.GetGenerators(LanguageNames.CSharp)),
            parseOptions: TestProject.ParseOptions
        );
        List<double> times = [Time()];
        foreach (var (_, file, from, to) in Edits)
        {
            var text = trees[file].GetText();
            var change = new TextChange(
                new TextSpan(text.ToString().IndexOf(from, StringComparison.Ordinal), from.Length),
                to
            );
            compilation = compilation.ReplaceSyntaxTree(
                trees[file],
                trees[file].WithChangedText(text.WithChanges(change))
            );
            times.Add(Time());
        }

        return times;

        double Time()
        {
            GC.Collect();
            var start = Stopwatch.GetTimestamp();
            driver = driver.RunGenerators(compilation);
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }
    }
}
