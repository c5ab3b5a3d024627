using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>One file while it is searched. Its answers make do with names where types are unresolved.</summary>
internal sealed class SourceFile(
    SemanticModel model,
    ConfiguredMembers configured,
    CallTargets targets,
    UnstoredMembers unstored,
    CancellationToken cancellationToken
)
{
    public ConfiguredMembers Configured => configured;

    public CallTargets Targets => targets;

    public CancellationToken CancellationToken => cancellationToken;

    public ISymbol? SymbolOf(ExpressionSyntax expression) => model.BestSymbol(expression, cancellationToken);

    public IMethodSymbol? SymbolOfFunction(SyntaxNode function) =>
        FunctionSyntax.Symbol(function, model, cancellationToken);

    /// <summary>The expression's type, or null where not even its name is known.</summary>
    public ITypeSymbol? TypeOf(ExpressionSyntax expression)
    {
        var type = model.GetTypeInfo(expression, cancellationToken).Type;
        return type is { TypeKind: TypeKind.Error, Name: "" or "var" or "?" } ? null : type;
    }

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
            : TypeNames.HolderOf(member.Receiver().Name(), subject);

    /// <summary>Whether <c>auditgen.not_mutators</c> lists the member.</summary>
    public bool IsExcluded(ExpressionSyntax member) => configured.Denies(member, this);

    /// <summary>Whether a mapping keeps the member out of the database.</summary>
    public bool IsUnstored(ExpressionSyntax member) => unstored.Contains(SymbolOf(member), cancellationToken);

    /// <summary>
    /// The symbol's declaration, if it is in this file. Another project's are there in an editor and not in a build.
    /// </summary>
    public SyntaxNode? DeclarationOf(ISymbol? symbol) =>
        symbol is { DeclaringSyntaxReferences: [var declaration] } && declaration.SyntaxTree == model.SyntaxTree
            ? declaration.GetSyntax(cancellationToken)
            : null;

    /// <summary>What a local variable is declared with.</summary>
    public ExpressionSyntax? InitialValue(ExpressionSyntax? expression) =>
        expression is IdentifierNameSyntax && SymbolOf(expression) is ILocalSymbol local
            ? (DeclarationOf(local) as VariableDeclaratorSyntax)?.Initializer?.Value.Unwrap()
            : null;

    /// <summary>A member as a message names it: <c>Account.PasswordHash</c>.</summary>
    public string Describe(ExpressionSyntax member) =>
        (ReceiverType(member)?.Name ?? member.Receiver().Name()) is { Length: > 0 } owner
            ? $"{owner}.{member.Name()}"
            : member.Name();
}
