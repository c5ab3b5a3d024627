using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Generator.Discovery;

/// <summary>Binds a file's candidates, and keeps those that lead to a marked method by a route that can be recorded.</summary>
internal static class RouteReader
{
    public static FileRoutes Read(Candidates candidates, SemanticModel model, CancellationToken cancellationToken) =>
        new(
            [
                .. candidates
                    .Calls.Select(call => ReadCall(call, model, candidates.Reach, cancellationToken))
                    .OfType<InterceptedCalls>(),
            ],
            [
                .. candidates
                    .Types.Select(type => ReadImplementer(type, model, candidates.Reach, cancellationToken))
                    .OfType<Implementer>(),
            ]
        );

    private static InterceptedCalls? ReadCall(
        InvocationExpressionSyntax call,
        SemanticModel model,
        Reach reach,
        CancellationToken cancellationToken
    )
    {
        if (
            model.GetSymbolInfo(call, cancellationToken).Symbol is not IMethodSymbol bound
            || bound.Definition() is var target
                && (!target.IsWrapped() || RecorderOf(target, model.Compilation, reach) is null)
            || CallRoutes.Refuse(call, target, model, cancellationToken) is not null
            || model.GetInterceptableLocation(call, cancellationToken) is not { } location
        )
        {
            return null;
        }

        var place =
            $"{Path.GetFileName(call.SyntaxTree.FilePath)}:{call.ArgumentList.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";
        var site = new CallSite(
            $"{location.Version}, {SymbolDisplay.FormatLiteral(location.Data, quote: true)}",
            SymbolDisplay.FormatLiteral(place, quote: false)
        );
        return new(
            target.ContainingType.ToPartialType().FileName,
            Recorders.NameOf(target),
            SignatureReader.Read(target, model.Compilation),
            [site]
        );
    }

    private static Implementer? ReadImplementer(
        TypeDeclarationSyntax declaration,
        SemanticModel model,
        Reach reach,
        CancellationToken cancellationToken
    )
    {
        if (model.GetDeclaredSymbol(declaration, cancellationToken) is not { } type)
        {
            return null;
        }

        EquatableArray<Slot> slots =
        [
            .. InterfaceSlots
                .Of(type, reach.HasName)
                .Select(pair => ReadSlot(pair.Slot, pair.Implementation, model.Compilation, reach))
                .OfType<Slot>(),
        ];
        return slots.Count > 0 && type.CanBeExtended() ? new(type.ToPartialType(), slots) : null;
    }

    private static Slot? ReadSlot(
        IMethodSymbol slot,
        IMethodSymbol implementation,
        Compilation compilation,
        Reach reach
    )
    {
        if (RecorderOf(implementation, compilation, reach) is not { } recorder)
        {
            return null;
        }

        // The interface decides the signature, down to tuple names; the marked method's type parameters lend their names.
        var signature = SignatureReader.Read(
            slot.IsGenericMethod ? slot.Construct([.. implementation.TypeParameters]) : slot,
            compilation
        );
        var target = SignatureReader.Read(implementation, compilation);
        var typeArguments = implementation
            .ContainingType.SelfAndContainingTypes()
            .Reverse()
            .SelectMany(type => type.TypeArguments)
            .Concat(implementation.TypeParameters);
        return new(
            slot.ContainingType.Code(),
            signature with
            {
                Receiver = target.Receiver,
                OwnGenerics = target.OwnGenerics,
                IsObsolete = target.IsObsolete,
            },
            recorder,
            new Generics([.. typeArguments.Select(CodeNames.Code)], "").List,
            [.. AttributeCopier.Copy(implementation, compilation)]
        );
    }

    private static string? RecorderOf(IMethodSymbol method, Compilation compilation, Reach reach) =>
        Recorders.NameOf(method) is var name
        && (reach.HasOwnRecorder(name) || Recorders.IsCallable(method, compilation))
            ? name
            : null;
}
