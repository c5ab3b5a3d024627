using AuditGen.Shared;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.Routes;

/// <summary>
/// Checks expressions such as <c>() => users.Grant(id)</c> over an interface. A job library keeps the object's class
/// and the method's name, and so later calls the marked method itself and not the interface.
/// </summary>
internal sealed class JobCheck(RouteContext routes)
{
    private static readonly Refusal ByClass = new(
        "a job library that reads this expression calls it on the object's class, not through the interface",
        Advice: "Name the interface as the job's type, as in Enqueue<IUsers>(users => …), "
            + "or move its body into a private marked method that it calls"
    );

    private readonly Lazy<bool> _usesJobLibrary = new(() =>
        routes.Compilation.ReferencedAssemblyNames.Any(name =>
            name.Name.StartsWith("Hangfire", StringComparison.Ordinal)
        )
    );

    public void Check(IInvocationOperation call, Site site)
    {
        var slot = call.TargetMethod;
        if (slot.ContainingType?.TypeKind != TypeKind.Interface || !routes.Index.Contains(slot.Name))
        {
            return;
        }

        if (CallRoutes.ExpressionTreeAround(call) is not { } tree || !IsOnCapturedObject(call, tree) || !MayBeJob(tree))
        {
            return;
        }

        foreach (var method in routes.Index.Named(slot.Name).Where(method => Implements(method, slot)))
        {
            site.Report(routes.Refuse(method, ByClass, call.Syntax.GetLocation()));
        }
    }

    private static bool IsOnCapturedObject(IInvocationOperation call, IOperation tree) =>
        call.Instance is not IParameterReferenceOperation { Parameter.Locations: [var declared, ..] }
        || !tree.Syntax.Span.Contains(declared.SourceSpan);

    private bool MayBeJob(IOperation tree) =>
        CallRoutes.ReaderOf(tree) switch
        {
            null => _usesJobLibrary.Value,
            var reader when routes.IsOwn(reader) => _usesJobLibrary.Value || reader.IsAbstract,
            var reader => reader.IsFromLibrary(routes.Compilation.Assembly),
        };

    private bool Implements(IMethodSymbol method, IMethodSymbol slot) =>
        method.Parameters.Length == slot.Parameters.Length
        && InterfaceSlots.InterfacesOf(method, method.ContainingType).Any(type => type.Inherits(slot.ContainingType))
        && routes.IsGuarded(method);
}
