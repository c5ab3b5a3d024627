using AuditGen.Analyzers.UnauditedChanges.Advice;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>How a change gets to where it is kept.</summary>
internal enum Medium
{
    /// <summary>At once, by SQL, a repository or a library.</summary>
    Direct,

    /// <summary>At once, by one of Identity's managers.</summary>
    Identity,

    /// <summary>By a row that an Entity Framework context writes at its next save.</summary>
    Context,

    /// <summary>By an object that something still has to save.</summary>
    Memory,
}

/// <summary>One reason to believe that a function makes a change.</summary>
/// <param name="Kind">What is changed.</param>
/// <param name="Text">Finishes the sentence "It …", as in "calls UserManager.AddToRoleAsync".</param>
/// <param name="Node">Where that happens: an expression, or the function itself if its name is the evidence.</param>
/// <param name="Medium">How the change is kept.</param>
internal sealed record Evidence(ChangeKind Kind, string Text, SyntaxNode Node, Medium Medium = Medium.Direct)
{
    public Location Location => IsName ? FunctionSyntax.Identifier(Node).GetLocation() : Node.GetLocation();

    public bool IsName => Node is MethodDeclarationSyntax or LocalFunctionStatementSyntax;

    /// <summary>For a change in memory, an expression that starts with the changed object: <c>user.Roles</c>.</summary>
    public ExpressionSyntax? Target { get; init; }

    /// <summary>
    /// Whether a store's observer, which goes by the names of tables and columns, can tell what the change is.
    /// </summary>
    public bool IsObservable { get; init; } = true;

    /// <summary>Whether the node calls a method that makes the change in one of its branches only.</summary>
    public bool IsConditionalWithin { get; init; }

    /// <summary>Whether it is a new account that is given the role or password.</summary>
    public bool IsOfNewAccount { get; init; }

    /// <summary>Whether it only goes along with a change, and is needless where the change itself shows.</summary>
    public bool IsTrace { get; init; }

    public bool IsConditional => IsConditionalWithin || Branches.Around(Node) is not null;

    public Evidence Unobservable() => this with { IsObservable = false };

    public static Evidence InMemory(ChangeKind kind, string text, SyntaxNode node, ExpressionSyntax target) =>
        new(kind, text, node, Medium.Memory) { Target = target };
}
