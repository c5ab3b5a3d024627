namespace System.Runtime.CompilerServices;

/// <summary>
/// The runtime knows this attribute by its name, and lets an assembly that has it use another's internal types.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
internal sealed class IgnoresAccessChecksToAttribute(string assemblyName) : Attribute
{
    public string AssemblyName { get; } = assemblyName;
}
