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

        var ownHelpersReport = trees
            .Select(CurrentAuditUses.AreInHelpers)
            .Collect()
            .Select(static (files, _) => files.Contains(true));
        var methods = DiscoverMethods(context, trees, declarations, ownHelpersReport);
        var reach = DiscoverReach(methods, declarations);
        var routes = DiscoverRoutes(trees, reach, declarations);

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

    private static IncrementalValueProvider<EquatableArray<MarkedMethod>> DiscoverMethods(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<SyntaxTree> trees,
        IncrementalValueProvider<Declarations> declarations,
        IncrementalValueProvider<bool> ownHelpersReport
    )
    {
        // Any marked call may reach a helper that uses CurrentAudit, here or in a referenced project.
        var anyHelpersReport = declarations
            .Select(static (declarations, _) => CurrentAuditUses.AreInHelpersOfReferences(declarations.Compilation))
            .Combine(ownHelpersReport)
            .Select(static (pair, _) => pair.Left || pair.Right);
        var marks = trees
            .SelectMany(MarkSyntax.AliasesIn)
            .Collect()
            .Select(static (aliases, _) => aliases.DistinctInOrder(alias => alias))
            .Select(static (aliases, _) => new MarkSyntax(aliases));
        return trees
            .Combine(marks)
            .SelectMany(static (pair, token) => pair.Right.FunctionsIn(pair.Left, token))
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(static (pair, _) => MarkedSyntax.Of(pair.Left, pair.Right))
            .Combine(declarations)
            .Select(static (pair, token) => MarkedMethodReader.Read(MarkSource.Of(pair.Left, pair.Right, token)))
            .WithTrackingName("MarkedMethods")
            .Collect()
            .Combine(anyHelpersReport)
            .Select(static (pair, _) => Gather(pair.Left, helpersReport: pair.Right));
    }

    private static EquatableArray<MarkedMethod> Gather(IEnumerable<MarkedMethod?> methods, bool helpersReport) =>
        methods
            .OfType<MarkedMethod>()
            .Select(method => helpersReport ? method.UsingCurrentAudit() : method)
            .DistinctInOrder(method => method.Recorder);

    private static IncrementalValueProvider<Reach> DiscoverReach(
        IncrementalValueProvider<EquatableArray<MarkedMethod>> methods,
        IncrementalValueProvider<Declarations> declarations
    )
    {
        var referencedNames = declarations.Select(
            static (declarations, _) =>
                MarkedMethodIndex.OfReferences(declarations.Compilation).Names.DistinctInOrder(name => name)
        );
        return methods
            .Combine(referencedNames)
            .Select(static (pair, _) => Reach.Of(pair.Left, pair.Right))
            .WithTrackingName("Reach");
    }

    /// <summary>The ways into the marked methods: found by name first, so that only what matches is bound.</summary>
    private static IncrementalValueProvider<ImmutableArray<FileRoutes>> DiscoverRoutes(
        IncrementalValuesProvider<SyntaxTree> trees,
        IncrementalValueProvider<Reach> reach,
        IncrementalValueProvider<Declarations> declarations
    ) =>
        trees
            .Combine(reach)
            .Select(static (pair, token) => Candidates.Find(pair.Left, pair.Right, token))
            .Where(static candidates => candidates is not null)
            .Combine(declarations)
            .Select(
                static (pair, token) => new RouteReader(pair.Left!, pair.Right.ModelOf(pair.Left!.Tree), token).Read()
            )
            .WithTrackingName("Routes")
            .Collect();
}
