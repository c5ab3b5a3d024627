using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Frameworks.Tests;

/// <summary>A build that StyleCop accepts is still accepted after AUDIT002's fixes.</summary>
public class StyleCopFixTests
{
    private const string Id = "AUDIT002";

    private const string Contracts = """
        namespace Shop;

        /// <summary>Gives roles.</summary>
        public interface IDesk
        {
            /// <summary>Gives a role.</summary>
            /// <param name="userId">Who gets it.</param>
            void GrantRole(string userId);
        }
        """;

    private const string Usings = "using System;\nusing Microsoft.Extensions.Logging;\n\n";

    private const string Namespace = "namespace Shop;\n\n";

    private const string Desk = """
        /// <summary>Gives roles and sets passwords.</summary>
        public class Desk : IDesk
        {
            /// <inheritdoc/>
            public void GrantRole(string userId)
            {
                System.GC.KeepAlive(userId);
            }

            /// <summary>Sets a password.</summary>
            /// <param name="userId">Whose it is.</param>
            /// <param name="next">The new one.</param>
            public void ChangePassword(string userId, string next)
            {
                System.GC.KeepAlive(userId + next);
            }
        }

        """;

    [Theory]
    [InlineData(Namespace + Usings, "inside_namespace")]
    [InlineData("#pragma warning disable CS1591\n\n" + Usings + Namespace, "outside_namespace")]
    [InlineData(Namespace, "inside_namespace")]
    public async Task Marking_and_exempting_draw_no_finding(string head, string placeOfUsings)
    {
        var project = WithStyleCop(head + Desk, placeOfUsings);
        Assert.Empty(await StyleFindingsAsync(project));

        foreach (var fixedProject in new[] { await project.FixAllAsync(Id), await project.FixAllAsync(Id, choice: 1) })
        {
            Assert.DoesNotContain(await fixedProject.AnalyzeAsync(), finding => finding.Id is Id or "AUDIT003");
            Assert.Empty(await StyleFindingsAsync(fixedProject));
        }
    }

    private static TestProject WithStyleCop(string source, string placeOfUsings)
    {
        var project = TestProject
            .Of(Contracts)
            .WithFile("Desk.cs", source)
            .WithEditorConfig(
                $"""
                csharp_using_directive_placement = {placeOfUsings}:warning
                # No file header is asked for.
                dotnet_diagnostic.SA1633.severity = none
                """
            )
            .Project;
        var globalUsings = project.Documents.Single(document => document.Name == "Usings.cs");
        return new(project.RemoveDocument(globalUsings.Id).AddAnalyzerReference(Tools.StyleCop));
    }

    private static async Task<List<string>> StyleFindingsAsync(TestProject project)
    {
        var findings = await (await project.CompileAsync())
            .WithAnalyzers(
                [.. Tools.StyleCop.GetAnalyzers(LanguageNames.CSharp), .. Product.Analyzers],
                project.Project.AnalyzerOptions
            )
            .GetAnalyzerDiagnosticsAsync();
        return
        [
            .. findings
                .Where(finding => finding.Id.StartsWith("SA", StringComparison.Ordinal) && !finding.IsSuppressed)
                .Where(finding => Path.GetFileName(finding.Location.SourceTree?.FilePath) == "Desk.cs")
                .Select(finding => finding.ToString()),
        ];
    }
}
