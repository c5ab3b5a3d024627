using AuditGen.Analyzers;
using AuditGen.Analyzers.UnauditedChanges;
using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Cli.Reports.Loading;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Cli.Reports.Analysis;

/// <summary>Finds the methods that raise each declared event, in any project.</summary>
internal sealed class Raisers
{
    private readonly HashSet<string> _names;
    private readonly Target _target;
    private readonly ILookup<string, Raiser> _byEvent;

    public Raisers(
        IEnumerable<IMethodSymbol> events,
        IEnumerable<AnalyzedProject> projects,
        Target target,
        CancellationToken cancellationToken
    )
    {
        _names = [.. events.Select(declared => declared.Name)];
        _target = target;
        _byEvent = projects
            .Where(_ => _names.Count > 0)
            .SelectMany(project => UsesIn(project.Compilation, cancellationToken))
            .ToLookup(use => use.Event, use => use.Raiser);
    }

    public IReadOnlyList<Raiser> Of(IMethodSymbol declared) =>
        [.. _byEvent[KeyOf(declared)].Distinct().OrderBy(raiser => raiser.Location)];

    /// <summary>Names a method the same way in its own project and in those that call it.</summary>
    private static string KeyOf(IMethodSymbol method) =>
        $"{method.ContainingAssembly.Name} {method.Definition().GetDocumentationCommentId()}";

    private IEnumerable<(string Event, Raiser Raiser)> UsesIn(
        Compilation compilation,
        CancellationToken cancellationToken
    )
    {
        var targets = new CallTargets(compilation, new UserCode(compilation));
        return from tree in compilation.SyntaxTrees
            where !tree.IsGeneratedByAuditGen()
            let model = compilation.GetSemanticModel(tree)
            from use in tree.GetRoot(cancellationToken).DescendantNodes().OfType<SimpleNameSyntax>()
            where _names.Contains(use.Identifier.ValueText) && !use.IsInNameOf()
            let called = model.GetSymbolInfo(use, cancellationToken).Symbol as IMethodSymbol
            let function = FunctionSyntax.Enclosing(use)
            where called is not null && function is not null
            let name = FunctionSyntax.DisplayName(function, FunctionSyntax.Symbol(function, model, cancellationToken))
            from declared in targets.Of(called)
            where declared.IsDeclaredEvent()
            select (KeyOf(declared), new Raiser(name, _target.PlaceOf(use.GetLocation())));
    }
}
