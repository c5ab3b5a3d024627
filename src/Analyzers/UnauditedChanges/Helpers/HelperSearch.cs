using AuditGen.Analyzers.UnauditedChanges.Advice;
using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Analyzers.UnauditedChanges.Screens;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Helpers;

/// <summary>
/// Finds the helpers, which only change an object in memory, and follows each to the callers that keep the change.
/// A helper that no visible caller keeps is left where it is, and reported itself.
/// </summary>
internal sealed class HelperSearch(
    ProjectIndex project,
    Detector detector,
    Covers covers,
    LibraryHelpers library,
    CancellationToken cancellationToken
)
{
    /// <summary>The most callers that the change of a helper in this project is reported at.</summary>
    private const int MaxCallers = 10;

    private readonly Dictionary<IMethodSymbol, Helper> _helpers = new(SymbolEqualityComparer.Default);
    private readonly Queue<(Helper Helper, HelperChange Change)> _pending = new();
    private readonly Dictionary<SyntaxNode, IMethodSymbol?> _candidates = [];

    public HelperMap Run()
    {
        foreach (var (method, change) in library.Imported())
        {
            Add(method, null, change);
        }

        foreach (var tree in project.Trees(cancellationToken))
        {
            var screen = detector.ScreenOf(tree, cancellationToken);
            foreach (var method in screen.Methods(tree.GetRoot(cancellationToken)))
            {
                // A method that saves or is covered is no helper, and need not be bound to find that out.
                if (!Saves.ShowInNames(method) && !covers.IsByAttribute(method, cancellationToken))
                {
                    AddOwnChanges(method);
                }
            }
        }

        while (_pending.Count > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (_pending.Peek().Helper.Uses is null)
            {
                FindUsesOfPending();
            }

            var (helper, change) = _pending.Dequeue();
            Follow(helper, change);
        }

        return new(_helpers.Values, IsAnsweredFor);
    }

    private void AddOwnChanges(MethodDeclarationSyntax function)
    {
        var changes = detector.Of(function, cancellationToken).InBody;
        if (changes.Count == 0 || AsHelper(function) is not { } method)
        {
            return;
        }

        var file = detector.FileOf(function, cancellationToken);
        foreach (var change in changes)
        {
            // A new object is evidence only once it is handed to a store, which then holds it.
            var operand = change.Target is { } target ? Operands.Of(target, method, file) : Operand.Held;
            operand = operand == Operand.Made ? Operand.Held : operand;
            var isConditional = change.IsConditional || Branches.IsInLoop(change.Node);
            Add(method, function, new(change.Kind, operand, isConditional, change.IsObservable, change.Text));
        }
    }

    private void Add(IMethodSymbol method, SyntaxNode? function, HelperChange change)
    {
        if (!_helpers.TryGetValue(method.Definition(), out var helper))
        {
            _helpers[method.Definition()] = helper = new(method.Definition(), function);
        }

        if (helper.TryAdd(change))
        {
            _pending.Enqueue((helper, change));
        }
    }

    private void Follow(Helper helper, HelperChange change)
    {
        var calls = helper
            .Uses!.Select(use => HelperCall.Read(use, change, detector.FileOf(use, cancellationToken)))
            .OfType<HelperCall>()
            .ToList();

        // Another project's helper cannot be reported here, so each of its callers is.
        if (helper.Function is not null && AreTooMany(calls))
        {
            helper.HasTooManyCallers = true;
            return;
        }

        foreach (var call in calls)
        {
            helper.Calls.Add(call);
            if (AsHelper(call.Caller) is { } caller && PassesOn(call, caller))
            {
                Add(
                    caller,
                    call.Caller,
                    call.Passed with
                    {
                        Operand = call.Keeps ? Operand.Held : call.Passed.Operand,
                    }
                );
            }
        }
    }

    private bool AreTooMany(List<HelperCall> calls)
    {
        var callers = calls.Where(call => call.Counts).Select(call => call.Caller).Distinct();
        return calls.Count > MaxCallers && callers.Count(caller => !IsCovered(caller)) > MaxCallers;
    }

    // What a public method loads and changes is its own operation, whoever commits it.
    private static bool PassesOn(HelperCall call, IMethodSymbol caller) =>
        caller.DeclaredAccessibility == Accessibility.Private || (!call.Keeps && call.Passed.Operand != Operand.Held);

    /// <summary>
    /// One search serves all the helpers that wait, so the project is read once for each link of a chain.
    /// </summary>
    private void FindUsesOfPending()
    {
        var helpers = _pending.Select(entry => entry.Helper).Where(helper => helper.Uses is null).Distinct().ToList();
        var namesakes = project.UsesOf(helpers.Select(helper => helper.Name), cancellationToken);
        foreach (var helper in helpers)
        {
            var uses = namesakes[helper.Name].Where(use => IsWorthBinding(use, helper));
            helper.Uses = [.. uses.Where(use => LeadsTo(use, helper.Method))];
        }
    }

    /// <summary>A name as common as <c>Add</c> counts only in a statement that speaks of a topic.</summary>
    private bool IsWorthBinding(ExpressionSyntax use, Helper helper) =>
        !MethodNames.IsEdit(helper.Name)
        || detector.ScreenOf(use.SyntaxTree, cancellationToken).TopicsOf(use) != Topics.None;

    private bool LeadsTo(ExpressionSyntax use, IMethodSymbol helper)
    {
        var file = detector.FileOf(use, cancellationToken);
        return file.SymbolOf(use) is IMethodSymbol called
            && file.Targets.Of(called)
                .Any(target => SymbolEqualityComparer.Default.Equals(target.Definition(), helper));
    }

    /// <summary>The function's method, if it stores nothing and has no mark of its own.</summary>
    private IMethodSymbol? AsHelper(SyntaxNode function)
    {
        if (!_candidates.TryGetValue(function, out var method))
        {
            var file = detector.FileOf(function, cancellationToken);
            _candidates[function] = method = CanBeHelper(function, file) ? file.SymbolOfFunction(function) : null;
        }

        return method;
    }

    private bool CanBeHelper(SyntaxNode function, SourceFile file)
    {
        if (function is not MethodDeclarationSyntax || Saves.AnythingIn(function, file))
        {
            return false;
        }

        var changes = detector.Of(function, cancellationToken).InBody;
        var staysInMemory = changes.All(change => change.Medium is Medium.Memory or Medium.Context);
        return staysInMemory && !IsLookupThatAddsRows(function, changes) && !IsCovered(function);
    }

    // Its callers only ask for a row. That it makes one where there is none is its own doing.
    private static bool IsLookupThatAddsRows(SyntaxNode function, IReadOnlyList<Evidence> changes) =>
        MethodNames.IsLookup(FunctionSyntax.Identifier(function).ValueText)
        && changes.Any(change => change.Medium == Medium.Context);

    private bool IsCovered(SyntaxNode function) =>
        covers.Own(function, cancellationToken).Status != CoverageStatus.Missing;

    private bool IsAnsweredFor(Helper helper)
    {
        if (helper.HasTooManyCallers)
        {
            return false;
        }

        if (helper.Function is null || library.LeavesToReferrers(helper))
        {
            return true;
        }

        var isAlwaysCovered = helper.Calls.Count > 0 && helper.Calls.All(call => IsCovered(call.Caller));
        return isAlwaysCovered || helper.Calls.Any(call => call.Keeps);
    }
}
