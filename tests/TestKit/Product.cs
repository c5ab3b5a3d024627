using System.Collections.Immutable;
using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.TestKit;

/// <summary>Everything that the package gives a compiler or an editor, found the way they find it.</summary>
public static class Product
{
    public static ImmutableArray<AnalyzerReference> References { get; } =
    [
        .. new[] { "AuditGen.Analyzers", "AuditGen.Generator" }.Select(name => new AnalyzerFileReference(
            Assembly.Load(name).Location,
            new Loader()
        )),
    ];

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
        Create<DiagnosticAnalyzer>("AuditGen.Analyzers");

    public static ImmutableArray<CodeFixProvider> CodeFixes { get; } = Create<CodeFixProvider>("AuditGen.CodeFixes");

    public static ImmutableArray<ISourceGenerator> Generators { get; } =
    [.. Create<IIncrementalGenerator>("AuditGen.Generator").Select(generator => generator.AsSourceGenerator())];

    private static ImmutableArray<T> Create<T>(string assembly) =>
        [
            .. Assembly
                .Load(assembly)
                .GetTypes()
                .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(T)))
                .Select(Activator.CreateInstance)
                .Cast<T>(),
        ];

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath) { }

        public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
    }
}
