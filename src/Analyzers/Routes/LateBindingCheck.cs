using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Routes;

/// <summary>
/// Checks the places that find a method by its name at run time: <c>dynamic</c>, and reflection with a constant name.
/// </summary>
internal sealed class LateBindingCheck(RouteContext routes)
{
    /// <summary>A lookup may take the method's name from a constant in another file.</summary>
    public static IEnumerable<string> TellingNames => ReflectionNames.Lookups.All.Concat(ReflectionNames.Listings.All);

    public void CheckDynamicCall(IDynamicInvocationOperation call, Site site)
    {
        if (call.Operation is not IDynamicMemberReferenceOperation member || !routes.Index.Contains(member.MemberName))
        {
            return;
        }

        var place = (ISymbol?)site.Owner.ContainingType ?? routes.Compilation.Assembly;
        var candidates = Named(member.MemberName, member.Instance?.Type ?? member.ContainingType)
            .Where(method => Accepts(method, call.Arguments.Length))
            .Where(method => routes.Compilation.IsSymbolAccessibleWithin(method, place));
        Report(candidates, "this dynamic call is bound at run time", call, site);
    }

    public void CheckCall(IInvocationOperation call, Site site)
    {
        if (IsLookup(call.TargetMethod))
        {
            IOperation?[] inputs = [call.Instance, .. call.Arguments.Select(argument => argument.Value)];
            CheckLookup(inputs.Select(Text).FirstOrDefault(text => text is not null), inputs, call, site);
        }
    }

    public void CheckComparison(IBinaryOperation comparison, Site site)
    {
        var (left, right) = (comparison.LeftOperand, comparison.RightOperand);
        if (comparison.OperatorKind == BinaryOperatorKind.Equals && (IsMethodName(left) || IsMethodName(right)))
        {
            CheckLookup(Text(left) ?? Text(right), [Chain(comparison)], comparison, site);
        }
    }

    private static string? Text(IOperation? operation) =>
        operation?.ConstantValue is { HasValue: true, Value: string text } ? text : null;

    private static bool IsLookup(IMethodSymbol method) =>
        ReflectionNames.Lookups.Contains(method.Name)
        && ReflectionNames.LookupOwners.Contains(method.ContainingType.Name);

    private static bool IsMethodName(IOperation operation) =>
        operation is IPropertyReferenceOperation { Property.Name: "Name", Instance.Type: var type }
        && (type.Is("System.Reflection", "MethodInfo") || type.Is("System.Reflection", "MethodBase"));

    /// <summary>The call that a filter such as <c>m => m.Name == "Grant"</c> is an argument of.</summary>
    private static IOperation? Chain(IOperation? operation)
    {
        while (operation is not (null or IInvocationOperation))
        {
            operation = operation.Parent;
        }

        return operation;
    }

    private static bool Accepts(IMethodSymbol method, int arguments) =>
        arguments >= method.Parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams)
        && (arguments <= method.Parameters.Length || method.Parameters is [.., { IsParams: true }]);

    private static bool MayHave(ITypeSymbol? type, IMethodSymbol method)
    {
        if (type is null or { TypeKind: TypeKind.Dynamic or TypeKind.TypeParameter })
        {
            return true;
        }

        var owner = method.ContainingType;
        return type.Inherits(owner)
            || owner.Inherits(type)
            || owner.AllInterfaces.Any(contract => contract.Inherits(type));
    }

    private void Report(IEnumerable<IMethodSymbol> targets, string route, IOperation place, Site site)
    {
        foreach (var target in targets)
        {
            site.Report(routes.Refuse(target, new(route), place.Syntax.GetLocation()));
        }
    }

    private void CheckLookup(string? name, IOperation?[] inputs, IOperation place, Site site)
    {
        if (name is null || !routes.Index.Contains(name))
        {
            return;
        }

        var isThroughInterface =
            SearchedType.Of(inputs.FirstOrDefault(input => input is not null)) is { IsInterface: true };
        if (isThroughInterface)
        {
            return;
        }

        // A type further along the arguments is that of a delegate or a parameter.
        var searched = inputs
            .Select(SearchedType.Of)
            .FirstOrDefault(found => found is { Type: not { TypeKind: TypeKind.Delegate } });
        var type = searched is { IsInterface: false } ? searched.Type : null;
        Report(Named(name, type), "it is looked up here by reflection", place, site);
    }

    /// <summary>The marked methods of that name that a value of the type could have.</summary>
    private IEnumerable<IMethodSymbol> Named(string name, ITypeSymbol? type) =>
        routes.Index.Named(name).Where(routes.IsGuarded).Where(method => MayHave(type, method));
}
