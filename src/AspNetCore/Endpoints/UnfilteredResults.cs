using System.Reflection;

namespace AuditGen.AspNetCore.Endpoints;

/// <summary>
/// Behind a filter the framework forgets a handler's result type, and writes text and null differently.
/// Where the recording filter is the only one, this makes up for that.
/// </summary>
internal sealed class UnfilteredResults(MethodInfo handler)
{
    private readonly Type _type = Awaited(handler.ReturnType);

    public object Restore(object? result, HttpResponse response)
    {
        if (result is string)
        {
            response.ContentType ??= "text/plain; charset=utf-8";
        }

        if (result is not null)
        {
            return result;
        }

        return _type == typeof(string) || _type.IsAssignableTo(typeof(IResult))
            ? throw new InvalidOperationException($"The {_type.Name} that the endpoint returns must not be null.")
            : Results.Text("null", "application/json; charset=utf-8");
    }

    private static Type Awaited(Type type) =>
        type.IsMadeFrom(typeof(Task<>)) || type.IsMadeFrom(typeof(ValueTask<>)) ? type.GenericTypeArguments[0] : type;
}
