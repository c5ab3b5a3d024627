using System.Globalization;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Marks;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>
/// A method as syntax can name it. Overloads with as many parameters, and types of one name, share a key.
/// </summary>
/// <param name="Type">The type's simple name.</param>
/// <param name="Name">The method's name.</param>
/// <param name="Count">How many parameters it has, or how many arguments a call gives.</param>
internal readonly record struct MethodKey(string Type, string Name, int Count)
{
    /// <summary>Stands for the type of an extension method, which a call does not name.</summary>
    public const string Extension = "this";
}

/// <summary>One thing that a library's method does with a parameter.</summary>
/// <param name="Method">The method.</param>
/// <param name="Ordinal">The parameter.</param>
/// <param name="Rendering">How an object is turned into text on the way, if it is.</param>
/// <param name="Sink">The log call that it reaches, or null for the method's result.</param>
/// <param name="Member">The member of the parameter that it does that with, or null for all of it.</param>
internal sealed record PublishedFlow(MethodKey Method, int Ordinal, Rendering Rendering, string? Sink, string? Member)
{
    /// <summary>
    /// The generated class that carries a library's flows. On the assembly, a change to them would stop hot reload.
    /// </summary>
    public const string Holder = "AuditGen.Generated.ParameterFlows";

    private const string Result = "return";

    /// <summary>The flows of the assembly, as they were written.</summary>
    public static IEnumerable<string> LinesOf(IAssemblySymbol assembly)
    {
        var holder = ProjectCode.UsesAuditGen(assembly) ? assembly.GetTypeByMetadataName(Holder) : null;
        return
            holder?.GetAttributes().Find("AuditGen.CompilerServices", "ParameterFlowsAttribute")
                is { ConstructorArguments: [{ Kind: TypedConstantKind.Array, IsNull: false } lines] }
            ? lines.Values.Select(line => line.Value).OfType<string>()
            : [];
    }

    /// <summary>The flows among the lines. One that another version wrote in another form is skipped.</summary>
    public static IEnumerable<PublishedFlow> Parse(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            if (
                line.Split(' ').ToImmutableArray()
                is not [var type, var name, var count, var ordinal, var rendering, var sink, .. { Length: < 2 } member]
            )
            {
                continue;
            }

            if (
                Number(count) is { } parameters
                && Number(ordinal) is { } position
                && Enum.TryParse(rendering, out Rendering shown)
            )
            {
                yield return new(
                    new(type, name, parameters),
                    position,
                    shown,
                    sink == Result ? null : sink,
                    member.FirstOrDefault()
                );
            }
        }
    }

    public string ToLine() =>
        FormattableString
            .Invariant($"{Method.Type} {Method.Name} {Method.Count} {Ordinal} {Rendering} {Sink ?? Result} {Member}")
            .TrimEnd();

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
