using System.Collections.Immutable;
using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Generator;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Cli.Reports.Loading;

/// <summary>Gives each project the generated code that it would have in a build with AuditGen installed.</summary>
internal sealed class Generators(params IIncrementalGenerator[] generators) : AnalyzerReference
{
    private static readonly Generators Stamp = new(new CheckedAssemblies());
    private static readonly Generators StampAndRecorders = new(new CheckedAssemblies(), new AuditGenerator());

    private readonly ImmutableArray<ISourceGenerator> _generators =
    [
        .. generators.Select(generator => generator.AsSourceGenerator()),
    ];

    public override string FullPath => typeof(Generators).Assembly.Location;

    public override object Id => this;

    /// <summary>
    /// Every project is stamped as checked, since this run checks it. A project keeps its own copy of AuditGen's
    /// generator, which suits its runtime, unless that comes from a clone that has not been built.
    /// </summary>
    public static Solution Install(Solution solution) =>
        solution
            .Projects.Where(project => project.Language == LanguageNames.CSharp && !IsAuditGen(project))
            .Aggregate(solution, (changed, project) =>
                changed.WithProjectAnalyzerReferences(project.Id, ReferencesFor(project))
            );

    /// <summary>
    /// Whether the project is one of AuditGen's own, which a solution references when it uses a clone.
    /// </summary>
    public static bool IsAuditGen(Project project) =>
        project.AssemblyName
            is "AuditGen"
                or "AuditGen.AspNetCore"
                or "AuditGen.EntityFrameworkCore"
                or "AuditGen.Generator"
                or "AuditGen.Analyzers"
                or "AuditGen.CodeFixes";

    public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

    public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

    public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => _generators;

    public override ImmutableArray<ISourceGenerator> GetGeneratorsForAllLanguages() => _generators;

    private static IEnumerable<AnalyzerReference> ReferencesFor(Project project)
    {
        var own = project.AnalyzerReferences;
        var kept = own.Where(reference => !IsUnbuiltGenerator(reference) && !IsRunByThisTool(reference));
        return kept.Append(own.Any(IsUnbuiltGenerator) ? StampAndRecorders : Stamp);
    }

    private static bool IsUnbuiltGenerator(AnalyzerReference reference) =>
        NameOf(reference) == "AuditGen.Generator" && !File.Exists(reference.FullPath);

    private static bool IsRunByThisTool(AnalyzerReference reference) =>
        NameOf(reference) is "AuditGen.Analyzers" or "AuditGen.CodeFixes";

    private static string? NameOf(AnalyzerReference reference) => Path.GetFileNameWithoutExtension(reference.FullPath);
}
