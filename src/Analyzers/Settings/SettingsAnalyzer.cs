using AuditGen.Analyzers.SecretsInLogs;
using AuditGen.Analyzers.UnauditedChanges;
using AuditGen.Shared;
using AuditGen.Shared.Results;
using AuditGen.Shared.Settings;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Settings;

/// <summary>
/// AUDIT012: a setting that is silently ignored would leave a team believing in a check that it does not have.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SettingsAnalyzer : DiagnosticAnalyzer
{
    private const string Prefix = "auditgen";

    private static readonly ImmutableArray<ListSetting> Known =
    [
        .. LogSettings.All,
        .. ChangeSettings.All,
        .. ResultSettings.All,
    ];

    private static readonly DiagnosticDescriptor Rule = Descriptors.Create(
        DiagnosticIds.InvalidSetting,
        DiagnosticSeverity.Warning,
        "A setting cannot be understood",
        "The .editorconfig setting '{0}' {1}",
        description: "AuditGen ignores a key that it does not know and an entry that it cannot read, "
            + "so the check that they were meant to change stays as it was.",
        customTags: WellKnownDiagnosticTags.CompilationEnd
    );

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rule];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationAction(Analyze);
    }

    private static void Analyze(CompilationAnalysisContext context)
    {
        var provider = context.Options.AnalyzerConfigOptionsProvider;
        var options = context
            .Compilation.SyntaxTrees.Select(provider.GetOptions)
            .Prepend(provider.GlobalOptions)
            .Distinct()
            .ToList();

        // Each file may have options of its own, with much the same hundreds of keys.
        var unknownKeys = options
            .SelectMany(KeysOf)
            .Distinct()
            .Where(IsUnknown)
            .OrderBy(key => key, StringComparer.Ordinal);
        var faults = options.SelectMany(InvalidEntriesIn).Distinct().Concat(unknownKeys.Select(FaultOfUnknown));
        foreach (var (key, fault) in faults)
        {
            // An analyzer is given the values of an .editorconfig, but not the place where they were written.
            context.ReportDiagnostic(Diagnostic.Create(Rule, Location.None, key, fault));
        }
    }

    private static IEnumerable<(string Key, string Fault)> InvalidEntriesIn(AnalyzerConfigOptions options) =>
        from setting in Known
        from entry in setting.ReadInvalid(options)
        select (setting.Key, $"has the entry '{entry}', which is ignored. Each entry must be {setting.Expected}.");

    private static (string Key, string Fault) FaultOfUnknown(string key) =>
        (key, $"does not exist and is ignored. The nearest is '{NearestTo(key)}'.");

    private static string NearestTo(string key) => Known.OrderBy(setting => Distance(key, setting.Key)).First().Key;

    private static bool IsUnknown(string key) =>
        key.Replace("_", "").Replace("-", "").StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)
        && !Known.Any(setting => AnalyzerConfigOptions.KeyComparer.Equals(setting.Key, key));

    private static IEnumerable<string> KeysOf(AnalyzerConfigOptions options)
    {
        try
        {
            return [.. options.Keys];
        }
        catch (NotImplementedException)
        {
            // Listing its keys is optional for a host.
            return [];
        }
    }

    /// <summary>How many characters must be added, removed or replaced to turn one text into the other.</summary>
    private static int Distance(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var character in from)
        {
            var diagonal = row[0]++;
            for (var index = 1; index <= to.Length; index++)
            {
                var byAddingOrRemoving = Math.Min(row[index], row[index - 1]) + 1;
                var byReplacing = diagonal + (character == to[index - 1] ? 0 : 1);
                diagonal = row[index];
                row[index] = Math.Min(byAddingOrRemoving, byReplacing);
            }
        }

        return row[to.Length];
    }
}
