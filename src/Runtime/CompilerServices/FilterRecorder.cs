using System.ComponentModel;

namespace AuditGen.CompilerServices;

/// <summary>Records a function that a framework calls by itself, for a filter that runs around that call.</summary>
/// <param name="begin">Begins the call from its arguments.</param>
/// <param name="judge">
/// Reads the outcome from the result and the controller or page. With null, it is a success.
/// </param>
/// <param name="withheldParameters">The names of the parameters that are left out of the record as secret.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FilterRecorder(
    Func<object?[], IAuditCall> begin,
    Func<object?, object?, AuditVerdict>? judge,
    params string[] withheldParameters
)
{
    /// <summary>The names of the parameters that are left out of the record as secret.</summary>
    public IReadOnlyList<string> WithheldParameters { get; } = withheldParameters;

    /// <summary>An argument as its parameter's type.</summary>
    /// <typeparam name="T">That type.</typeparam>
    /// <param name="argument">Null stands for the type's default.</param>
    public static T? As<T>(object? argument) => argument is null ? default : (T)argument;

    /// <summary>Begins the call, just before the framework makes it.</summary>
    /// <param name="arguments">One for each parameter. Null stands for the type's default.</param>
    public IAuditCall Begin(object?[] arguments) => begin(arguments);

    /// <summary>Reads the outcome. Never throws.</summary>
    /// <param name="result">What the function returned, or the action result that the framework made of it.</param>
    /// <param name="target">The controller or page model.</param>
    public AuditVerdict Judge(object? result, object? target) => AuditVerdict.Of(result, judge, target);
}
