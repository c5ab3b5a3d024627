using AuditGen.Shared;

namespace AuditGen.Analyzers.SecretsInLogs.Reporting;

/// <summary>The rules about secrets. A message of a leak takes the secret, the sink and the route.</summary>
internal static class SecretRules
{
    private const string Category = "Security";
    private const string ExposureTitle = "A secret may reach a log that is written elsewhere";

    public static readonly DiagnosticDescriptor InLog = new(
        DiagnosticIds.SecretInLog,
        "A secret reaches a log",
        "The secret '{0}' reaches {1}{2}. Leave it out or log a digest; if it is no secret, mark it [NotSensitive].",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        description: "Logs are copied, shipped and kept where credentials should not be. "
            + "Anyone who can read a logged password, token or key can use it.",
        helpLinkUri: HelpLinks.For(DiagnosticIds.SecretInLog)
    );

    public static readonly DiagnosticDescriptor InException = new(
        DiagnosticIds.SecretExposure,
        ExposureTitle,
        "The secret '{0}' is in the message of a thrown {1}{2}, and whoever catches that will log it. "
            + "Leave it out; if it is no secret, mark it [NotSensitive].",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        helpLinkUri: HelpLinks.For(DiagnosticIds.SecretExposure)
    );

    public static readonly DiagnosticDescriptor BySwitch = new(
        DiagnosticIds.SecretExposure,
        ExposureTitle,
        "{0} lets {1} into the log. Leave it off, or turn it on in development only.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        helpLinkUri: HelpLinks.For(DiagnosticIds.SecretExposure)
    );
}
