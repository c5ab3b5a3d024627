using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Values;

namespace AuditGen.Analyzers.SecretsInLogs.Reporting;

/// <summary>
/// The diagnostic for a leak. Its additional location is the source, or the argument itself where the source is in a
/// library.
/// </summary>
internal static class LeakReport
{
    /// <summary>The property that holds the secret's name.</summary>
    public const string SecretProperty = "Secret";

    /// <summary>
    /// The property that holds what the secret passed through, in order, joined by <see cref="StepSeparator"/>. Empty
    /// for the bare value.
    /// </summary>
    public const string RouteProperty = "Route";

    /// <summary>The property that holds the name of the call or record that writes it.</summary>
    public const string SinkProperty = "Sink";

    public const string StepSeparator = " -> ";

    public static Diagnostic Create(
        DiagnosticDescriptor rule,
        Leak leak,
        HashSet<SyntaxNode> tainted,
        Compilation compilation
    )
    {
        var secret = leak.Taint.Secret!;
        var route = string.Join(StepSeparator, leak.Taint.Route);
        var properties = ImmutableDictionary<string, string?>
            .Empty.Add(SecretProperty, secret.Name)
            .Add(RouteProperty, route)
            .Add(SinkProperty, leak.Sink.Name)
            .Add(SecretParts.Property, leak.Sink.NeedsValue ? null : SecretParts.Encode(leak.Argument, tainted));
        var location = leak.Argument.GetLocation();

        // In an editor a member of a referenced project has a source location too, which a diagnostic may not point at.
        var source =
            secret.Source.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree) ? secret.Source : location;
        return Diagnostic.Create(rule, location, [source], properties, ArgumentsOf(secret, leak.Sink, route));
    }

    private static object[] ArgumentsOf(Secret secret, Sink sink, string route)
    {
        var through = route.Length == 0 ? "" : " through " + route;
        return sink.Kind == SinkKind.AuditValue
            ?
            [
                secret.Name,
                $"It reaches {sink.Name}{through}. Leave it out; if it is no secret, mark it [NotSensitive]",
            ]
            : [secret.Name, sink.Name, through];
    }
}
