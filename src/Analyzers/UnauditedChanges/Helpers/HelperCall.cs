using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Helpers;

/// <summary>What a call of a helper means for the function that makes it.</summary>
/// <param name="Caller">That function.</param>
/// <param name="Evidence">The helper's change, as the caller's.</param>
/// <param name="Passed">The change as the caller would pass it on, were it a helper too.</param>
/// <param name="Keeps">Whether the caller saves the change, or loaded the object and so answers for it.</param>
internal sealed record HelperCall(SyntaxNode Caller, Evidence Evidence, HelperChange Passed, bool Keeps)
{
    /// <summary>
    /// Whether the change is the caller's. An object that it only builds is no change until someone stores it, and a
    /// store of Identity's works for whoever calls the manager.
    /// </summary>
    public bool Counts => (Keeps || Passed.Operand != Operand.Made) && !IsInStoreOfIdentity;

    private bool IsInStoreOfIdentity { get; init; }

    /// <summary>Null where the call is part of constructing, loading or showing an object.</summary>
    public static HelperCall? Read(ExpressionSyntax use, HelperChange change, SourceFile file)
    {
        if (FunctionSyntax.Enclosing(use) is not { } caller || file.SymbolOfFunction(caller) is not { } method)
        {
            return null;
        }

        if (change.Kind == ChangeKind.Lock && Bookkeeping.LiftsExpiredLock(use))
        {
            return null;
        }

        var operand = OperandAt(use, change.Operand, method, file);
        if (
            Storage.OnlyReads(use)
            && change.Operand >= Operand.This
            && operand != Operand.Made
            && !IsPreparing(operand, caller)
        )
        {
            return null;
        }

        if (operand == Operand.This && Storage.BuildsObject(caller))
        {
            return null;
        }

        var evidence = new Evidence(change.Kind, $"calls {NameOf(use, file)}, which {change.Text}", use, Medium.Memory)
        {
            IsConditionalWithin = change.IsConditional,
            IsObservable = change.IsObservable,
        };
        var passed = change with { Operand = operand, IsConditional = evidence.IsConditional };
        return Managers.Run(method)
            ? new(caller, evidence, passed, Keeps: true) { IsInStoreOfIdentity = true }
            : new(caller, evidence, passed, IsKept(use, change.Operand, operand, file));
    }

    // A method such as PrepareNewPassword(user) hands its caller's object on, whatever its verb says.
    private static bool IsPreparing(Operand operand, SyntaxNode caller) =>
        operand >= 0 && Stems.Access.AreIn(FunctionSyntax.Identifier(caller).ValueText);

    private static string NameOf(ExpressionSyntax use, SourceFile file) =>
        file.SymbolOf(use)?.ContainingType is { Name.Length: > 0 } type ? $"{type.Name}.{use.Name()}" : use.Name();

    private static Operand OperandAt(ExpressionSyntax use, Operand inHelper, IMethodSymbol caller, SourceFile file)
    {
        if (inHelper < Operand.This)
        {
            return inHelper;
        }

        if (use is InvocationExpressionSyntax call && file.SymbolOf(call) is IMethodSymbol called)
        {
            return Operands.Of(Operands.GivenAs(inHelper, call, called), caller, file);
        }

        // As a delegate it is given the elements of a sequence: users.ForEach(Promote).
        var sequence = (use.Parent?.Parent?.Parent as InvocationExpressionSyntax)?.Receiver();
        return sequence is null ? Operand.Held : Operands.Of(sequence, caller, file);
    }

    private static bool IsKept(ExpressionSyntax use, Operand inHelper, Operand inCaller, SourceFile file)
    {
        if (inHelper == Operand.Held)
        {
            return Saves.PendingAfter(use, file);
        }

        return inCaller == Operand.Held || Saves.AnythingAfter(use, file);
    }
}
