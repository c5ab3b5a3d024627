using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;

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
    IReadOnlyList<Capture> Captured,
    IReadOnlyList<ITypeParameterSymbol> TypeParameters
)
{
    /// <summary>Null where the body would not mean the same, or not compile, in another method.</summary>
    public static MovedBody? Plan(MarkedFunction function, CancellationToken cancellationToken)
    {
        var symbol = function.Symbol;
        var obstacle = Obstacles.Find(symbol, function.Model.Compilation, cancellationToken);
        if (obstacle is not null || !HasMovableBody(function))
        {
            return null;
        }

        if (Captures.Of(function, cancellationToken) is not { } captures)
        {
            return null;
        }

        var isInExtension = symbol.ContainingType.IsExtensionBlock();
        var owner = isInExtension ? symbol.ContainingType.ContainingType : symbol.ContainingType;
        var needsInstance = symbol.IsNested() ? captures.UsesInstance : !symbol.IsStatic;
        var receivers = captures.Variables.Where(use => use.IsReceiver).Select(use => (IParameterSymbol)use.Variable);
        return new(
            owner,
            UnusedName(function, owner),
            IsStatic: isInExtension || !needsInstance,
            [.. receivers, .. symbol.Parameters.Where(parameter => !parameter.IsDiscard)],
            [.. captures.Variables.Where(use => !use.IsReceiver)],
            [
                .. isInExtension ? symbol.ContainingType.TypeParameters : [],
                .. SelfAndEnclosing(symbol).Reverse().SelectMany(method => method.TypeParameters),
            ]
        );
    }

    private static bool HasMovableBody(MarkedFunction function)
    {
        if (function.Symbol.IsInitOnly || function.Symbol.IsAbstract || function.Symbol.IsDeclaredEvent())
        {
            return false;
        }

        return function.Body is not null
            || function.Node is AccessorDeclarationSyntax { Parent.Parent: PropertyDeclarationSyntax };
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
        var prefix = stem.Substring(0, stem.Length - suffix.Length) + "Audited";
        var numbers = Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? "" : $"{number}");
        return numbers.Select(number => prefix + number + suffix).First(IsFree);

        bool IsFree(string candidate) =>
            function.Model.LookupSymbols(function.Node.SpanStart, name: candidate).IsEmpty
            && owner.GetMembers(candidate).IsEmpty;
    }
}
