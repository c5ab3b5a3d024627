using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Helpers;

/// <summary>
/// Which object a helper changes. A value of zero or more is the position of the parameter that brings it.
/// </summary>
internal enum Operand
{
    /// <summary>One that the helper loads or holds itself, and that a later commit stores.</summary>
    Held = -3,

    /// <summary>One that it makes and returns.</summary>
    Made = -2,

    This = -1,
}

/// <summary>A change that a helper makes in memory, and leaves to its callers to keep.</summary>
/// <param name="Kind">What is changed.</param>
/// <param name="Operand">On which object.</param>
/// <param name="IsConditional">Whether it happens in one branch only.</param>
/// <param name="IsObservable">See <see cref="Evidence.IsObservable"/>.</param>
/// <param name="Text">The evidence where the change is made: "writes User.Role".</param>
internal sealed record HelperChange(
    ChangeKind Kind,
    Operand Operand,
    bool IsConditional,
    bool IsObservable,
    string Text
);
