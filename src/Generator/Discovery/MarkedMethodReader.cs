using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Generator.Discovery;

internal static class MarkedMethodReader
{
    /// <summary>Null for a method that gets no recorder.</summary>
    public static MarkedMethod? Read(
        SyntaxNode declaration,
        SemanticModel model,
        SecretClassifier secrets,
        CancellationToken cancellationToken
    )
    {
        var compilation = model.Compilation;
        if (
            (model.GetDeclaredSymbol(declaration, cancellationToken) as IMethodSymbol)?.Definition() is not { } method
            || method.FindAuditAttribute(AuditAttributes.Event) is not { } attribute
            || !DeclarationRoutes.GetsRecorder(method, compilation, cancellationToken)
        )
        {
            return null;
        }

        var plan = FieldPlan.Of(method, compilation, secrets, cancellationToken);
        var operation = string.Join(
            ".",
            method.ContainingType.SelfAndContainingTypes().Reverse().Select(type => type.Name).Append(method.Name)
        );
        var fields = plan.Fields.Select(field => new Field(
            field.Name,
            CodeText.Escape(field.Parameter.Name),
            field.Shape,
            PlainTypeOf(field.Parameter.Type)
        ));
        return new(
            Recorders.NameOf(method),
            method.ContainingType.ToPartialType(),
            new Event(EventMark.From(attribute), operation, [.. fields]),
            SignatureReader.Read(method, compilation),
            method.IsDeclaredEvent()
                ? ReadDeclared(method, (MethodDeclarationSyntax)declaration, plan)
                : ReadWritten(method, compilation)
        );
    }

    /// <summary>The types that are immutable and reach a logger unconverted.</summary>
    private static string? PlainTypeOf(ITypeSymbol type) =>
        type.WithoutNullable()
            is {
                Name: "String"
                    or "Boolean"
                    or "Int32"
                    or "Int64"
                    or "Double"
                    or "Decimal"
                    or "Guid"
                    or "DateTime"
                    or "DateTimeOffset"
                    or "TimeSpan"
            } plain
        && plain.IsScalar()
            ? type.Code()
            : null;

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

    private static Body.Written ReadWritten(IMethodSymbol method, Compilation compilation)
    {
        var (kind, value) = method.ReturnType switch
        {
            _ when method.ReturnsVoid => (ResultKind.None, null),
            var type when method.RefKind != RefKind.None || !type.CanBeTypeArgument() => (ResultKind.Reference, type),
            INamedTypeSymbol { TypeArguments: [var result] } task when task.IsTask() => (
                ResultKind.TaskOfValue,
                result
            ),
            var task when task.IsTask() => (
                task.IsValueType ? ResultKind.ValueTask : ResultKind.Task,
                (ITypeSymbol?)null
            ),
            var type => (ResultKind.Value, type),
        };
        var endpoint = EntryPoints.IsRecordedEndpoint(method, compilation)
            ? new Endpoint(
                [.. method.Parameters.Select(parameter => parameter.Type.StaticCode())],
                JudgeReader.ReadForEndpoint(value, compilation)
            )
            : null;
        var isOnPage =
            !method.IsStatic
            && method.ContainingType.IsAssignableTo("Microsoft.AspNetCore.Mvc.RazorPages", "PageModel");
        var judge =
            value is not null ? JudgeReader.Read(value, compilation)
            : kind == ResultKind.Task && !method.IsAsync ? JudgeReader.ReadForPlainTask(compilation)
            : null;
        return new(
            MethodAccess.Of(method, compilation),
            method.IsPublic(),
            kind,
            value?.StaticCode(),
            judge,
            isOnPage,
            endpoint
        );
    }
}
