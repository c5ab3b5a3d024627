using static AuditGen.Shared.Vocabulary.SecretWords;

namespace AuditGen.Shared.Vocabulary;

/// <summary>The words by which a logger, and what makes a value fit for one, are known.</summary>
internal static class LogWords
{
    public static readonly HashSet<string> Levels = Set(
        "trace verbose debug info information notice warn warning error exception critical fatal"
    );

    /// <summary>What else the name of a logger's method may be made of.</summary>
    public static readonly HashSet<string> Trimmings = Set("log write line format async message conditional");

    /// <summary>Last words of the name of a logger.</summary>
    public static readonly HashSet<string> Loggers = Set("log logging tracer tracing");

    /// <summary>What may follow "log" or "logging" in the name of a logger.</summary>
    public static readonly HashSet<string> LoggerRoles = Set(
        "service helper manager writer provider client facade adapter wrapper util utils utility extensions"
    );

    /// <summary>Words in the name of a method whose result does not give its input away.</summary>
    public static readonly HashSet<string> Sanitizing = Set(
        """
        mask masked redact redacted hash hashed digest fingerprint thumbprint sha sha1 sha256 sha384 sha512 md5 hmac
        encrypt protect obfuscate obscure censor scrub anonymize anonymise hide conceal cleanse
        """
    );

    /// <summary>Words in the name of a serializer's options, converter or resolver that leaves secrets out.</summary>
    public static readonly HashSet<string> MaskingOptions = Set(
        "mask masked masking redact redacted redacting redaction sensitive sanitize sanitized sanitizing obfuscate"
    );

    /// <summary>First words of such a method, as in <c>StripCredentials</c>.</summary>
    public static readonly HashSet<string> Removing = Set("remove strip without");

    /// <summary>Its last words.</summary>
    public static readonly HashSet<string> Removable = Set(
        "password passwords secret secrets credential credentials token tokens key keys info sensitive"
    );

    /// <summary>First words of a logger's method such as <c>AddEntry</c> or <c>InsertLog</c>.</summary>
    public static readonly HashSet<string> Adding = Set("add insert append");

    /// <summary>Words in a name or a path that make a file or a writer a log.</summary>
    public static readonly HashSet<string> Logs = Set("log logs logger logging logfile logpath logdir trace");

    /// <summary>Words before which those mean something else, as in <c>logIn</c> and <c>traceId</c>.</summary>
    public static readonly HashSet<string> NotAfterLog = Set("in on out off id identifier");

    /// <summary>How the methods of <c>File</c> start that write text.</summary>
    public static readonly string[] FileWriterPrefixes = [.. Set("AppendAll WriteAll")];

    /// <summary>The members of <c>Console</c> that give its output.</summary>
    public static readonly HashSet<string> ConsoleStreams = Set("Out Error OpenStandardOutput OpenStandardError");

    /// <summary>First words of a logger's method that looks after the log, and writes nothing to it.</summary>
    public static readonly HashSet<string> Managing = Set(
        """
        get find search read load set configure init initialize use open create register attach enable disable delete
        remove clear purge ignore exclude filter validate check
        """
    );

    /// <summary>Last words of a parameter or member that takes what an entry says.</summary>
    public static readonly HashSet<string> Messages = Set(
        """
        message messages msg text line format template args arguments parameters properties detail details description
        data content body entry info note comment reason exception ex error
        """
    );

    /// <summary>What may follow "log" in the name of a type that is one entry of it.</summary>
    public static readonly HashSet<string> Entries = Set("entry item record event message line");
}
