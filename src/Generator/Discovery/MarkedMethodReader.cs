using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Generator.Discovery;

internal static class MarkedMethodReader
{
    /// <summary>Null for a method that gets no recorder.</summary>
    public static MarkedMethod? Read(MarkSource source)
    {
        var (compilation, token) = (source.Compilation, source.CancellationToken);
        var declaration = source.Syntax.Declaration;
        var method = source.Model.FunctionAt(declaration, token)?.Definition();
        if (method?.FindAuditAttribute(AuditAttributes.Event) is not { } mark)
        {
            return null;
        }

        if (!DeclarationRoutes.GetsRecorder(method, compilation, token))
        {
            return null;
        }

        var plan = FieldPlan.Of(method, compilation, source.Syntax.Secrets, token);
        var definition = EventReader.Read(method, mark, plan, source);
        var isLambda = method.MethodKind == MethodKind.AnonymousFunction;
        return new(
            Recorders.NameOf(method),
            method.ContainingType.ToPartialType(),
            isLambda ? definition with { Operation = definition.Operation + "lambda" } : definition,
            SignatureReader.Read(method, compilation),
            method.IsDeclaredEvent()
                ? ReadDeclared(method, (MethodDeclarationSyntax)declaration, plan)
                : ReadWritten(method, plan, source)
        );
    }

    private static Body.Declared ReadDeclared(IMethodSymbol method, MethodDeclarationSyntax declaration, FieldPlan plan)
    {
        var parameters = method.Parameters.Zip(declaration.ParameterList.Parameters, (parameter, written) =>
            $"{Words(written.Modifiers)}{parameter.Type.Code()} {CodeText.Escape(parameter.Name)}"
        );
        return new(
            Words(declaration.Modifiers),
            [.. parameters],
            plan.Outcome is { } outcome ? CodeText.Escape(outcome.Name) : null
        );

        static string Words(SyntaxTokenList modifiers) =>
            string.Concat(modifiers.Select(modifier => modifier.Text + " "));
    }

    private static Body.Written ReadWritten(IMethodSymbol method, FieldPlan plan, MarkSource source)
    {
        var results = new ResultReader(method, source);
        var result = results.Read();
        var isAction = EntryPoints.IsRecordedEndpoint(method, source.Compilation);
        var hasJudge = isAction || (result.Judge is not null && result.ValueType is not null);
        var endpoint = Filters.AreServedBy(method, source.Compilation)
            ? new Endpoint(
                [.. method.Parameters.Select(parameter => parameter.Type.StaticCode())],
                hasJudge ? results.ReadForEndpoint() : null,
                [.. plan.Withheld.Select(parameter => parameter.Name)],
                isAction
            )
            : null;
        return new(MethodAccess.Of(method, source.Compilation), method.IsPublic(), result, endpoint)
        {
            IsNested = method.IsNested(),
            IsVirtual = method is { IsVirtual: true, IsStatic: false },
            Conditions = [.. method.Conditions()],
        };
    }
}
