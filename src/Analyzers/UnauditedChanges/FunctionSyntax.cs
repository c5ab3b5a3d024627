using System.Runtime.CompilerServices;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>
/// Divides code into the pieces that each need their own mark: members with a body, top-level statements, and the
/// lambdas and local functions that run on their own, as handlers do. Any other lambda or local function is part of its
/// parent.
/// </summary>
internal static class FunctionSyntax
{
    private static readonly ConditionalWeakTable<SyntaxNode, List<InvocationExpressionSyntax>> KnownCalls = new();

    public static SyntaxNode? Enclosing(SyntaxNode node) => node.Ancestors().FirstOrDefault(IsFunction);

    /// <summary>The function's own nodes, without those of the functions nested in it.</summary>
    public static IEnumerable<SyntaxNode> Nodes(SyntaxNode function) =>
        function.DescendantNodes(node => node == function || !(node is AttributeListSyntax || IsFunction(node)));

    public static IReadOnlyList<InvocationExpressionSyntax> Invocations(SyntaxNode function) =>
        KnownCalls.GetValue(function, _ => [.. Nodes(function).OfType<InvocationExpressionSyntax>()]);

    /// <summary>The calls of the function that the node is in.</summary>
    public static IEnumerable<InvocationExpressionSyntax> CallsAround(SyntaxNode node) =>
        Enclosing(node) is { } function ? Invocations(function) : [];

    /// <summary>The name of the function that the node is in; empty where that has none.</summary>
    public static string NameAround(SyntaxNode node) =>
        Enclosing(node) is { } function ? Identifier(function).ValueText : "";

    /// <summary>The parameters of a method or local function. Null for anything else.</summary>
    public static ParameterListSyntax? ParametersOf(SyntaxNode function) =>
        (function as MethodDeclarationSyntax)?.ParameterList
        ?? (function as LocalFunctionStatementSyntax)?.ParameterList;

    public static SyntaxNode? Body(SyntaxNode function) =>
        function switch
        {
            BaseMethodDeclarationSyntax method => (SyntaxNode?)method.Body ?? method.ExpressionBody?.Expression,
            AccessorDeclarationSyntax accessor => (SyntaxNode?)accessor.Body ?? accessor.ExpressionBody?.Expression,
            LocalFunctionStatementSyntax local => (SyntaxNode?)local.Body ?? local.ExpressionBody?.Expression,
            AnonymousFunctionExpressionSyntax lambda => lambda.Body,
            PropertyDeclarationSyntax property => property.ExpressionBody?.Expression,
            GlobalStatementSyntax global => global.Statement,
            _ => null,
        };

    /// <summary>The expression that is the whole body, whether or not it is in braces.</summary>
    public static ExpressionSyntax? SoleExpression(SyntaxNode function) =>
        Body(function) switch
        {
            ExpressionSyntax expression => expression.Unwrap(),
            BlockSyntax { Statements: [ReturnStatementSyntax { Expression: { } expression }] } => expression.Unwrap(),
            BlockSyntax { Statements: [ExpressionStatementSyntax statement] } => statement.Expression.Unwrap(),
            _ => null,
        };

    /// <summary>The name as declared, or an empty token.</summary>
    public static SyntaxToken Identifier(SyntaxNode function) =>
        function switch
        {
            MethodDeclarationSyntax method => method.Identifier,
            ConstructorDeclarationSyntax constructor => constructor.Identifier,
            LocalFunctionStatementSyntax local => local.Identifier,
            PropertyDeclarationSyntax property => property.Identifier,
            AccessorDeclarationSyntax accessor => accessor.Keyword,
            _ => default,
        };

    /// <summary>The name that says what it does. For a handler, that is its command's: <c>ChangePassword</c>.</summary>
    public static string TellingName(SyntaxNode function)
    {
        const string Command = "Command";
        var name = Identifier(function).ValueText;
        var message = ParametersOf(function)?.Parameters.FirstOrDefault()?.Type.Name() ?? "";
        if (!ApiNames.Handlers.Contains(name) || !message.EndsWith(Command, StringComparison.Ordinal))
        {
            return name;
        }

        // A feature's class may hold a Command and a Handler that have no names of their own.
        return message == Command && function.Parent?.Parent is TypeDeclarationSyntax feature
            ? feature.Identifier.ValueText
            : message.Remove(message.Length - Command.Length);
    }

