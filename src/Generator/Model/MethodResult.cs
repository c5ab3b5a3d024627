namespace AuditGen.Generator.Model;

/// <summary>What a marked method returns.</summary>
/// <param name="Kind">How it arrives.</param>
/// <param name="ValueType">The type of the result, or of its task's.</param>
/// <param name="Judge">How the result shows a failure; null where it cannot.</param>
/// <param name="IsOnPage">Whether the receiver is a page model, whose model state counts.</param>
internal sealed record MethodResult(ResultKind Kind, string? ValueType, Judge? Judge, bool IsOnPage);
