using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>
/// Put on the generated body of a declared event, so that other assemblies know that the method records itself.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class DeclaredEventAttribute : Attribute;
