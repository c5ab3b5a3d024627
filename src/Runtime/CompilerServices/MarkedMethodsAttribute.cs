using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>
/// Lists a type's marked methods, so that a project that calls them finds them without searching the assembly.
/// </summary>
/// <param name="type">The type that declares them.</param>
/// <param name="names">Their names.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class MarkedMethodsAttribute(Type type, params string[] names) : Attribute
{
    /// <summary>The type that declares them.</summary>
    public Type Type { get; } = type;

    /// <summary>Their names.</summary>
    public IReadOnlyList<string> Names { get; } = names;
}
