using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>One file while it is searched. Its answers make do with names where types are unresolved.</summary>
internal sealed class SourceFile(
    SemanticModel model,
    ConfiguredMembers configured,
    CallTargets targets,
    CancellationToken cancellationToken
)
{
    public SyntaxNode Root => model.SyntaxTree.GetRoot(cancellationToken);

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

    /// <summary>What a local variable is declared with.</summary>
    public ExpressionSyntax? InitialValue(ExpressionSyntax? expression)
    {
        if (expression is not IdentifierNameSyntax)
        {
            return null;
        }

        return SymbolOf(expression) is ILocalSymbol { DeclaringSyntaxReferences: [var declaration] }
            ? (declaration.GetSyntax(cancellationToken) as VariableDeclaratorSyntax)?.Initializer?.Value.Unwrap()
            : null;
    }

    /// <summary>A member as a message names it: <c>Account.PasswordHash</c>.</summary>
    public string Describe(ExpressionSyntax member) =>
        (ReceiverType(member)?.Name ?? member.Receiver().Name()) is { Length: > 0 } owner
            ? $"{owner}.{member.Name()}"
            : member.Name();
}
