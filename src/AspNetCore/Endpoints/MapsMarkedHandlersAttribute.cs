using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>
/// Says that the assembly maps marked handlers, so that its host gets an audit file even without <c>AddAuditGen</c>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class MapsMarkedHandlersAttribute : Attribute;
