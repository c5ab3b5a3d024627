using AuditGen.Shared;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Routes;

/// <summary>Checks the places that find a method by its name at run time: <c>dynamic</c>, and reflection with a constant name.</summary>
internal sealed class LateBindingCheck(RouteContext routes)
{
    private static readonly ImmutableHashSet<string> Lookups =
    [
        "GetMethod",
        "GetMember",
        "InvokeMember",
        "GetRuntimeMethod",
        "GetDeclaredMethod",
        "GetDeclaredMethods",
        "CreateDelegate",
        "Call",
        "CallByName",
    ];

    public void Check(OperationAnalysisContext context)
    {
        switch (context.Operation)
        {
            case IDynamicInvocationOperation { Operation: IDynamicMemberReferenceOperation member } call
                when routes.Index.Contains(member.MemberName):
                var receiver = member.Instance?.Type ?? member.ContainingType;
                var candidates = Named(member.MemberName, receiver)
                    .Where(method =>
                        Accepts(method, call.Arguments.Length)
                        && routes.Compilation.IsSymbolAccessibleWithin(
                            method,
                            (ISymbol?)context.ContainingSymbol.ContainingType ?? routes.Compilation.Assembly
                        )
                    );
                Report(context, candidates, "this dynamic call is bound at run time");
                break;
            case IInvocationOperation call
                when Lookups.Contains(call.TargetMethod.Name) && IsFramework(call.TargetMethod.ContainingType):
                IOperation?[] inputs = [call.Instance, .. call.Arguments.Select(argument => argument.Value)];
                CheckLookup(context, inputs.Select(Text).FirstOrDefault(text => text is not null), inputs);
                break;
            case IBinaryOperation
            {
                OperatorKind: BinaryOperatorKind.Equals,
                LeftOperand: var left,
                RightOperand: var right
            } when IsMethodName(left) || IsMethodName(right):
                CheckLookup(context, Text(left) ?? Text(right), [Chain(context.Operation)]);
                break;
        }
    }

    private static string? Text(IOperation? operation) =>
        operation?.ConstantValue is { HasValue: true, Value: string text } ? text : null;

    private static bool IsFramework(INamedTypeSymbol type) =>
        type.Name
            is "Type"
                or "TypeInfo"
                or "IReflect"
                or "RuntimeReflectionExtensions"
                or "TypeExtensions"
                or "Delegate"
                or "Expression"
                or "Interaction"
                or "Versioned";

    private static bool IsMethodName(IOperation operation) =>
        operation
            is IPropertyReferenceOperation
            {
                Property.Name: "Name",
                Instance.Type: { Name: "MethodInfo" or "MethodBase" } type
            }
        && type.ContainingNamespace.Is("System.Reflection");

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

    /// <summary>The type that the lookup starts from, where the source shows it.</summary>
    private static ITypeSymbol? SearchedType(IOperation? operation) =>
        operation switch
        {
            ITypeOfOperation typeOf => typeOf.TypeOperand,
            IConversionOperation conversion => SearchedType(conversion.Operand),
            IInvocationOperation { TargetMethod.Name: "GetType", Instance: { } instance } => (
                instance is IConversionOperation boxed ? boxed.Operand : instance
            ).Type,
            IInvocationOperation call => SearchedType(call.Instance ?? call.Arguments.FirstOrDefault()?.Value),
            _ => null,
        };

    private static void Report(OperationAnalysisContext context, IEnumerable<IMethodSymbol> targets, string route)
    {
        foreach (var target in targets)
        {
            context.ReportDiagnostic(
                RouteDiagnostics.OnUse(target, new(route), context.Operation.Syntax.GetLocation())
            );
        }
    }

    private void CheckLookup(OperationAnalysisContext context, string? name, IOperation?[] inputs)
    {
        if (name is not null && routes.Index.Contains(name))
        {
            // A type further along the arguments is that of a delegate or a parameter.
            var searched = inputs
                .Select(SearchedType)
                .FirstOrDefault(type => type is not (null or { TypeKind: TypeKind.Delegate }));
            Report(context, Named(name, searched), "it is looked up here by reflection");
        }
    }

    /// <summary>The marked methods of that name that a value of the type could have.</summary>
    private IEnumerable<IMethodSymbol> Named(string name, ITypeSymbol? type) =>
        routes
            .Index.Named(name)
            .Where(routes.IsGuarded)
            .Where(method =>
                type is null or { TypeKind: TypeKind.Dynamic or TypeKind.TypeParameter }
                || type.Inherits(method.ContainingType)
                || method.ContainingType.Inherits(type)
                || method.ContainingType.AllInterfaces.Any(contract => contract.Inherits(type))
            );
}
