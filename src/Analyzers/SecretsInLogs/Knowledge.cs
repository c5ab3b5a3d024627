using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Screens;
using AuditGen.Analyzers.SecretsInLogs.Sinks;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.SecretsInLogs;

/// <summary>What has been learnt about one compilation under one set of settings. Every part is filled on demand and is safe to share.</summary>
internal sealed class Knowledge
{
    public Knowledge(Compilation compilation, AnalyzerConfigOptions options, bool isScreened)
    {
        var classifier = SecretClassifier.For(options);
        Classifier = classifier;
        Code = new ProjectCode(compilation);
        Symbols = new SecretSymbols(classifier, Code);
        Wrappers = new SecretWrappers(classifier.Names, Symbols);
        Suppliers = new SecretSuppliers(classifier.Names, Symbols);
        Keys = new SecretKeys(classifier.Names);
        Objects = new SecretHolders(this);
        Hints = new SecretHints(this, isScreened);
        Sinks = new LogSinks(Code, new(LogSettings.Sinks.Read(options)), new(LogSettings.NotSinks.Read(options)));
        Records = new RecordSinks(compilation, classifier, Code);
        Sanitizers = new Sanitizers(
            new(LogSettings.Sanitizers.Read(options)),
            new(LogSettings.NotSanitizers.Read(options))
        );
        Summaries = new Summaries(this);
    }

    public SecretClassifier Classifier { get; }

    public ProjectCode Code { get; }

    public SecretSymbols Symbols { get; }

    public SecretWrappers Wrappers { get; }

    public SecretSuppliers Suppliers { get; }

    public SecretKeys Keys { get; }

    public SecretHolders Objects { get; }

    public SecretHints Hints { get; }

    public LogSinks Sinks { get; }

    public RecordSinks Records { get; }

    public Sanitizers Sanitizers { get; }

    public Summaries Summaries { get; }
}
