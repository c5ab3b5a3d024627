using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.TestKit;

/// <summary>
/// An in-memory project that has AuditGen installed, and references every library that the test itself does.
/// </summary>
public sealed record TestProject(Project Project)
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using AuditGen;
        global using Microsoft.Extensions.Logging;
        """;

    private static readonly string Root = Path.Combine(Path.GetTempPath(), "app");

    private static readonly string[] TestInfrastructure =
    [
        "xunit",
        "testhost",
        "Microsoft.VisualStudio.",
        "Microsoft.TestPlatform.",
        "Microsoft.CodeAnalysis",
        "AuditGen.Analyzers",
        "AuditGen.Generator",
        "AuditGen.CodeFixes",
        "AuditGen.TestKit",
    ];

    public static ImmutableArray<MetadataReference> Libraries { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path =>
                !TestInfrastructure.Any(prefix => Path.GetFileName(path).StartsWith(prefix, StringComparison.Ordinal))
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CSharpParseOptions ParseOptions { get; } =
        new CSharpParseOptions(LanguageVersion.CSharp14).WithFeatures([
            new("InterceptorsNamespaces", "AuditGen.Generated"),
        ]);

    /// <summary>A library whose one source file, <c>Code.cs</c>, has the usual namespaces imported for it.</summary>
    public static TestProject Of(string source, string name = "App")
    {
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            allowUnsafe: true,
            nullableContextOptions: NullableContextOptions.Enable,
            warningLevel: 9999
        );
        var project = new AdhocWorkspace()
            .AddProject(name, LanguageNames.CSharp)
            .WithCompilationOptions(options)
            .WithParseOptions(ParseOptions)
            .WithMetadataReferences(Libraries)
            .AddAnalyzerReferences(Product.References);
        return new TestProject(project).WithFile("Code.cs", source).WithFile("Usings.cs", Usings);
    }

    public TestProject WithFile(string path, string source) =>
        new(
            Project
                .AddDocument(
                    Path.GetFileName(path),
                    SourceText.From(source, Encoding.UTF8),
                    filePath: Path.Combine(Root, path)
                )
                .Project
        );

    public TestProject WithEditorConfig(string settings) =>
        WithConfig(".editorconfig", "root = true\n[*]\n" + settings);

    public TestProject WithBuildProperty(string name, string value) =>
        WithConfig(name + ".globalconfig", $"is_global = true\nbuild_property.{name} = {value}");

    public TestProject WithReference(MetadataReference reference) => new(Project.AddMetadataReference(reference));

    /// <summary>Lets the project have top-level statements.</summary>
    public TestProject AsExecutable() =>
        new(Project.WithCompilationOptions(Project.CompilationOptions!.WithOutputKind(OutputKind.ConsoleApplication)));

    /// <summary>The compilation, generated code included.</summary>
    public async Task<Compilation> CompileAsync() => (await Project.GetCompilationAsync())!;

    /// <summary>The project as another one sees it after a build.</summary>
    public async Task<MetadataReference> ToReferenceAsync() => MetadataReference.CreateFromImage(await EmitAsync());

    public async Task<byte[]> EmitAsync()
    {
        using var image = new MemoryStream();
        var result = (await CompileAsync()).Emit(image);
        return result.Success ? image.ToArray() : throw Broken(result.Diagnostics);
    }

    /// <summary>
    /// The analyzers' findings in source order. Throws if the code does not compile or an analyzer crashes.
    /// </summary>
    public async Task<ImmutableArray<Diagnostic>> AnalyzeAsync()
    {
        var diagnostics = (await CompileAsync()).GetDiagnostics();
        return diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            ? throw Broken(diagnostics)
            : await AnalyzeBrokenCodeAsync();
    }

    /// <summary>
    /// The analyzers' findings in source order, whether or not the code compiles. Throws if an analyzer crashes.
    /// </summary>
    public async Task<ImmutableArray<Diagnostic>> AnalyzeBrokenCodeAsync()
    {
        var findings = await (await CompileAsync())
            .WithAnalyzers(Product.Analyzers, Project.AnalyzerOptions)
            .GetAnalyzerDiagnosticsAsync();
        return findings.FirstOrDefault(finding => finding.Id == "AD0001") is { } crash
            ? throw new InvalidOperationException(crash.ToString() + crash.Descriptor.Description)
            :
            [
                .. findings
                    .OrderBy(finding => finding.Location.SourceTree?.FilePath, StringComparer.Ordinal)
                    .ThenBy(finding => finding.Location.SourceSpan.Start),
            ];
    }

    /// <summary>The text of a source file as it is now.</summary>
    public async Task<string> ReadAsync(string name = "Code.cs") =>
        (await Project.Documents.Single(document => document.Name == name).GetTextAsync()).ToString();

    private static InvalidOperationException Broken(IEnumerable<Diagnostic> diagnostics) =>
        new(
            "The code does not compile:\n"
                + string.Join('\n', diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        );

    private TestProject WithConfig(string name, string text) =>
        new(Project.AddAnalyzerConfigDocument(name, SourceText.From(text), filePath: Path.Combine(Root, name)).Project);
}
