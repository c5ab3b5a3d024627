using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Frameworks.Tests;

/// <summary>Other people's analyzers and generators, which the build copies beside the tests.</summary>
internal sealed class Tools : IAnalyzerAssemblyLoader
{
    public static AnalyzerFileReference StyleCop => Load("StyleCop.Analyzers");

    /// <summary>The project as it is built for Native AOT.</summary>
    public static TestProject WithRequestDelegateGenerator(TestProject project)
    {
        var options = TestProject.ParseOptions.WithFeatures([
            new("InterceptorsNamespaces", "AuditGen.Generated;Microsoft.AspNetCore.Http.Generated"),
        ]);
        var generator = Load("Microsoft.AspNetCore.Http.RequestDelegateGenerator");
        return new(project.Project.WithParseOptions(options).AddAnalyzerReference(generator));
    }

    public void AddDependencyLocation(string fullPath) { }

    public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);

    private static AnalyzerFileReference Load(string name) =>
        new(Path.Combine(AppContext.BaseDirectory, "Tools", name + ".dll"), new Tools());
}
