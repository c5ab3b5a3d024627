using AuditGen.Generator.Discovery;
using AuditGen.Generator.Emit;
using AuditGen.Generator.Model;
using AuditGen.Shared.Results;
using AuditGen.Shared.Text;

namespace AuditGen.Generator;

/// <summary>The steps that lead to the one file which reads the results of all marked methods.</summary>
internal static class JudgePipeline
{
    public static void Register(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<SyntaxTree> trees,
        IncrementalValueProvider<EquatableArray<MarkedMethod>> methods,
        IncrementalValueProvider<Declarations> declarations,
        IncrementalValueProvider<Capabilities> capabilities
    )
    {
        var referenced = declarations.Select(
            static (declarations, _) =>
                ProgramResults.OpenMethodsOfReferences(declarations.Compilation).DistinctInOrder(name => name)
        );
        var open = methods
            .Combine(referenced)
            .Select(static (pair, _) => new OpenMethods(OpenNames(pair.Left), pair.Right));
        var openNames = open.Select(static (open, _) => open.IsEmpty ? null : new NameSearch(open.Names));
        var results = trees
            .Combine(openNames)
            .Select(static (pair, token) => ProgramResults.Sightings(pair.Left, pair.Right, token))
            .Where(static sightings => sightings.Count > 0)
            .Combine(context.AnalyzerConfigOptionsProvider)
            .Select(
                static (pair, _) =>
                    (Nodes: pair.Left, Settings: ResultSettings.For(pair.Right.GetOptions(pair.Left[0].SyntaxTree)))
            )
            .Combine(declarations)
            .SelectMany(
                static (pair, token) =>
                    ProgramResults.Read(
                        pair.Left.Nodes,
                        pair.Right.ModelOf(pair.Left.Nodes[0].SyntaxTree),
                        pair.Left.Settings,
                        token
                    )
            )
            .Collect();
        var judges = methods
            .Combine(open)
            .Combine(results)
            .Select(static (pair, _) => Gather(pair.Left.Left, pair.Left.Right, pair.Right));

        context.RegisterSourceOutput(judges.Combine(capabilities), static (output, pair) =>
            KnownResultsFile.Emit(output, pair.Left, pair.Right)
        );
    }

    private static IEnumerable<Judge.Shared> JudgesOf(MarkedMethod method) =>
        method.Body is Body.Written body
            ? new[] { body.Result.Judge, body.Endpoint?.Judge }.OfType<Judge.Shared>()
            : [];

    private static EquatableArray<string> OpenNames(IEnumerable<MarkedMethod> methods) =>
        methods
            .Where(method => JudgesOf(method).Any(judge => judge.MayBeAnything))
            .Select(method => method.Signature.PlainName)
            .DistinctInOrder(name => name);

    private static SharedJudges Gather(
        IEnumerable<MarkedMethod> methods,
        OpenMethods open,
        IEnumerable<ProgramResult> seen
    )
    {
        var judges = methods.SelectMany(JudgesOf).ToList();
        var results = seen.DistinctInOrder(result => result.Type);
        var needed = judges.SelectMany(judge => judge.Needs).Concat(results.SelectMany(result => result.Needs));
        if (!open.IsEmpty)
        {
            needed = needed.Append(JudgeMethods.ForAnyOf(results));
        }

        return new(
            IsUsed: judges.Count > 0 || !open.IsEmpty,
            needed.DistinctInOrder(method => method.Name),
            TeachesLibraries: open.Referenced.Count > 0
        );
    }
}
