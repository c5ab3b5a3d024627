using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Helpers;

/// <summary>A method that only changes objects in memory.</summary>
/// <param name="method">The method.</param>
/// <param name="function">Its declaration, or null if it is in another project.</param>
internal sealed class Helper(IMethodSymbol method, SyntaxNode? function)
{
    private readonly List<HelperChange> _changes = [];

    public IMethodSymbol Method => method;

    public SyntaxNode? Function => function;

    /// <summary>The name that calls use.</summary>
    public string Name => (method.ExplicitInterfaceImplementations.FirstOrDefault() ?? method).Name;

    public IReadOnlyList<HelperChange> Changes => _changes;

    public IReadOnlyList<ExpressionSyntax>? Uses { get; set; }

    public List<HelperCall> Calls { get; } = [];

    /// <summary>Whether so many callers lack a record that one finding on the helper serves better.</summary>
    public bool HasTooManyCallers { get; set; }

    /// <summary>
    /// Whether it also runs on its own, as an endpoint or an event handler, where no caller can answer for it.
    /// </summary>
    public bool IsHandler => function is not null && Uses?.Any(RunsOnItsOwn) == true;

    /// <summary>Adds the change, unless an earlier one says as much.</summary>
    public bool TryAdd(HelperChange change)
    {
        if (_changes.Exists(known => known with { Text = change.Text } == change))
        {
            return false;
        }

        _changes.Add(change);
        return true;
    }

    private static bool RunsOnItsOwn(ExpressionSyntax use) =>
        use is not InvocationExpressionSyntax
        && (FunctionSyntax.IsHandlerPosition(use) || FunctionSyntax.IsInMarkup(use));
}
