using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>
/// Records an MVC action or Razor Pages handler, which the framework calls by reflection. The generator derives one
/// for each and puts it on the assembly that declares the method, where AuditGen.AspNetCore finds it.
/// </summary>
/// <param name="declaringType">The type that declares the method.</param>
/// <param name="methodName">The method's name.</param>
/// <param name="parameterTypes">The types of its parameters.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public abstract class EndpointRecorderAttribute(Type declaringType, string methodName, params Type[] parameterTypes)
    : Attribute
{
    /// <summary>The type that declares the method.</summary>
    public Type DeclaringType { get; } = declaringType;

    /// <summary>The method's name.</summary>
    public string MethodName { get; } = methodName;

    /// <summary>The types of its parameters.</summary>
    public IReadOnlyList<Type> ParameterTypes { get; } = parameterTypes;

    /// <summary>The names of the parameters that are left out of the record as secret.</summary>
    public virtual IReadOnlyList<string> WithheldParameters => [];

    /// <summary>Begins the call, just before the framework makes it.</summary>
    /// <param name="arguments">One for each parameter. Null stands for the type's default.</param>
    public abstract IAuditCall Begin(object?[] arguments);

    /// <summary>Reads the outcome. Throws if a getter of the result does.</summary>
    /// <param name="result">
    /// The <c>IActionResult</c> that the framework made of the return value, or the <c>IResult</c> that the method
    /// returned.
    /// </param>
    /// <param name="target">The controller or page model.</param>
    public abstract AuditVerdict Judge(object? result, object? target);
}
