using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Results;
using Microsoft.CodeAnalysis.CSharp.Syntax;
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
                foreach (var target in TargetsOf(operation).Where(IsNew))
                {
                    if (BodyOf(target) is { } body)
                    {
                        pending.Enqueue(body);
                    }
                }
            }
        }

        bool IsNew(IMethodSymbol target) => seen.Count < MaxBodies && !target.IsMarked() && seen.Add(target);
    }

    /// <summary>
    /// The project's methods that a call may run: the one named, or the implementations of an interface's.
    /// </summary>
    public IEnumerable<IMethodSymbol> InSource(IMethodSymbol called)
    {
        var (method, assembly) = (called.Definition(), marked.Model.Compilation.Assembly);
        if (method.ContainingType.TypeKind != TypeKind.Interface)
        {
            var isOwn = SymbolEqualityComparer.Default.Equals(method.ContainingAssembly, assembly);
            return isOwn && !method.IsAbstract ? [method] : [];
        }

        // The frameworks' interfaces, such as IMediator's handlers or IDisposable, lead everywhere.
        if (method.ContainingType.RootNamespace() is "System" or "Microsoft")
        {
            return [];
        }

        return Subtypes
            .Of(method.ContainingType, assembly)
            .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>())
            .Where(candidate => NameInInterface(candidate) == method.Name);
    }

    private static string NameInInterface(IMethodSymbol method) =>
        (method.ExplicitInterfaceImplementations.FirstOrDefault() ?? method).Name;

    private IEnumerable<IMethodSymbol> TargetsOf(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => InSource(call.TargetMethod),
            IMethodReferenceOperation reference => InSource(reference.Method),
            IPropertyReferenceOperation { Property.GetMethod: { } getter } => InSource(getter).Where(IsWrittenOut),
            _ => [],
        };

    /// <summary>Automatic properties are many and run nothing, so they must not count as bodies.</summary>
    private bool IsWrittenOut(IMethodSymbol getter) =>
        getter.BodyDeclaration(marked.Context.CancellationToken) switch
        {
            AccessorDeclarationSyntax accessor => accessor.Body is not null || accessor.ExpressionBody is not null,
            var declaration => declaration is ArrowExpressionClauseSyntax,
        };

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
