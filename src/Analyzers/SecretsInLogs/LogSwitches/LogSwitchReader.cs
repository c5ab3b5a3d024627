using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AuditGen.Analyzers.SecretsInLogs.LogSwitches;

/// <summary>A switch that is on.</summary>
/// <param name="Span">The argument or assignment.</param>
/// <param name="Name">The switch.</param>
/// <param name="Lets">What it lets into the log.</param>
/// <param name="Off">
/// The text that turns it off when put there, empty to remove the statement, or null if no edit is safe.
/// </param>
internal sealed record OpenSwitch(TextSpan Span, string Name, string Lets, string? Off);

/// <summary>
/// Reads how a library's switch is set. A value that is not constant is somebody's decision, and is left alone.
/// </summary>
internal sealed class LogSwitchReader(SemanticModel model, SecretKeys keys, CancellationToken cancellationToken)
{
    public IEnumerable<OpenSwitch> TurnedOnAt(IdentifierNameSyntax name)
    {
        if (!LogSwitchNames.ByMember.TryGetValue(name.Identifier.ValueText, out var known) || !IsOfLibrary(name, known))
        {
            return [];
        }

        ExpressionSyntax use = name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => access,
            MemberBindingExpressionSyntax binding => binding,
            _ => name,
        };
        return known.Kind switch
        {
            LogSwitchKind.Shows => Flag(use, known, exposing: true),
            LogSwitchKind.Hides => Flag(use, known, exposing: false),
            LogSwitchKind.AllowList => SecretsAddedTo(use, known),
            LogSwitchKind.Field => Field(use, known),
            _ => ContextSwitch(use),
        };
    }

    private static string Literal(bool value) => value ? "true" : "false";

    /// <summary>A field among those that are turned on, and not one that is taken out or asked for.</summary>
    private static IEnumerable<OpenSwitch> Field(ExpressionSyntax field, LogSwitch known)
    {
        var user = field
            .Ancestors()
            .First(node => node.Kind() is not (SyntaxKind.BitwiseOrExpression or SyntaxKind.ParenthesizedExpression));
        var isTurnedOn = user.Kind() is SyntaxKind.SimpleAssignmentExpression or SyntaxKind.OrAssignmentExpression;
        return isTurnedOn ? [new(field.Span, $"{known.Owner}.{known.Member}", known.Lets, Off: null)] : [];
    }

    private static IEnumerable<ExpressionSyntax> ValuesAddedTo(ExpressionSyntax list) =>
        list.Parent switch
        {
            MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax call }
                when Carriers.IsWriter(call.MethodName()) => call.ArgumentList.Arguments.SelectMany(argument =>
                ElementsOf(argument.Expression)
            ),
            AssignmentExpressionSyntax assignment when assignment.Left == list => ElementsOf(assignment.Right),
            _ => [],
        };

    private static IEnumerable<ExpressionSyntax> ElementsOf(ExpressionSyntax value) =>
        value switch
        {
            CollectionExpressionSyntax list => list
                .Elements.OfType<ExpressionElementSyntax>()
                .Select(element => element.Expression),
            InitializerExpressionSyntax list => list.Expressions,
            _ when value.ChildNodes().OfType<InitializerExpressionSyntax>().FirstOrDefault() is { } list =>
                list.Expressions,
            _ => [value],
        };

    private bool IsOfLibrary(IdentifierNameSyntax name, LogSwitch known) =>
        model.GetSymbolInfo(name, cancellationToken).Symbol?.ContainingType is { } owner
        && owner.Name.Contains(known.Owner)
        && owner.DeclaringSyntaxReferences.IsEmpty;

    private IEnumerable<OpenSwitch> Flag(ExpressionSyntax use, LogSwitch known, bool exposing)
    {
        var value = use.Parent switch
        {
            AssignmentExpressionSyntax assignment when assignment.Left == use => assignment.Right,
            InvocationExpressionSyntax call => call.ArgumentList.Arguments.LastOrDefault()?.Expression,
            _ => null,
        };

        // A call without an argument turns the switch on.
        if (value is null && exposing && use.Parent is InvocationExpressionSyntax { ArgumentList: var none })
        {
            var span = TextSpan.FromBounds(use.GetLastToken().SpanStart, none.Span.End);
            return [new(span, known.Member, known.Lets, $"{known.Member}(false)")];
        }

        // A predicate that is constant, as in RedactLoggedHeaders(_ => false), is a flag too.
        value = (value as LambdaExpressionSyntax)?.ExpressionBody ?? value;
        return value is not null && Is(value, exposing)
            ? [new(value.Span, known.Member, known.Lets, Literal(!exposing))]
            : [];
    }

    private IEnumerable<OpenSwitch> SecretsAddedTo(ExpressionSyntax list, LogSwitch known)
    {
        foreach (var value in ValuesAddedTo(list))
        {
            if (
                model.GetOperation(value, cancellationToken) is { } key
                && SecretKeys.FixedText(key) is { } text
                && keys.IsSecretHeader(text)
            )
            {
                var isWholeStatement =
                    value.Parent is ArgumentSyntax
                    {
                        Parent.Parent.Parent: ExpressionStatementSyntax { Parent: BlockSyntax }
                    };
                yield return new(value.Span, known.Member, $"the value of '{text}'", isWholeStatement ? "" : null);
            }
        }
    }

    private IEnumerable<OpenSwitch> ContextSwitch(ExpressionSyntax use)
    {
        if (
            use.Parent is not InvocationExpressionSyntax { ArgumentList.Arguments: [var name, var value] }
            || !Is(value.Expression, true)
        )
        {
            return [];
        }

        var text = model.GetConstantValue(name.Expression, cancellationToken).Value as string ?? "";
        return LogSwitchNames.ContextSwitches.TryGetValue(text, out var lets)
            ? [new(value.Expression.Span, text, lets, "false")]
            : [];
    }

    private bool Is(ExpressionSyntax value, bool expected) =>
        model.GetConstantValue(value, cancellationToken).Value is bool actual && actual == expected;
}
