using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>
/// Tells the projects that reference a library which parameters of its methods reach a log or the result.
/// </summary>
/// <param name="flows">One for each parameter and place that it reaches.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class)]
public sealed class ParameterFlowsAttribute(params string[] flows) : Attribute
{
    /// <summary>One for each parameter and place that it reaches.</summary>
    public IReadOnlyList<string> Flows { get; } = flows;
}
