using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Results;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.ThinRecords;

/// <summary>AUDIT020: a refusal that the record would call a success.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HiddenRefusalAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = Descriptors.Create(
        DiagnosticIds.HiddenRefusal,
        DiagnosticSeverity.Warning,
        "A refusal would be recorded as a success",
        "'{0}' would be recorded as a success {1}. {2}.",
        description: "A call is recorded as a failure if it throws, calls CurrentAudit.Fail, "
            + "or returns a result that is known to mean failure. "
            + "Any other way of refusing leaves a record of a change that never happened."
    );

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rule];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        MarkedBody.RegisterAction(context, Analyze);
    }

    private static void Analyze(MarkedBody marked)
    {
        var refusals = Find(marked).GroupBy(refusal => refusal.Location).Select(same => same.First());
        foreach (var (location, cause, remedy, repair) in refusals)
        {
            marked.Context.ReportDiagnostic(
                Repair.Report(Rule, location, repair, marked.Method.ShortName(), cause, remedy)
            );
        }
    }

    private static IEnumerable<HiddenRefusal> Find(MarkedBody marked)
    {
        // With WhenChanged, a call that changes nothing writes no record at all.
        if (EventMark.From(marked.Mark).WhenChanged)
        {
            return [];
        }

        var exits = new Exits(marked, ResultSettings.For(marked.Options));
        var tellings = new Tellings(marked);
        var endings = new Endings(marked, exits, tellings);
        return
        [
            .. new EarlyReturns(exits, tellings).Find(),
            .. new SwallowedExceptions(marked, exits, tellings, endings).Find(),
            .. new SkippedWork(marked, endings).Find(),
            .. FindUnread(marked, exits, tellings),
        ];
    }

    private static List<HiddenRefusal> FindUnread(MarkedBody marked, Exits exits, Tellings tellings)
    {
        if (exits.Type is not { } type || exits.Settings.Fails(type.WithoutNullable()) is not null)
        {
            return [];
        }

        List<HiddenRefusal> found =
        [
            .. UndecidedResults.Find(marked, type.WithoutNullable(), exits.Shape),
            .. new NullResults(marked, exits, tellings).Find(type),
            .. new LazyResults(marked, exits).Find(),
        ];

        // A method that reports its failures itself needs no reading.
        return found.Count > 0 && tellings.AreAnywhere() ? [] : found;
    }
}
