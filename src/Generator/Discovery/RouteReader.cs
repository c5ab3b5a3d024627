using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Binds a file's candidates, and keeps those that lead to a marked function by a route that can be recorded.
/// </summary>
internal sealed class RouteReader(Candidates candidates, SemanticModel model, CancellationToken cancellationToken)
{
    private readonly Compilation _compilation = model.Compilation;

    public FileRoutes Read() =>
        new(
            Convert.ToBase64String([.. candidates.Tree.GetText(cancellationToken).GetContentHash()]),
            [.. candidates.Calls.Select(ReadCall).OfType<InterceptedCalls>()],
            [.. candidates.Maps.Select(ReadMap).OfType<MappedHandler>()],
            [.. candidates.Types.Select(ReadImplementer).OfType<Implementer>()]
        );

    private InterceptedCalls? ReadCall(InvocationExpressionSyntax call)
    {
        var target = (model.GetSymbolInfo(call, cancellationToken).Symbol as IMethodSymbol)?.Definition();
        if (target is null || RecorderOf(target, Recorders.Invoke) is not { } recorder)
        {
            return null;
        }

        return CallRoutes.Refuse(call, target, model, cancellationToken) is null && SiteOf(call) is { } site
            ? new(recorder, SignatureReader.Read(target, _compilation), [site])
            : null;
    }

    private MappedHandler? ReadMap(InvocationExpressionSyntax call)
    {
        var hasFilters = _compilation.HasReference(Filters.WebPackage);
        if (!hasFilters || MapCalls.MethodOf(call, model, cancellationToken) is not { } map)
        {
            return null;
        }

        var handler = call
            .ArgumentList.Arguments.Select(argument =>
                MapCalls.FunctionIn(argument.Expression, model, cancellationToken)
            )
            .FirstOrDefault(function => function?.IsMarked() == true);
        if (handler is not { ReducedFrom: null } || RecorderOf(handler, Filters.Member) is not { } recorder)
        {
            return null;
        }

        if (MapCalls.IsForRequestDelegateGenerator(map, call.SyntaxTree.Options))
        {
            return GeneratedMapReader.Read(call, map, handler, recorder, model, cancellationToken);
        }

        return SiteOf(call) is { } site
            ? new MappedHandler.Intercepted(recorder, SignatureReader.Read(map, _compilation), site)
            : null;
    }

    private Implementer? ReadImplementer(TypeDeclarationSyntax declaration)
    {
        if (model.GetDeclaredSymbol(declaration, cancellationToken) is not { } type)
        {
            return null;
        }

        var pairs = InterfaceSlots.Of(type, candidates.Reach.HasName);
        EquatableArray<Slot> slots =
        [
            .. pairs.Select(pair => ReadSlot(type, pair.Slot, pair.Implementation)).OfType<Slot>(),
        ];
        return slots.Count > 0 && type.CanBeExtended() ? new(type.ToPartialType(), slots) : null;
    }

    private Slot? ReadSlot(INamedTypeSymbol type, IMethodSymbol slot, IMethodSymbol method)
    {
        if (InterfaceSlots.FindObstacle(type, slot, method, _compilation) is not null)
        {
            return null;
        }

        return RecorderOf(method, Recorders.Invoke) is { } recorder
            ? new SlotReader(slot, method, _compilation).Read(recorder)
            : null;
    }

    private CallSite? SiteOf(InvocationExpressionSyntax call)
    {
        if (model.GetInterceptableLocation(call, cancellationToken) is not { } location)
        {
            return null;
        }

        var line = call.ArgumentList.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        return new(
            $"{location.Version}, {SymbolDisplay.FormatLiteral(location.Data, quote: true)}",
            SymbolDisplay.FormatLiteral($"{Path.GetFileName(call.SyntaxTree.FilePath)}:{line}", quote: false)
        );
    }

    private string? RecorderOf(IMethodSymbol function, string member)
    {
        if (!function.IsWrapped())
        {
            return null;
        }

        var name = Recorders.NameOf(function);
        return candidates.Reach.HasOwn(name, member) || Recorders.Offers(function, member, _compilation) ? name : null;
    }
}
