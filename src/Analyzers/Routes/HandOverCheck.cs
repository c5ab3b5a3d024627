using AuditGen.Shared;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Routes;

/// <summary>
/// Checks the places that give a library a class with marked methods, and no interface or base class to call it by.
/// All that the library can do with it is reflection.
/// </summary>
internal sealed class HandOverCheck(RouteContext routes, CallerCheck callers)
{
    /// <summary>Calls that are often given an object whose class the file does not name.</summary>
    public static readonly string[] TellingNames = ["JsonRpc", "AddLocalRpcTarget"];

    private readonly Memo<IAssemblySymbol, bool> _libraries = new(
        (assembly, _) => assembly.Modules.First().IsFromLibrary(routes.Compilation.Assembly)
    );

    private readonly Lazy<ILookup<ISymbol?, IMethodSymbol>> _byClass = new(() =>
        PublicMethods(routes).ToLookup(method => method.ContainingType, SymbolEqualityComparer.Default)
    );

    private readonly Lazy<ILookup<ISymbol?, IMethodSymbol>> _byInterface = new(() =>
        PublicMethods(routes)
            .SelectMany(method => method.ContainingType.AllInterfaces, (method, contract) => (method, contract))
            .Where(pair => !pair.contract.IsFromPlatform())
            .ToLookup(pair => pair.contract.OriginalDefinition, pair => pair.method, SymbolEqualityComparer.Default)
    );

    public void Check(IMethodSymbol callee, ImmutableArray<IArgumentOperation> arguments, IOperation call, Site site)
    {
        if (routes.Index.IsEmpty || callee.ContainingType is null || !IsFromLibrary(callee))
        {
            return;
        }

        var methods = OpenTypeArguments(callee)
            .SelectMany(MethodsOfClass)
            .Concat(arguments.SelectMany(argument => MethodsIn(argument.Value)));
        var name = callee.MethodKind == MethodKind.Constructor ? callee.ContainingType.Name : callee.Name;
        foreach (var method in methods.Distinct<IMethodSymbol>(SymbolEqualityComparer.Default).Where(routes.IsGuarded))
        {
            var refusal = new Refusal(
                $"its class is handed to '{name}' here, whose library finds methods by reflection"
            );
            if (Dispatches(callee) && !ImplementsInterfaceOf(callee, method))
            {
                site.Report(routes.Refuse(method, refusal, call.Syntax.GetLocation()));
            }
            else if (!DispatchWords.Keepers.Overlaps(Words.Split(name)))
            {
                callers.Suspect(method, refusal, call.Syntax.GetLocation());
            }
        }
    }

    private static IEnumerable<IMethodSymbol> PublicMethods(RouteContext routes) =>
        routes.Marked.Where(method => method.DeclaredAccessibility == Accessibility.Public);

    /// <summary>Whether the call's own name says that the library will call the class's methods.</summary>
    private static bool Dispatches(IMethodSymbol callee)
    {
        var owner = Words.Split(callee.ContainingType.Name);
        if (callee.MethodKind == MethodKind.Constructor)
        {
            return owner is [.., "rpc"];
        }

        var name = Words.Split(callee.Name);
        return DispatchWords.Introductions.Starts(name) && DispatchWords.Dispatched.Overlaps(name.AddRange(owner));
    }

    private static bool ImplementsInterfaceOf(IMethodSymbol callee, IMethodSymbol method) =>
        InterfaceSlots.InterfacesOf(method, method.ContainingType).Any(type => Libraries.IsOfOneFamily(type, callee));

    /// <summary>The type arguments that no constraint gives the library a way to call.</summary>
    private static IEnumerable<ITypeSymbol> OpenTypeArguments(IMethodSymbol callee) =>
        callee.TypeArguments.Where((_, index) => callee.TypeParameters[index].ConstraintTypes.IsEmpty);

    private bool IsFromLibrary(IMethodSymbol callee) =>
        callee.ContainingAssembly is { } assembly && _libraries.Of(assembly, CancellationToken.None);

    private IEnumerable<IMethodSymbol> MethodsIn(IOperation value) =>
        value switch
        {
            ITypeOfOperation typeOf => MethodsOfClass(typeOf.TypeOperand),
            IConversionOperation { Type.SpecialType: SpecialType.System_Object, Operand.Type: { } type } =>
                MethodsOfClass(type).Concat(_byInterface.Value[type.OriginalDefinition]),
            IConversionOperation conversion => MethodsIn(conversion.Operand),
            IArrayCreationOperation { Initializer: { } items } => items.ElementValues.SelectMany(MethodsIn),
            ICollectionExpressionOperation items => items.Elements.SelectMany(MethodsIn),
            _ => [],
        };

    private IEnumerable<IMethodSymbol> MethodsOfClass(ITypeSymbol type) =>
        type.SelfAndBaseTypes().SelectMany(owner => _byClass.Value[owner.OriginalDefinition]);
}
