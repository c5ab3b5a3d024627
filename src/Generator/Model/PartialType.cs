namespace AuditGen.Generator.Model;

/// <summary>What it takes to name a type, or to write another part of it.</summary>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Headers">Such as <c>partial class Users&lt;T&gt;</c>, outermost first.</param>
/// <param name="UnboundName">The name as <c>typeof</c> takes it.</param>
/// <param name="FileName">Unique among types, even on a file system that ignores case.</param>
internal sealed record PartialType(
    string? Namespace,
    EquatableArray<string> Headers,
    string UnboundName,
    string FileName
);
