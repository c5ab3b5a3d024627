using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace AuditGen.TestKit;

/// <summary>Builds a project as strictly as a user's CI would, and runs it.</summary>
public static class Execution
{
    private static readonly string[] Warnings =
    [
        "AUDIT001",
        "AUDIT002",
        "AUDIT018",
        "AUDIT019",
        "AUDIT020",
        "AUDIT021",
        "AUDIT022",
    ];

    /// <summary>
    /// Runs <c>Scenario.Run</c>, or an executable's entry point, and returns its records. A compiler warning or an
    /// AUDIT error throws.
    /// </summary>
    public static async Task<IReadOnlyList<AuditRecord>> RunAsync(this TestProject project, params byte[][] libraries)
    {
        // The SDK turns off CS1701, which is about unifying assembly versions.
        var findings = (await project.AnalyzeAsync()).Where(finding => !Warnings.Contains(finding.Id));
        var problems = (await project.CompileAsync())
            .GetDiagnostics()
            .Where(diagnostic => diagnostic is { Severity: >= DiagnosticSeverity.Warning, Id: not "CS1701" })
            .Concat(findings)
            .ToList();
        if (problems.Count > 0)
        {
            throw new InvalidOperationException(
                $"The build is not clean:\n{string.Join('\n', problems)}\n{await project.ReadAsync()}"
            );
        }

        var assembly = Load(await project.EmitAsync(), libraries);
        using var capture = AuditCapture.Start();
        await (
            assembly.EntryPoint is { } main
                ? Task.Run(() => main.Invoke(null, [Array.Empty<string>()]))
                : InvokeAsync(assembly, "Scenario")
        );
        return capture.Records;
    }

    /// <summary>Loads an image beside the test's own copy of AuditGen, so that its records can be captured.</summary>
    public static Assembly Load(byte[] image, params byte[][] libraries)
    {
        var context = new AssemblyLoadContext(name: null);
        foreach (var library in libraries)
        {
            context.LoadFromStream(new MemoryStream(library));
        }

        return context.LoadFromStream(new MemoryStream(image));
    }

    public static Task InvokeAsync(Assembly assembly, string type) =>
        assembly
            .GetType(type, throwOnError: true)!
            .GetMethod("Run")!
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null) as Task
        ?? Task.CompletedTask;
}
