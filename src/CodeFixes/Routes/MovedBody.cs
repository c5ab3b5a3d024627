using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.CodeFixes.Routes;

/// <summary>What the private method that takes over a function's body needs.</summary>
/// <param name="Owner">The type that gets it.</param>
/// <param name="Name">A name that the type does not use yet.</param>
/// <param name="IsStatic">Whether it does without an instance.</param>
/// <param name="Parameters">The function's parameters, after an extension block's receiver.</param>
/// <param name="Captured">The variables from around a lambda or local function that its body reads.</param>
/// <param name="TypeParameters">Those of the function and of the functions around it.</param>
internal sealed record MovedBody(
    INamedTypeSymbol Owner,
    string Name,
    bool IsStatic,
    IReadOnlyList<IParameterSymbol> Parameters,
    IReadOnlyList<(ISymbol Variable, ITypeSymbol Type)> Captured,
    IReadOnlyList<ITypeParameterSymbol> TypeParameters
)
{
    /// <summary>Null where the body would not mean the same, or not compile, in another method.</summary>
    public static MovedBody? Plan(MarkedFunction function, CancellationToken cancellationToken)
    {
        var symbol = function.Symbol;
        var isInExtension = symbol.ContainingType.IsExtensionBlock();
        var owner = isInExtension ? symbol.ContainingType.ContainingType : symbol.ContainingType;
        if (
            !HasMovableBody(function)
            || Obstacles.Find(symbol, function.Model.Compilation, cancellationToken) is not null
        )
        {
            return null;
        }

        List<IOperation> operations = function.Body is null
            ? []
            : [.. OperationOf(function, cancellationToken).DescendantsAndSelf()];
        var outside = operations
            .Select(Variable)
            .OfType<(ISymbol Variable, ITypeSymbol Type)>()
            .Where(use =>
                !use.Variable.IsDeclaredIn(function.Node)
                && !symbol.Parameters.Contains(use.Variable, SymbolEqualityComparer.Default)
            )
            .GroupBy(use => use.Variable, SymbolEqualityComparer.Default)
            .Select(uses => uses.First())
            .ToLookup(use => IsTypeState(use.Variable, function.Node));
        if (operations.Exists(operation => StaysBehind(operation, function.Node)))
        {
            return null;
        }

        if (!outside[false].All(use => CanBePassed(use, function)))
        {
            return null;
        }

        var usesInstance = outside[true].Any() || operations.Exists(IsThis);
        var receivers = outside[false]
            .Select(use => use.Variable)
            .OfType<IParameterSymbol>()
            .Where(parameter => parameter.ContainingSymbol is ITypeSymbol)
            .ToList();
        return new(
            owner,
            UnusedName(function, owner),
            IsStatic: isInExtension || (symbol.IsNested() ? !usesInstance : symbol.IsStatic),
            [.. receivers, .. symbol.Parameters.Where(parameter => !parameter.IsDiscard)],
            [.. outside[false].Where(use => !receivers.Contains(use.Variable, SymbolEqualityComparer.Default))],
            [
                .. isInExtension ? symbol.ContainingType.TypeParameters : [],
                .. SelfAndEnclosing(symbol).Reverse().SelectMany(method => method.TypeParameters),
            ]
        );
    }

    public static IOperation? OperationOf(MarkedFunction function, CancellationToken cancellationToken) =>
        function.Model.GetOperation(function.Node, cancellationToken);

    private static bool HasMovableBody(MarkedFunction function)
    {
        if (function.Symbol.IsInitOnly || function.Symbol.IsAbstract || function.Symbol.IsDeclaredEvent())
        {
            return false;
        }

        return function.Body is not null
            || function.Node is AccessorDeclarationSyntax { Parent.Parent: PropertyDeclarationSyntax };
    }

    private static bool IsThis(IOperation operation) =>
        operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    private static (ISymbol, ITypeSymbol)? Variable(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation local => (local.Local, local.Type!),
            IParameterReferenceOperation parameter => (parameter.Parameter, parameter.Type!),
            _ => null,
        };

    /// <summary>
    /// A primary constructor's parameter is in scope in every instance method, though not for a static one made from an
    /// initializer's lambda.
    /// </summary>
    private static bool IsTypeState(ISymbol variable, SyntaxNode function) =>
        variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax().Parent?.Parent is TypeDeclarationSyntax
        && variable.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor }
        && !function.Ancestors().Any(IsInitializer);

    private static bool IsInitializer(SyntaxNode node) =>
        node switch
        {
            EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax } => true,
            EqualsValueClauseSyntax value => value.Parent?.Parent?.Parent is BaseFieldDeclarationSyntax,
            _ => node is BaseListSyntax,
        };

    private static bool StaysBehind(IOperation operation, SyntaxNode function)
    {
        var called = (operation as IInvocationOperation)?.TargetMethod
            ?? (operation as IMethodReferenceOperation)?.Method;
        if (called is not { MethodKind: MethodKind.LocalFunction })
        {
            return operation.Syntax.IsKind(SyntaxKind.FieldExpression);
        }

        var isRecursion = called.DeclaringSyntaxReferences[0].Span == function.Span;
        return isRecursion || !called.IsDeclaredIn(function);
    }

    private static bool CanBePassed((ISymbol Variable, ITypeSymbol Type) use, MarkedFunction function)
    {
        if (use.Type.Mentioned().Any(type => type.IsAnonymousType))
        {
            return false;
        }

        if (use.Variable.ContainingSymbol is ITypeSymbol)
        {
            return true;
        }

        var written = function.Model.AnalyzeDataFlow(function.Body!)?.WrittenInside;
        return written?.Contains(use.Variable, SymbolEqualityComparer.Default) == false;
    }

    private static IEnumerable<IMethodSymbol> SelfAndEnclosing(IMethodSymbol? method) =>
        method is null ? [] : [method, .. SelfAndEnclosing(method.ContainingSymbol as IMethodSymbol)];

    private static string UnusedName(MarkedFunction function, INamedTypeSymbol owner)
    {
        var symbol = function.Symbol;
        var name =
            symbol.MethodKind == MethodKind.AnonymousFunction
                ? function.Mark.Text() ?? ""
                : (symbol.ExplicitInterfaceImplementations.FirstOrDefault() ?? symbol).Name;
        var stem = symbol.MethodKind is MethodKind.Ordinary or MethodKind.LocalFunction
            ? name
            : string.Concat(Words.Split(name).Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1)));
        var suffix = stem.EndsWith("Async", StringComparison.Ordinal) ? "Async" : "";
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(number =>
                $"{stem.Substring(0, stem.Length - suffix.Length)}Audited{(number == 1 ? "" : number)}{suffix}"
            )
            .First(candidate =>
                function.Model.LookupSymbols(function.Node.SpanStart, name: candidate).IsEmpty
                && owner.GetMembers(candidate).IsEmpty
            );
    }
}

file static class Declarations
{
    public static bool IsDeclaredIn(this ISymbol symbol, SyntaxNode node) =>
        symbol.Locations.Any(location =>
            location.SourceTree == node.SyntaxTree && node.Span.Contains(location.SourceSpan)
        );
}
