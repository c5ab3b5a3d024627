using System.Text.RegularExpressions;
using AuditGen.Analyzers.SecretsInLogs.Flow;

namespace AuditGen.Analyzers.SecretsInLogs.Sinks;

/// <summary>Works out how a logging call turns each argument into text.</summary>
internal static class MessageTemplates
{
    private static readonly Regex Hole = new(@"\{\{|\{(?<name>[@$]?\w[^{}:,]*)[^{}]*\}", RegexOptions.CultureInvariant);

    /// <summary>Whether the logger reads the members of that argument, as it does for <c>{@Name}</c>.</summary>
    public static bool Destructures(IMethodSymbol? method, IReadOnlyList<Operand> arguments, int index)
    {
        if (method is not null && MessageMethods.LoggerMessageOn(method) is { } attribute)
        {
            return arguments[index].Parameter is { } parameter && IsDestructuredBy(attribute, parameter);
        }

        var destructuresAll = arguments.Any(argument =>
            argument is { Parameter.Name: "destructureObjects", Constant: true }
        );
        return destructuresAll || DestructuresNext([.. arguments.Take(index).Select(argument => argument.Constant)]);
    }

    /// <summary>The same for the argument that follows these, of which the constant ones are given.</summary>
    public static bool DestructuresNext(List<object?> before)
    {
        var position = before.FindIndex(constant => constant is string text && text.Contains("{"));
        if (position < 0 || before[position] is not string template || !template.Contains("{@"))
        {
            return false;
        }

        return Holes(template).ElementAtOrDefault(before.Count - position - 1) is ['@', ..];
    }

    private static bool IsDestructuredBy(AttributeData loggerMessage, IParameterSymbol parameter)
    {
        if (parameter.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "LogPropertiesAttribute"))
        {
            return true;
        }

        return loggerMessage
            .ConstructorArguments.Concat(loggerMessage.NamedArguments.Select(argument => argument.Value))
            .Where(argument => argument.Kind == TypedConstantKind.Primitive)
            .SelectMany(argument => Holes(argument.Value as string ?? ""))
            .Contains("@" + parameter.Name, StringComparer.OrdinalIgnoreCase);
    }

    private static IEnumerable<string> Holes(string template) =>
        Hole.Matches(template).Cast<Match>().Select(match => match.Groups["name"].Value).Where(name => name.Length > 0);
}
