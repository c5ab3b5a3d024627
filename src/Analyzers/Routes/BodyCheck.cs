using System.Collections.Concurrent;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Routes;

/// <summary>Walks the code of the files whose text may concern a mark, and hands each operation to its check.</summary>
internal sealed class BodyCheck(RouteContext routes, DeclarationCheck declarations, UseCheck uses, CallerCheck callers)
{
    private readonly ConcurrentDictionary<SyntaxTree, bool> _concerned = new();
    private readonly bool _concernsAllFiles = ReflectionNames.CalledByCompiler.All.Any(routes.Index.Contains);
    private readonly Lazy<NameSearch> _screen = new(() => new NameSearch(TellingNames(routes)));
    private readonly RecorderCheck _recorders = new(routes);
    private readonly LateBindingCheck _lateBinding = new(routes);
    private readonly JobCheck _jobs = new(routes);
    private readonly HandOverCheck _handOvers = new(routes, callers);

    public void Check(OperationBlockAnalysisContext context)
    {
        var site = new Site(context.OwningSymbol, context.ReportDiagnostic, context.CancellationToken);
        foreach (var block in context.OperationBlocks)
        {
            var tree = block.Syntax.SyntaxTree;
            if (tree.IsGeneratedByAuditGen())
            {
                _recorders.Check(block, site);
            }
            else if (IsConcerned(tree, context.CancellationToken))
            {
                foreach (var operation in block.DescendantsAndSelf())
                {
                    Check(operation, site);
                }
            }
        }
    }

    /// <summary>A file without any of these names neither marks a function nor reaches a marked one.</summary>
    private static IEnumerable<string> TellingNames(RouteContext routes)
    {
        var owners = routes.Marked.Select(method => method.ContainingType).ToList();
        var interfaces = owners.SelectMany(type => type.AllInterfaces).Where(type => !type.IsFromPlatform());
        return
        [
            .. MarkSyntax.Of(routes.Compilation, CancellationToken.None).Names,
            .. routes.Index.Names,
            .. owners.Concat(interfaces).Select(type => type.Name),
            .. routes.Index.IsEmpty ? [] : LateBindingCheck.TellingNames.Concat(HandOverCheck.TellingNames),
        ];
    }

    private bool IsConcerned(SyntaxTree tree, CancellationToken cancellationToken)
    {
        if (_concernsAllFiles)
        {
            return true;
        }

        return _concerned.TryGetValue(tree, out var isConcerned)
            ? isConcerned
            : _concerned[tree] = _screen.Value.MayBeIn(tree, cancellationToken);
    }

    private void Check(IOperation operation, Site site)
    {
        switch (operation)
        {
            case IInvocationOperation call:
                uses.CheckCall(call, site);
                _lateBinding.CheckCall(call, site);
                _jobs.Check(call, site);
                _handOvers.Check(call.TargetMethod, call.Arguments, call, site);
                break;
            case IObjectCreationOperation { Constructor: { } constructor } creation:
                _handOvers.Check(constructor, creation.Arguments, creation, site);
                break;
            case IMethodReferenceOperation reference:
                uses.CheckReference(reference, site);
                break;
            case IDynamicInvocationOperation call:
                _lateBinding.CheckDynamicCall(call, site);
                break;
            case IBinaryOperation comparison:
                _lateBinding.CheckComparison(comparison, site);
                break;
            case IAnonymousFunctionOperation lambda:
                declarations.CheckNested(lambda.Symbol, lambda, site);
                break;
            case ILocalFunctionOperation function:
                declarations.CheckNested(function.Symbol, function, site);
                break;
        }
    }
}
