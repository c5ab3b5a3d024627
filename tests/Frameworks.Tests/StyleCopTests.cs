using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Frameworks.Tests;

public class StyleCopTests
{
    [Fact]
    public async Task A_marked_implementation_may_inherit_its_documentation_and_generated_files_draw_no_finding()
    {
        var project = TestProject.Of(
            """
            public interface IUsers { void Grant(string userId); }
            public partial class Users : IUsers
            {
                /// <inheritdoc/>
                [AuditEvent("E")] public void Grant(string userId) { }

                /// <inheritdoc/>
                [AuditEvent("E")] public void Revoke(string userId) { }
            }
            """
        );

        var findings = await (await project.CompileAsync())
            .WithAnalyzers([.. Tools.StyleCop.GetAnalyzers(LanguageNames.CSharp), .. Product.Analyzers])
            .GetAnalyzerDiagnosticsAsync();

        var inheritsNothing = Assert.Single(findings, finding => finding is { Id: "SA1648", IsSuppressed: false });
        Assert.Equal(6, inheritsNothing.Location.GetLineSpan().StartLinePosition.Line);
        Assert.DoesNotContain(findings, finding =>
            finding.Location.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true
        );
    }
}