    /// <summary>Such as <c>Accounts.Grant</c>, or a phrase that can start a sentence.</summary>
    public static string DisplayName(SyntaxNode function, IMethodSymbol? method) =>
        function switch
        {
            GlobalStatementSyntax => "A top-level statement",
            AnonymousFunctionExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax call }
                when Route(call) is { } route => $"The {call.Name()} handler for {route}",
            AnonymousFunctionExpressionSyntax => $"A lambda in {TypeName(method)}",
            ConstructorDeclarationSyntax constructor => $"The constructor of {constructor.Identifier.ValueText}",
            _ => $"{TypeName(method)}.{method?.AssociatedSymbol?.Name ?? Identifier(function).ValueText}",
        };

    public static IMethodSymbol? Symbol(
        SyntaxNode function,
        SemanticModel model,
        CancellationToken cancellationToken
    ) =>
        function switch
        {
            AnonymousFunctionExpressionSyntax => model.GetSymbolInfo(function, cancellationToken).Symbol
                as IMethodSymbol,
            GlobalStatementSyntax { Parent: CompilationUnitSyntax unit } => model.GetDeclaredSymbol(
                unit,
                cancellationToken
            ),
            PropertyDeclarationSyntax property => model.GetDeclaredSymbol(property, cancellationToken)?.GetMethod,
            _ => model.GetDeclaredSymbol(function, cancellationToken) as IMethodSymbol,
        };

    /// <summary>Whether a delegate written here is kept to be run later, by a request or an event.</summary>
    public static bool IsHandlerPosition(ExpressionSyntax expression) =>
        expression.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Right == expression,
            EqualsValueClauseSyntax
            {
                Parent: PropertyDeclarationSyntax or VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax }
            } => true,
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => IsRegistration(call),
            _ => false,
        };

    /// <summary>The route that a lambda is the handler of.</summary>
    public static string? RouteOf(SyntaxNode function) =>
        function is AnonymousFunctionExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax call }
            ? Route(call)
            : null;

    /// <summary>The route that a call such as <c>MapPost</c> is given.</summary>
    public static string? Route(InvocationExpressionSyntax call) =>
        call.ArgumentList.Arguments is [{ Expression: LiteralExpressionSyntax { Token.Value: string route } }, _, ..]
            ? route
            : null;

    public static bool IsFunction(SyntaxNode node) =>
        node switch
        {
            BaseMethodDeclarationSyntax
            or AccessorDeclarationSyntax
            or PropertyDeclarationSyntax { ExpressionBody: not null } => true,
            GlobalStatementSyntax global => global.Statement is not LocalFunctionStatementSyntax,
            LocalFunctionStatementSyntax local => local.Parent is GlobalStatementSyntax
                || HasAuditAttribute(local.AttributeLists)
                || IsUsedAsHandler(local),
            AnonymousFunctionExpressionSyntax lambda => IsHandlerPosition(lambda)
                || (lambda is LambdaExpressionSyntax { AttributeLists: var lists } && HasAuditAttribute(lists))
                || IsInMarkup(lambda),
            _ => false,
        };

    // Many a nested type is just called Handler, and an extension block has no name at all.
    private static string TypeName(IMethodSymbol? method) =>
        string.Join(
            ".",
            (method?.ContainingType)
                .SelfAndContainingTypes()
                .Reverse()
                .Select(type => type.Name)
                .Where(name => name.Length > 0)
        );

    // Without a route, Map is a mapper's or a result's.
    private static bool IsRegistration(InvocationExpressionSyntax call) =>
        call.Name() == "Map" ? Route(call) is not null : ApiNames.Registrations.Contains(call.Name());

    private static bool HasAuditAttribute(SyntaxList<AttributeListSyntax> lists) =>
        lists
            .SelectMany(list => list.Attributes)
            .Any(attribute => attribute.Name.Name().StartsWith("AuditE", StringComparison.Ordinal));

    private static bool IsUsedAsHandler(LocalFunctionStatementSyntax local) =>
        local
            .Parent!.ChildNodes()
            .OfType<ExpressionStatementSyntax>()
            .SelectMany(statement => statement.DescendantNodes())
            .OfType<IdentifierNameSyntax>()
            .Any(name => name.Identifier.ValueText == local.Identifier.ValueText && IsHandlerPosition(name));

    // All of a component's markup becomes one method, and the lambdas in it are its event handlers.
    public static bool IsInMarkup(SyntaxNode node) =>
        node.FirstAncestorOrSelf<MethodDeclarationSyntax>()?.Identifier.ValueText == "BuildRenderTree";
}
