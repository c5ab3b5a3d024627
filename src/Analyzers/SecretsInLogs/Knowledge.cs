using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Libraries;
using AuditGen.Analyzers.SecretsInLogs.Screens;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.SecretsInLogs;

/// <summary>
/// What has been learnt about one compilation under one set of settings. Every part is filled on demand and is safe to
/// share.
/// </summary>
internal sealed class Knowledge
{
    public Knowledge(Compilation compilation, AnalyzerConfigOptions options, SearchMode mode)
    {
        var classifier = SecretClassifier.For(options);

        Code = new ProjectCode(compilation);
        Symbols = new SecretSymbols(classifier, Code, mode.Threshold);
        Wrappers = new SecretWrappers(classifier.Names, Symbols);
        Suppliers = new SecretSuppliers(classifier.Names, Symbols);
        Keys = new SecretKeys(classifier.Names);
        Dumps = new Dumps(Keys, new SecretQueries(classifier.Names, compilation));
        CallSources = new CallSources(classifier.Names, Symbols, Dumps, Code);
        UnseenCallers = new UnseenCallers(this, compilation);
        Libraries = new LibraryFlows(compilation, Symbols);
        Screen = new BodyScreen(this);
        Objects = new SecretHolders(this);
        Hints = new SecretHints(this, mode.IsScreened);
        Sinks = new LogSinks(Code, new(LogSettings.Sinks.Read(options)), new(LogSettings.NotSinks.Read(options)));
        Records = new RecordSinks(compilation, classifier, Code);
        Sanitizers = new Sanitizers(
            new(LogSettings.Sanitizers.Read(options)),
            new(LogSettings.NotSanitizers.Read(options))
        );
        Summaries = new Summaries(this);
    }

    public ProjectCode Code { get; }

    public SecretSymbols Symbols { get; }

    public SecretWrappers Wrappers { get; }

    public SecretSuppliers Suppliers { get; }

    public SecretKeys Keys { get; }

    public Dumps Dumps { get; }

    public CallSources CallSources { get; }

    public UnseenCallers UnseenCallers { get; }

    public LibraryFlows Libraries { get; }

    public BodyScreen Screen { get; }

    public SecretHolders Objects { get; }

    public SecretHints Hints { get; }

    public LogSinks Sinks { get; }

    public RecordSinks Records { get; }

    public Sanitizers Sanitizers { get; }

    public Summaries Summaries { get; }

    /// <summary>
    /// Whether there may be a summary of the method: a body in the project, or what a library has published.
    /// </summary>
    public bool IsFollowed(IMethodSymbol method) =>
        Code.Declares(method) || ProjectCode.IsOpen(method) || Libraries.Contains(method);
}
