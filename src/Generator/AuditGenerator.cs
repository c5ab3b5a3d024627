using AuditGen.Generator.Discovery;
using AuditGen.Generator.Emit;
using AuditGen.Generator.Model;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Settings;

namespace AuditGen.Generator;

/// <summary>
/// Writes a recorder for each marked method, and leads its calls and interface slots there.
/// Discovery turns syntax into value-equal models, and Emit turns models into text. What cannot be recorded is the
/// analyzers' to report.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class AuditGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var trees = context.CompilationProvider.SelectMany(static (compilation, _) => compilation.SyntaxTrees);
        var declarations = context
            .CompilationProvider.Select(static (compilation, _) => new Declarations(compilation))
            .WithTrackingName("Declarations");
        var capabilities = declarations
            .Select(static (declarations, _) => CapabilitiesReader.Read(declarations.Compilation))
            .WithTrackingName("Capabilities");

        // Discover whether helpers, which any marked call may reach, use CurrentAudit.
        var ownHelpersReport = trees
            .Select(CurrentAuditUses.AreInHelpers)
            .Collect()
            .Select(static (files, _) => files.Contains(true));
        var referencedHelpersReport = declarations.Select(
            static (declarations, _) => CurrentAuditUses.AreInHelpersOfReferences(declarations.Compilation)
        );

        // Discover the marked methods.
        var marks = trees
            .SelectMany(MarkSyntax.AliasesIn)
            .Collect()
            .Select(static (aliases, _) => aliases.DistinctInOrder(alias => alias))
            .Select(static (aliases, _) => new MarkSyntax(aliases));
        var methods = trees
            .Combine(marks)
            .SelectMany(static (pair, token) => pair.Right.FunctionsIn(pair.Left, token))
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, _) => MarkedSyntax.Of(pair.Left, pair.Right))
            .Combine(declarations)
            .Select(
                static (pair, token) =>
                    MarkedMethodReader.Read(new(pair.Left, pair.Right.ModelOf(pair.Left.Declaration.SyntaxTree), token))
            )
            .WithTrackingName("MarkedMethods")
            .Collect()
            .Combine(
                ownHelpersReport.Combine(referencedHelpersReport).Select(static (pair, _) => pair.Left || pair.Right)
            )
            .Select(
                static (pair, _) =>
                    pair
                        .Left.OfType<MarkedMethod>()
                        .Select(method => pair.Right ? method.UsingCurrentAudit() : method)
                        .DistinctInOrder(method => method.Recorder)
            );

        // Discover the ways into them: by name first, binding only what matches.
        var reach = methods
            .Combine(
                declarations.Select(
                    static (declarations, _) =>
                        MarkedMethodIndex.OfReferences(declarations.Compilation).Names.DistinctInOrder(name => name)
                )
            )
            .Select(static (pair, _) => Reach.Of(pair.Left, pair.Right))
            .WithTrackingName("Reach");
        var routes = trees
            .Combine(reach)
            .Select(static (pair, token) => Candidates.Find(pair.Left, pair.Right, token))
            .Where(static candidates => candidates is not null)
            .Combine(declarations)
            .Select(
                static (pair, token) => new RouteReader(pair.Left!, pair.Right.ModelOf(pair.Left!.Tree), token).Read()
            )
            .WithTrackingName("Routes")
            .Collect();

        // Group the models into files, so that an edit rewrites only the files that it concerns.
        var markedTypes = methods.SelectMany(static (methods, _) => MarkedType.Group(methods));
        var implementers = routes.SelectMany(
            static (files, _) =>
                files.SelectMany(file => file.Implementers).DistinctInOrder(type => type.Owner.FileName)
        );
        var calls = routes.Select(static (files, _) => ProjectCalls.Of(files));

        // Emit.
        context.RegisterSourceOutput(markedTypes.Combine(capabilities), static (output, pair) =>
            MarkedTypeFile.Emit(output, pair.Left, pair.Right)
        );
        context.RegisterSourceOutput(implementers.Combine(capabilities), static (output, pair) =>
            InterfaceFile.Emit(output, pair.Left, pair.Right)
        );
        context.RegisterSourceOutput(calls.Combine(capabilities), static (output, pair) =>
            InterceptorFile.Emit(output, pair.Left, pair.Right)
        );
        JudgePipeline.Register(context, trees, methods, declarations, capabilities);
        context.RegisterSourceOutput(ownHelpersReport.Combine(capabilities), static (output, pair) =>
            HelpersFile.Emit(output, helpersUseCurrentAudit: pair.Left, pair.Right)
        );

        var isUnchecked = reach
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(
                static (pair, _) => !pair.Left.IsEmpty && pair.Right.Flag(BuildProperties.AnalyzersSkipped) == true
            );
        context.RegisterSourceOutput(isUnchecked, SkippedAnalyzers.Report);
    }
}
