using static AuditGen.Shared.Vocabulary.SecretWords;

namespace AuditGen.Shared.Vocabulary;

internal enum LogSwitchKind
{
    /// <summary>A property or method that lets secrets through when it is true.</summary>
    Shows,

    /// <summary>One that does when it is false.</summary>
    Hides,

    /// <summary>A list of the headers or parameters whose values are written.</summary>
    AllowList,

    /// <summary>A member of a flags enum.</summary>
    Field,

    /// <summary><c>AppContext.SetSwitch</c>.</summary>
    Context,
}

/// <summary>A library's setting that can let secrets into the log.</summary>
/// <param name="Owner">A part of the name of its type.</param>
/// <param name="Member">Its name.</param>
/// <param name="Kind">How it is set.</param>
/// <param name="Lets">What it lets in, for the message.</param>
internal sealed record LogSwitch(string Owner, string Member, LogSwitchKind Kind, string Lets = "");

internal static class LogSwitchNames
{
    private const string Parameters = "the values of SQL parameters, password hashes and tokens among them,";
    private const string Headers = "every header's value, Authorization among them,";

    public static readonly Dictionary<string, LogSwitch> ByMember = new LogSwitch[]
    {
        new("DbContextOptionsBuilder", "EnableSensitiveDataLogging", LogSwitchKind.Shows, Parameters),
        new("Npgsql", "EnableParameterLogging", LogSwitchKind.Shows, Parameters),
        new("IdentityModelEventSource", "LogCompleteSecurityArtifact", LogSwitchKind.Shows, "whole tokens"),
        new("DiagnosticsOptions", "IsLoggingContentEnabled", LogSwitchKind.Shows, "the bodies of requests and replies"),
        new("HttpClientBuilderExtensions", "RedactLoggedHeaders", LogSwitchKind.Hides, Headers),
        new("HttpClientFactoryOptions", "ShouldRedactHeaderValue", LogSwitchKind.Hides, Headers),
        new("ProtocolLogger", "RedactSecrets", LogSwitchKind.Hides, "mail passwords"),
        new("HttpLoggingOptions", "RequestHeaders", LogSwitchKind.AllowList),
        new("HttpLoggingOptions", "ResponseHeaders", LogSwitchKind.AllowList),
        new("W3CLoggerOptions", "AdditionalRequestHeaders", LogSwitchKind.AllowList),
        new("DiagnosticsOptions", "LoggedHeaderNames", LogSwitchKind.AllowList),
        new("DiagnosticsOptions", "LoggedQueryParameters", LogSwitchKind.AllowList),
        new("W3CLoggingFields", "Cookie", LogSwitchKind.Field, "sign-in cookies"),
        new("AppContext", "SetSwitch", LogSwitchKind.Context),
    }.ToDictionary(known => known.Member);

    /// <summary>The switches of <c>AppContext</c>, and what each lets in.</summary>
    public static readonly Dictionary<string, string> ContextSwitches = new()
    {
        ["System.Net.Http.DisableUriRedaction"] = "the query of every outgoing request, keys and tokens included,",
    };

    /// <summary>A file that sets a switch has one of these in its text.</summary>
    public static readonly string[] Mentions =
    [
        .. ByMember.Values.Select(known => known.Kind == LogSwitchKind.Field ? known.Owner : known.Member),
    ];

    /// <summary>Words of a condition or a method that is about where the program runs.</summary>
    public static readonly HashSet<string> Environments = Set(
        "development dev debug debugger production environment env design"
    );
}
