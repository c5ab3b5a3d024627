using AuditGen.Shared.Fields;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Shared.Results;

/// <summary>
/// How the result of one marked method is read: by its type, and where that says too little, by the values in its body.
/// </summary>
/// <param name="method">The method.</param>
/// <param name="model">The model of a file that declares it.</param>
/// <param name="settings">What the user has taught.</param>
/// <param name="cancellationToken">Stops the binding of the body.</param>
internal sealed class MethodShape(
    IMethodSymbol method,
    SemanticModel model,
    ResultSettings settings,
    CancellationToken cancellationToken
)
{
    private readonly ShapeReader _reader = new(model.Compilation, settings, method);

    /// <summary>The type of the value that a caller gets in the end; null where there is none.</summary>
    public ITypeSymbol? Type { get; } = ResultTypes.Awaited(method.ReturnType);

    /// <summary>Null where no result means failure.</summary>
    public ResultShape? Read()
    {
        if (Type is null)
        {
            return null;
        }

        var shape =
            ResultTypes.IsHttpResult(Type) || Type.IsAnonymousType
                ? ReadOpen(Type)
                : _reader.Read(Type) ?? ReadUntyped(Type);
        var isNullFailure = Type.CanBeNull() && settings.NullFails(Type) == true;
        if (!isNullFailure || !ResultTypes.CanBeNamed(Type, model.Compilation))
        {
            return shape;
        }

        return new ResultShape.Optional(Type, (shape as ResultShape.Optional)?.Value ?? shape, NullFails: true);
    }

    private ResultShape? ReadUntyped(ITypeSymbol type)
    {
        if (ResultTypes.MayBeAnything(type))
        {
            return ReadOpen(type);
        }

        // A list of strings may be roles as well as errors, but what the body returns says which.
        var isList = type.SpecialType != SpecialType.System_String && type.Items() is not null;
        var returnsErrors = isList && settings.Fails(type) is null && Values().Where(IsReturned).Any(HoldsErrors);
        return returnsErrors ? ErrorShapes.ReadHeld(type, _reader) : null;
    }

    private static bool IsReturned(SyntaxNode value) =>
        value.Parent switch
        {
            ReturnStatementSyntax or ArrowExpressionClauseSyntax => true,
            ConditionalExpressionSyntax choice => IsReturned(choice),
            _ => false,
        };

    /// <summary>
    /// Whether the value is like <c>errors</c>, <c>result.Errors.ToList()</c> or <c>["No such user"]</c>.
    /// </summary>
    private static bool HoldsErrors(ExpressionSyntax value) =>
        value switch
        {
            IdentifierNameSyntax name => ResultWords.NamesError(name.Identifier.ValueText),
            MemberAccessExpressionSyntax member => HoldsErrors(member.Name) || HoldsErrors(member.Expression),
            InvocationExpressionSyntax call => HoldsErrors(call.Expression),
            _ => ItemsOf(value).SelectMany(item => item.DescendantTokens()).Any(IsComplaint),
        };

    private static IEnumerable<SyntaxNode> ItemsOf(ExpressionSyntax value) =>
        value is CollectionExpressionSyntax collection
            ? collection.Elements
            : value.ChildNodes().OfType<InitializerExpressionSyntax>();

    private static bool IsComplaint(SyntaxToken token)
    {
        var isText = token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken;
        return isText && CaseNames.SaysFailure(new(token.ValueText, TaughtToFail: null), verb: null);
    }

    private ResultShape.Open ReadOpen(ITypeSymbol type)
    {
        var held = type.Mentioned()
            .Concat(Values().Select(TypeOf).OfType<ITypeSymbol>())
            .Select(candidate => candidate.WithoutNullable())
            .Distinct<ITypeSymbol>(SymbolEqualityComparer.Default)
            .Where(candidate => candidate.CanBeTypeArgument() && !ResultTypes.IsHttpResult(candidate));
        var mayBeAnything = type.Mentioned().Any(ResultTypes.MayBeAnything);

        // A lambda's result type is inferred, and may have no name to declare a parameter with.
        var hasName = !type.IsAnonymousType && ResultTypes.CanBeNamed(type, model.Compilation);
        return new(
            hasName ? type : model.Compilation.ObjectType,
            [.. held.Select(_reader.Read).OfType<ResultShape>()],
            mayBeAnything
        );
    }

    private ITypeSymbol? TypeOf(ExpressionSyntax value) =>
        ResultTypes.Awaited(model.GetTypeInfo(value, cancellationToken).Type);

    /// <summary>
    /// What the body returns, assigns or passes on: any of it may end up as the result, or inside it.
    /// </summary>
    private IEnumerable<ExpressionSyntax> Values()
    {
        if (method.BodyDeclaration(cancellationToken) is not { } body || body.SyntaxTree != model.SyntaxTree)
        {
            return [];
        }

        return body.DescendantNodes(node => node is not (AttributeListSyntax or ParameterListSyntax))
            .OfType<ExpressionSyntax>()
            .Where(IsHandedOn);
    }

    private static bool IsHandedOn(ExpressionSyntax value) =>
        value.Parent switch
        {
            ReturnStatementSyntax or ArrowExpressionClauseSyntax or ArgumentSyntax or EqualsValueClauseSyntax => true,
            SwitchExpressionArmSyntax or CastExpressionSyntax => value is not TypeSyntax or IdentifierNameSyntax,
            AssignmentExpressionSyntax assignment => assignment.Right == value,
            ConditionalExpressionSyntax choice => choice.Condition != value,
            _ => false,
        };
}
