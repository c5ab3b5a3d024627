using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Results;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>Follows calls into the project's own methods, which act for the marked call as its body does.</summary>
internal sealed class Callees(MarkedBody marked)
{
    /// <summary>Keeps the time for one mark the same in a project of any size.</summary>
    private const int MaxBodies = 24;

    /// <summary>
    /// The operations below the roots and in what they call, nearest first. Another marked method has a record of its
    /// own.
    /// </summary>
    public IEnumerable<IOperation> Reach(IEnumerable<IOperation> roots)
    {
        var pending = new Queue<IOperation>(roots);
        var seen = new HashSet<IMethodSymbol>(SymbolEqualityComparer.Default);
        while (pending.Count > 0)
        {
            foreach (var operation in pending.Dequeue().DescendantsAndSelf())
            {
                yield return operation;
                var targets = operation is IInvocationOperation call ? InSource(call.TargetMethod) : [];
                foreach (
                    var target in targets.Where(target =>
                        seen.Count < MaxBodies && !target.IsMarked() && seen.Add(target)
                    )
                )
                {
                    if (BodyOf(target) is { } body)
                    {
                        pending.Enqueue(body);
                    }
                }
            }
        }
    }

    /// <summary>
    /// The project's methods that a call may run: the one named, or the implementations of an interface's.
    /// </summary>
    public IEnumerable<IMethodSymbol> InSource(IMethodSymbol called)
    {
        var (method, assembly) = (called.Definition(), marked.Model.Compilation.Assembly);
        if (method.ContainingType.TypeKind != TypeKind.Interface)
        {
            return SymbolEqualityComparer.Default.Equals(method.ContainingAssembly, assembly) && !method.IsAbstract
                ? [method]
                : [];
        }

        // The frameworks' interfaces, such as IMediator's handlers or IDisposable, lead everywhere.
        return method.ContainingType.RootNamespace() is "System" or "Microsoft"
            ? []
            : Subtypes
                .Of(method.ContainingType, assembly)
                .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>())
                .Where(candidate =>
                    (candidate.ExplicitInterfaceImplementations.FirstOrDefault() ?? candidate).Name == method.Name
                );
    }

    private IOperation? BodyOf(IMethodSymbol method)
    {
        var cancellationToken = marked.Context.CancellationToken;
        if (method.BodyDeclaration(cancellationToken) is not { } declaration)
        {
            return null;
        }

#pragma warning disable RS1030 // A helper may be in any file, and few are ever asked for.
        var isHere = declaration.SyntaxTree == marked.Model.SyntaxTree;
        var model = isHere ? marked.Model : marked.Model.Compilation.GetSemanticModel(declaration.SyntaxTree);
#pragma warning restore RS1030
        return model.GetOperation(declaration, cancellationToken);
    }
}
