using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Reads a <c>Map…</c> call that the request delegate generator intercepts, and that can only be recognised at run
/// time.
/// </summary>
internal static class GeneratedMapReader
{
    public static MappedHandler.Generated Read(
        InvocationExpressionSyntax call,
        IMethodSymbol map,
        IMethodSymbol handler,
        string recorder,
        SemanticModel model,
        CancellationToken cancellationToken
    )
    {
        var pattern = call
            .ArgumentList.Arguments.Select(argument =>
                model.GetConstantValue(argument.Expression, cancellationToken).Value
            )
            .OfType<string>()
            .FirstOrDefault();
        EquatableArray<string> identity =
        [
            Literal(HttpMethodOf(map)),
            Literal(pattern),
            Literal(handler.FindAuditAttribute(AuditAttributes.Event)!.Text()),
            $"typeof({handler.ContainingType.Code()})",
            Literal(handler.IsNested() ? null : handler.Name),
            .. handler.Parameters.Select(parameter => $"typeof({parameter.Type.StaticCode()})"),
        ];
        var services = map.ContainingAssembly.GetTypeByMetadataName(
            $"Microsoft.AspNetCore.Routing.{MapCalls.GeneratorServices}"
        );
        var overloads = services?.GetMembers("Map").OfType<IMethodSymbol>() ?? [];
        return new(
            recorder,
            identity,
            [.. overloads.Select(overload => SignatureReader.Read(overload, model.Compilation))]
        );
    }

    private static string? HttpMethodOf(IMethodSymbol map) =>
        map.Name is "Map" or "MapMethods" or "MapFallback" ? null : map.Name.Substring("Map".Length).ToUpperInvariant();
}
