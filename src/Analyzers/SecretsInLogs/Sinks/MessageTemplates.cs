using System.Text.RegularExpressions;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>Works out how a logging call turns each argument into text.</summary>
internal static class MessageTemplates
{
    private static readonly Regex Hole = new(@"\{\{|\{(?<name>[@$]?\w[^{}:,]*)[^{}]*\}", RegexOptions.CultureInvariant);

    public static Rendering RenderingOf(IMethodSymbol? method, IReadOnlyList<Operand> arguments, int index)
    {
        var isDestructured =
            method is not null && MessageMethods.LoggerMessageOn(method) is { } attribute
                ? IsDestructuredBy(attribute, arguments[index].Parameter)
                : IsDestructuredByTemplate(arguments, index)
                    || arguments.Any(argument => argument is { Parameter.Name: "destructureObjects", Constant: true });
        return isDestructured ? Rendering.Destructured : Rendering.Text;
    }

    private static bool IsDestructuredBy(AttributeData loggerMessage, IParameterSymbol? parameter) =>
        parameter is not null
        && (
            parameter.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "LogPropertiesAttribute")
            || loggerMessage
                .ConstructorArguments.Concat(loggerMessage.NamedArguments.Select(argument => argument.Value))
                .Any(argument =>
                    argument is { Kind: TypedConstantKind.Primitive, Value: string template }
                    && Holes(template).Contains("@" + parameter.Name, StringComparer.OrdinalIgnoreCase)
                )
        );

    private static bool IsDestructuredByTemplate(IReadOnlyList<Operand> arguments, int index)
    {
        for (var position = 0; position < index; position++)
        {
            if (arguments[position].Constant is string template && template.Contains("{"))
            {
                return template.Contains("{@") && Holes(template).ElementAtOrDefault(index - position - 1) is ['@', ..];
            }
        }

        return false;
    }

    private static IEnumerable<string> Holes(string template) =>
        Hole.Matches(template).Cast<Match>().Select(match => match.Groups["name"].Value).Where(name => name.Length > 0);
}
