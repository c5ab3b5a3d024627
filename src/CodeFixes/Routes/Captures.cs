using AuditGen.Shared;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.CodeFixes.Routes;

/// <summary>A variable from around a function that its body uses.</summary>
internal sealed record Capture(ISymbol Variable, ITypeSymbol Type)
{
    /// <summary>Whether it is the parameter of an extension block.</summary>
    public bool IsReceiver => Variable is IParameterSymbol { ContainingSymbol: ITypeSymbol };
}

/// <summary>What a function's body takes from around it, and so would lack in another method.</summary>
/// <param name="Variables">Those that must be passed to it.</param>
/// <param name="UsesInstance">Whether it needs <c>this</c>.</param>
internal sealed record Captures(IReadOnlyList<Capture> Variables, bool UsesInstance)
{
    /// <summary>Null if the body needs something that cannot be passed.</summary>
    public static Captures? Of(MarkedFunction function, CancellationToken cancellationToken)
    {
        var operations = function.Operations(cancellationToken);
        if (operations.Exists(operation => StaysBehind(operation, function.Node)))
        {
            return null;
        }

        var outside = operations
            .Select(UseOfVariable)
            .OfType<Capture>()
            .Where(use => !IsOwn(use.Variable, function))
            .GroupBy(use => use.Variable, (_, uses) => uses.First(), SymbolEqualityComparer.Default)
            .ToList();
        var passed = outside.FindAll(use => !IsTypeState(use.Variable, function.Node));
        if (!passed.TrueForAll(use => CanBePassed(use, function)))
        {
            return null;
        }

        var usesTypeState = passed.Count < outside.Count;
        return new(passed, usesTypeState || operations.Exists(IsThis));
    }

    private static bool IsThis(IOperation operation) =>
        operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    private static Capture? UseOfVariable(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation local => new(local.Local, local.Type!),
            IParameterReferenceOperation parameter => new(parameter.Parameter, parameter.Type!),
            _ => null,
        };

    private static bool IsOwn(ISymbol variable, MarkedFunction function) =>
        IsDeclaredIn(variable, function.Node)
        || function.Symbol.Parameters.Contains(variable, SymbolEqualityComparer.Default);

    private static bool IsDeclaredIn(ISymbol symbol, SyntaxNode node) =>
        symbol.Locations.Any(location =>
            location.SourceTree == node.SyntaxTree && node.Span.Contains(location.SourceSpan)
        );

    /// <summary>
    /// A primary constructor's parameter is in scope in every instance method. The method that is made from an
    /// initializer's lambda is static.
    /// </summary>
    private static bool IsTypeState(ISymbol variable, SyntaxNode function)
    {
        var declaration = variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        var isOfPrimaryConstructor =
            declaration?.Parent?.Parent is TypeDeclarationSyntax
            && variable.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor };
        return isOfPrimaryConstructor && !function.Ancestors().Any(IsInitializer);
    }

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
        return isRecursion || !IsDeclaredIn(called, function);
    }

    private static bool CanBePassed(Capture use, MarkedFunction function)
    {
        if (use.Type.Mentioned().Any(type => type.IsAnonymousType))
        {
            return false;
        }

        if (use.IsReceiver)
        {
            return true;
        }

        var written = function.Model.AnalyzeDataFlow(function.Body!)?.WrittenInside;
        return written?.Contains(use.Variable, SymbolEqualityComparer.Default) == false;
    }
}
