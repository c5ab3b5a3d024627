using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using AuditGen.AspNetCore.Endpoints;
using AuditGen.CompilerServices;
using AuditGen.Integrations;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AuditGen.AspNetCore.Requests;

/// <summary>A parameter or property that an endpoint's framework may fill from the route.</summary>
/// <param name="Name">Its name in the code.</param>
/// <param name="Owner">The method or type that declares it.</param>
/// <param name="Attributes">Its own attributes first, and then those of its type.</param>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "What is trimmed is not bound.")]
internal sealed record BoundValue(string Name, MemberInfo Owner, Attribute[] Attributes)
{
    /// <summary>
    /// Whether the generator left it out of its marked method's records, as it does for how a value is used.
    /// </summary>
    public bool IsWithheld { get; private init; }

    /// <summary>Null where no attribute says. The nearest one wins.</summary>
    public bool? IsMarkedSecret =>
        Attributes.Select(attribute => SecretAttributes.Judge([attribute])).FirstOrDefault(mark => mark is not null);

    /// <summary>The name of the route parameter that fills it.</summary>
    public string RouteName =>
        Attributes.Select(RouteNameIn).FirstOrDefault(name => !string.IsNullOrEmpty(name)) ?? Name;

    public static IEnumerable<BoundValue> AllOf(Endpoint endpoint)
    {
        var metadata = endpoint.Metadata;
        if (metadata.GetMetadata<ControllerActionDescriptor>() is { } action)
        {
            return ParametersOf(action.MethodInfo).Concat(PropertiesOf(action.ControllerTypeInfo));
        }

        if (metadata.GetMetadata<CompiledPageActionDescriptor>() is { } page)
        {
            var parameters = page.HandlerMethods.SelectMany(handler => ParametersOf(handler.MethodInfo));
            return parameters.Concat(PropertiesOf(page.HandlerTypeInfo));
        }

        if (metadata.GetMetadata<ComponentTypeMetadata>() is { } component)
        {
            return PropertiesOf(component.Type);
        }

        var withheld = metadata.GetMetadata<FilterRecorder>()?.WithheldParameters ?? [];
        return metadata.GetMetadata<MethodInfo>() is { } handler ? ParametersOf(handler, withheld) : [];
    }

    private static string? RouteNameIn(Attribute attribute) =>
        (attribute as IFromRouteMetadata)?.Name ?? (attribute as IModelNameProvider)?.Name;

    private static IEnumerable<BoundValue> ParametersOf(MethodInfo action) =>
        ParametersOf(action, MarkedEndpoint.Of(action)?.WithheldParameters ?? []);

    private static IEnumerable<BoundValue> ParametersOf(MethodInfo method, IReadOnlyList<string> withheld)
    {
        foreach (var parameter in method.GetParameters())
        {
            var name = parameter.Name ?? "";
            yield return new BoundValue(name, method, AttributesOf(parameter)) { IsWithheld = withheld.Contains(name) };

            // A model's properties are bound from the route too.
            foreach (var property in PropertiesOf(parameter.ParameterType))
            {
                yield return property;
            }
        }
    }

    private static IEnumerable<BoundValue> PropertiesOf(Type type)
    {
        // On a record's positional parameter, an attribute lands on the parameter unless it says "property:".
        var positional = type.GetConstructors().SelectMany(constructor => constructor.GetParameters()).ToArray();
        foreach (var property in type.GetProperties(BindingFlags.Public | BindingFlags.Instance))
        {
            var parameters = positional.Where(parameter =>
                property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase)
            );
            yield return new BoundValue(
                property.Name,
                type,
                [
                    .. Attribute.GetCustomAttributes(property),
                    .. parameters.SelectMany(AttributesOf),
                    .. Attribute.GetCustomAttributes(property.PropertyType),
                    .. type.GetCustomAttributes<SensitiveAttribute>(),
                ]
            );
        }
    }

    private static Attribute[] AttributesOf(ParameterInfo parameter)
    {
        var type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        return [.. Attribute.GetCustomAttributes(parameter), .. Attribute.GetCustomAttributes(type)];
    }
}
