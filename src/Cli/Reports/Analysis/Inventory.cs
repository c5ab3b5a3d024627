using AuditGen.Analyzers;
using AuditGen.Analyzers.ThinRecords;
using AuditGen.Analyzers.UnauditedChanges;
using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Cli.Reports.Loading;
using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Cli.Reports.Analysis;

/// <summary>Lists each marked method's event, with the fields that the generator gives it.</summary>
internal static class Inventory
{
    public static IReadOnlyList<EventEntry> Of(
        IReadOnlyList<AnalyzedProject> projects,
        Target target,
        CancellationToken cancellationToken
    )
    {
        var marked = projects
            .SelectMany(
                project => MarkedMethods(project.Compilation, cancellationToken),
                (project, method) => (Project: project, Method: method)
            )
            .ToList();
        HashSet<string> declaredNames =
        [
            .. marked.Where(mark => mark.Method.IsDeclaredEvent()).Select(mark => mark.Method.Name),
        ];
        var raisers = projects
            .SelectMany(project => Raisers(project.Compilation, declaredNames, target, cancellationToken))
            .ToLookup(use => use.Event, use => use.Raiser);
        return
        [
            .. marked
                .Select(mark => Describe(mark.Project, mark.Method))
                .OrderBy(entry => entry.Name, StringComparer.Ordinal)
                .ThenBy(entry => entry.Location)
                .DistinctBy(entry => (entry.Project, entry.Location)),
        ];

        EventEntry Describe(AnalyzedProject project, IMethodSymbol method)
        {
            var location = method.Locations[0];
            var mark = EventMark.From(method.FindAuditAttribute(AuditAttributes.Event)!);
            var secrets = SecretClassifier.For(
                project.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(location.SourceTree!)
            );
            var plan = FieldPlan.Of(method, project.Compilation, secrets, cancellationToken);
            var place = target.PlaceOf(location);
            return new(
                mark.EventType,
                mark.Action,
                mark.LevelName ?? "None",
                [.. plan.Names.Union(FieldsSetIn(method, project.Compilation, cancellationToken))],
                [.. plan.Withheld.Select(parameter => parameter.Name)],
                project.Name,
                place,
                method.IsDeclaredEvent()
                    ? [.. raisers[KeyOf(method)].Distinct().OrderBy(raiser => raiser.Location)]
                    : [new(method.ShortName(), place)]
            );
        }
    }

    private static IEnumerable<IMethodSymbol> MarkedMethods(
        Compilation compilation,
        CancellationToken cancellationToken
    ) =>
        from tree in compilation.SyntaxTrees
        where !tree.IsGeneratedByAuditGen()
        let model = compilation.GetSemanticModel(tree)
        from list in tree.GetRoot(cancellationToken).DescendantNodes().OfType<AttributeListSyntax>()
        let method = FunctionOf(list.Parent, model, cancellationToken)
        where method is not null && method.IsMarked()
        select method.Definition();

    private static IMethodSymbol? FunctionOf(
        SyntaxNode? node,
        SemanticModel model,
        CancellationToken cancellationToken
    ) =>
        node switch
        {
            MethodDeclarationSyntax => model.GetDeclaredSymbol(node, cancellationToken) as IMethodSymbol,
            LambdaExpressionSyntax => model.GetSymbolInfo(node, cancellationToken).Symbol as IMethodSymbol,
            _ => null,
        };

    /// <summary>The fields that the method's own body adds with <c>CurrentAudit.Set</c>.</summary>
    private static IEnumerable<string> FieldsSetIn(
        IMethodSymbol method,
        Compilation compilation,
        CancellationToken cancellationToken
    )
    {
        if (method.BodyDeclaration(cancellationToken) is not { } body)
        {
            return [];
        }

        var operation = compilation.GetSemanticModel(body.SyntaxTree).GetOperation(body, cancellationToken);
        return operation.Descendants().Select(part => part.FieldSet()?.ConstantValue.Value).OfType<string>();
    }

    /// <summary>Names a method the same way in its own project and in those that call it.</summary>
    private static string KeyOf(IMethodSymbol method) =>
        $"{method.ContainingAssembly.Name} {method.Definition().GetDocumentationCommentId()}";

    private static IEnumerable<(string Event, Raiser Raiser)> Raisers(
        Compilation compilation,
        HashSet<string> names,
        Target target,
        CancellationToken cancellationToken
    )
    {
        var targets = new CallTargets(compilation, new UserCode(compilation));
        foreach (var tree in compilation.SyntaxTrees.Where(tree => names.Count > 0 && !tree.IsGeneratedByAuditGen()))
        {
            var model = compilation.GetSemanticModel(tree);
            foreach (
                var use in tree.GetRoot(cancellationToken)
                    .DescendantNodes()
                    .OfType<SimpleNameSyntax>()
                    .Where(name => names.Contains(name.Identifier.ValueText) && !name.IsInNameOf())
            )
            {
                if (
                    model.GetSymbolInfo(use, cancellationToken).Symbol is IMethodSymbol called
                    && FunctionSyntax.Enclosing(use) is { } function
                )
                {
                    var raiser = new Raiser(
                        FunctionSyntax.DisplayName(function, FunctionSyntax.Symbol(function, model, cancellationToken)),
                        target.PlaceOf(use.GetLocation())
                    );
                    foreach (var declared in targets.Of(called).Where(method => method.IsDeclaredEvent()))
                    {
                        yield return (KeyOf(declared), raiser);
                    }
                }
            }
        }
    }
}
