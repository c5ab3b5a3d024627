using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>
/// Says that unmarked methods of the assembly use <see cref="CurrentAudit"/>, so that its callers follow their marked
/// calls.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class HelpersUseCurrentAuditAttribute : Attribute;
