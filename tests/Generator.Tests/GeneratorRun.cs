using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Generator.Tests;

/// <summary>One driver that is run again after each edit, as in an editor.</summary>
internal sealed class GeneratorRun
{
    private GeneratorDriver _driver = CSharpGeneratorDriver.Create(
        [new AuditGenerator().AsSourceGenerator()],
        parseOptions: TestProject.ParseOptions,
        driverOptions: new(default, trackIncrementalGeneratorSteps: true)
    );

    public GeneratorRun(params string[] sources) =>
        Run(
            CSharpCompilation.Create(
                "App",
                sources.Select((source, index) => Parse(source, $"File{index}.cs")),
                TestProject.Libraries,
                new(OutputKind.DynamicallyLinkedLibrary)
            )
        );

    public Compilation Input { get; private set; } = null!;

    public GeneratorRunResult Result => _driver.GetRunResult().Results.Single();

    public IEnumerable<string> Files =>
        Result
            .GeneratedSources.Select(source => $"{source.HintName}\n{source.SourceText}")
            .Order(StringComparer.Ordinal);

    /// <summary>How many output steps ran, and did not come from the cache.</summary>
    public int OutputsRun =>
        Result
            .TrackedOutputSteps.SelectMany(step => step.Value)
            .SelectMany(step => step.Outputs)
            .Count(output => output.Reason != IncrementalStepRunReason.Cached);

    public int StepsRun(string name) =>
        Result
            .TrackedSteps[name]
            .SelectMany(step => step.Outputs)
            .Count(output => output.Reason != IncrementalStepRunReason.Cached);

    public void Edit(int file, string from, string to)
    {
        var tree = Input.SyntaxTrees.ElementAt(file);
        Assert.Contains(from, tree.ToString(), StringComparison.Ordinal);
        Run(
            Input.ReplaceSyntaxTree(
                tree,
                Parse(tree.ToString().Replace(from, to, StringComparison.Ordinal), tree.FilePath)
            )
        );
    }

    private static SyntaxTree Parse(string source, string path) =>
        CSharpSyntaxTree.ParseText(source, TestProject.ParseOptions, path);

    private void Run(Compilation input) => (Input, _driver) = (input, _driver.RunGenerators(input));
}
