using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs;

/// <summary>
/// Reads, from syntax alone, where a value came from and where a variable is used. It is for what tells about a value
/// without flowing like one: the path that a writer was opened on, the address that a reply came from.
/// </summary>
internal static class Origins
{
    private static readonly ConditionalWeakTable<SyntaxNode, Scope> Scopes = new();

    /// <summary>
    /// The tokens of the expression, and of what was assigned to the variables in it, that many steps back.
    /// </summary>
    public static IEnumerable<SyntaxToken> Of(
        SyntaxNode expression,
        int steps,
        Func<IdentifierNameSyntax, bool>? follows = null
    )
    {
        HashSet<SyntaxNode> seen = [expression];
        List<SyntaxNode> latest = [expression];
        for (var step = 0; step < steps; step++)
        {
            var names = latest.SelectMany(node => node.DescendantNodesAndSelf()).OfType<IdentifierNameSyntax>();
            latest = [.. names.Where(follows ?? (_ => true)).SelectMany(ValuesOf).Where(seen.Add)];
        }

        return seen.SelectMany(node => node.DescendantTokens());
    }

    /// <summary>What is assigned to the name in its member or, where it is a field or property, in its type.</summary>
    public static IEnumerable<ExpressionSyntax> ValuesOf(IdentifierNameSyntax name)
    {
        var isOfAnotherObject =
            name.Parent is MemberAccessExpressionSyntax { Expression: not ThisExpressionSyntax } access
            && access.Name == name;
        if (isOfAnotherObject)
        {
            return [];
        }

        var text = name.Identifier.ValueText;
        var type = name.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        var isMember = type is not null && ScopeOf(type).Members.Contains(text);
        return ScopeOf(isMember ? type! : MemberAround(name)).Values[text];
    }

    /// <summary>
    /// The uses of the local variable that the expression initializes, or null if it initializes none.
    /// </summary>
    public static IEnumerable<IdentifierNameSyntax>? UsesOfVariable(SyntaxNode value)
    {
        if (
            value.Parent?.Parent
            is not VariableDeclaratorSyntax { Parent.Parent: LocalDeclarationStatementSyntax statement } variable
        )
        {
            return null;
        }

        var block = statement.Parent is GlobalStatementSyntax global ? global.Parent! : statement.Parent!;
        return ScopeOf(MemberAround(value)).Uses[variable.Identifier.ValueText].Where(block.Contains);
    }

    /// <summary>Whether the token is a string, or the fixed part of an interpolated one.</summary>
    public static bool IsText(this SyntaxToken token) =>
        token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken;

    public static bool IsName(this SyntaxToken token) => token.IsKind(SyntaxKind.IdentifierToken);

    /// <summary>The name of the method that is called, without what qualifies it.</summary>
    public static string MethodName(this InvocationExpressionSyntax call) =>
        call.Expression switch
        {
            MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
            MemberBindingExpressionSyntax binding => binding.Name.Identifier.ValueText,
            SimpleNameSyntax name => name.Identifier.ValueText,
            _ => "",
        };

    /// <summary>
    /// The outermost expression that has this one's value: parentheses, casts, <c>await</c> and <c>!</c> change
    /// nothing.
    /// </summary>
    public static SyntaxNode WithWrappers(this SyntaxNode expression)
    {
        while (IsWrapper(expression.Parent))
        {
            expression = expression.Parent!;
        }

        return expression;

        static bool IsWrapper(SyntaxNode? node) =>
            node is ParenthesizedExpressionSyntax or CastExpressionSyntax or AwaitExpressionSyntax
            || node.IsKind(SyntaxKind.SuppressNullableWarningExpression);
    }

    private static SyntaxNode MemberAround(SyntaxNode node) =>
        node.FirstAncestorOrSelf<MemberDeclarationSyntax>(member => member is not GlobalStatementSyntax)
        ?? node.SyntaxTree.GetRoot();

    private static Scope ScopeOf(SyntaxNode node) => Scopes.GetValue(node, static node => new Scope(node));

    /// <summary>
    /// The names in one member or type, indexed once so that asking often costs no more than reading it.
    /// </summary>
    private sealed class Scope(SyntaxNode root)
    {
        public HashSet<string> Members => field ??= [.. root.ChildNodes().SelectMany(NamesDeclaredBy)];

        public ILookup<string, ExpressionSyntax> Values =>
            field ??= root.DescendantNodes()
                .Select(AssignmentIn)
                .Where(assignment => assignment.Value is not null)
                .ToLookup(assignment => assignment.Name.ValueText, assignment => assignment.Value!);

        public ILookup<string, IdentifierNameSyntax> Uses =>
            field ??= root.DescendantNodes().OfType<IdentifierNameSyntax>().ToLookup(name => name.Identifier.ValueText);

        private static IEnumerable<string> NamesDeclaredBy(SyntaxNode member) =>
            member switch
            {
                FieldDeclarationSyntax fields => fields.Declaration.Variables.Select(variable =>
                    variable.Identifier.ValueText
                ),
                PropertyDeclarationSyntax property => [property.Identifier.ValueText],
                _ => [],
            };

        private static (SyntaxToken Name, ExpressionSyntax? Value) AssignmentIn(SyntaxNode node) =>
            node switch
            {
                VariableDeclaratorSyntax variable => (variable.Identifier, variable.Initializer?.Value),
                PropertyDeclarationSyntax { ExpressionBody: { } getter } property => (
                    property.Identifier,
                    getter.Expression
                ),
                PropertyDeclarationSyntax property => (property.Identifier, property.Initializer?.Value),
                AssignmentExpressionSyntax assignment => (assignment.Left.GetLastToken(), assignment.Right),
                _ => default,
            };
    }
}
