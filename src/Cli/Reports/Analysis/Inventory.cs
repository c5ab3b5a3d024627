using AuditGen.Analyzers;
using AuditGen.Analyzers.ThinRecords;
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
        var declared = marked.Select(mark => mark.Method).Where(method => method.IsDeclaredEvent());
        var raisers = new Raisers(declared, projects, target, cancellationToken);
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
                method.IsDeclaredEvent() ? raisers.Of(method) : [new(method.ShortName(), place)]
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
        let method = model.FunctionAt(list.Parent, cancellationToken)
        where method is not null && method.IsMarked()
        select method.Definition();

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
}
