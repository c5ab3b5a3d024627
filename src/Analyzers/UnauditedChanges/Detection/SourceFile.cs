using AuditGen.Analyzers.UnauditedChanges.Vocabulary;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>One file while it is searched. Its answers make do with names where types are unresolved.</summary>
internal sealed class SourceFile(SemanticModel model, ConfiguredMembers configured, CancellationToken cancellationToken)
{
    public SyntaxNode Root => model.SyntaxTree.GetRoot(cancellationToken);

    public string Text { get; } = model.SyntaxTree.GetText(cancellationToken).ToString();

    public ConfiguredMembers Configured => configured;

    public CancellationToken CancellationToken => cancellationToken;

    public Mentions Access => field ??= new(Root, Text, Mentions.Access);

    public Mentions Roles => field ??= new(Root, Text, Mentions.Roles);

    public Mentions Users => field ??= new(Root, Text, Mentions.Users);

    /// <summary>Whether the node's own text has one of the stems.</summary>
    public bool Speaks(SyntaxNode node, ImmutableArray<string> stems)
    {
        var span = node.Span;
        foreach (var stem in stems)
        {
            if (Text.IndexOf(stem, span.Start, span.Length, StringComparison.OrdinalIgnoreCase) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    public ISymbol? SymbolOf(ExpressionSyntax expression) => model.BestSymbol(expression, cancellationToken);

    public IMethodSymbol? SymbolOfFunction(SyntaxNode function) =>
        FunctionSyntax.Symbol(function, model, cancellationToken);

    /// <summary>The expression's type, or null where not even its name is known.</summary>
    public ITypeSymbol? TypeOf(ExpressionSyntax expression) =>
        model.GetTypeInfo(expression, cancellationToken).Type
            is { } type
                and not { TypeKind: TypeKind.Error, Name: "" or "var" or "?" }
            ? type
            : null;

    public string? TextOf(ExpressionSyntax constant) =>
        model.GetConstantValue(constant, cancellationToken).Value as string;

    /// <summary>The type of what stands before a member's name, which may be an implicit <c>this</c>.</summary>
    public ITypeSymbol? ReceiverType(ExpressionSyntax member) =>
        member.Receiver() is { } receiver
            ? TypeOf(receiver)
            : model.GetEnclosingSymbol(member.SpanStart, cancellationToken)?.ContainingType;

    public Holder HolderOf(ExpressionSyntax member, Subject subject) =>
        ReceiverType(member) is { } type
            ? TypeKinds.HolderOf(type, subject)
            : TypeKinds.HolderOf(member.Receiver().Name(), subject);

    /// <summary>What a local variable is declared with.</summary>
    public ExpressionSyntax? InitialValue(ExpressionSyntax? expression) =>
        expression is IdentifierNameSyntax
        && SymbolOf(expression) is ILocalSymbol { DeclaringSyntaxReferences: [var declaration] }
            ? (declaration.GetSyntax(cancellationToken) as VariableDeclaratorSyntax)?.Initializer?.Value.Unwrap()
            : null;

    /// <summary>A member as a message names it: <c>Account.PasswordHash</c>.</summary>
    public string Describe(ExpressionSyntax member) =>
        (ReceiverType(member)?.Name ?? member.Receiver().Name()) is { Length: > 0 } owner
            ? $"{owner}.{member.Name()}"
            : member.Name();
}
