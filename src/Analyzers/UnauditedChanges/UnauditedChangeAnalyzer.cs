using AuditGen.Analyzers.UnauditedChanges.Advice;
using AuditGen.Shared;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>
/// AUDIT002 and AUDIT018: a method changes a role, a password or other account security, and is not audited.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnauditedChangeAnalyzer : DiagnosticAnalyzer
{
    private const string Message = "{0} {1} without an audit record: it {2}. {3}.";

    private static readonly DiagnosticDescriptor RoleOrPassword = new(
        DiagnosticIds.UnauditedChange,
        "A role or password changes without an audit record",
        Message,
        "Security",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "Whoever investigates an incident needs to know who was given which access, and when. "
            + "One mark anywhere in a change's call chain records it.",
        HelpLinks.For(DiagnosticIds.UnauditedChange)
    );

    private static readonly DiagnosticDescriptor OtherSecurity = new(
        DiagnosticIds.UnauditedAccountChange,
        "An account's security changes without an audit record",
        Message,
        "Security",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "An intruder keeps an account by changing its second factor, keys or e-mail address, "
            + "and an investigation needs to see that.",
        HelpLinks.For(DiagnosticIds.UnauditedAccountChange)
    );

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [RoleOrPassword, OtherSecurity];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(UserCode.AnalysisFlags);
        context.RegisterCompilationStartAction(start =>
        {
            if (!start.Compilation.IsTestProject(start.Options))
            {
                var analysis = new ChangeAnalysis(start.Compilation, start.Options.AnalyzerConfigOptionsProvider);
                start.RegisterSemanticModelAction(file => Analyze(file, analysis));
            }
        });
    }

    private static void Analyze(SemanticModelAnalysisContext context, ChangeAnalysis analysis)
    {
        foreach (var mutator in analysis.UnmarkedMutatorsOf(context.SemanticModel, context.CancellationToken))
        {
            if (NeedsMark(mutator, analysis.Observers))
            {
                context.ReportDiagnostic(Finding(mutator, analysis, context.CancellationToken));
            }
        }
    }

    // What Identity or EF Core sees gets a record of its own, which is enough for advice.
    private static bool NeedsMark(Mutator mutator, Observers observers) =>
        mutator.Coverage.Status == CoverageStatus.Missing
        && (mutator.ChangesRoleOrPassword || !mutator.Evidence.All(observers.MaySee));

    private static Diagnostic Finding(Mutator mutator, ChangeAnalysis analysis, CancellationToken cancellationToken)
    {
        var mark = SuggestedMark.For(mutator, analysis, cancellationToken);
        var isRazor = analysis.UserCode.IsRazor(mutator.Function.SyntaxTree, cancellationToken);
        return Diagnostic.Create(
            mutator.ChangesRoleOrPassword ? RoleOrPassword : OtherSecurity,
            mutator.Location,
            mutator.Evidence.Select(change => change.Location).Distinct(),
            mutator.Name,
            Wording.Deeds(mark.Changes),
            Wording.Reasons(mark.Changes, mutator.Location),
            WayOut(mutator.Function, mark, isRazor)
        );
    }

    private static string WayOut(SyntaxNode function, SuggestedMark mark, bool isRazor)
    {
        var declaredEvent =
            $"call a declared event after the change ([AuditEvent(\"{mark.Event}\")] on a partial void method";
        if (isRazor)
        {
            return $"A mark cannot record in a Razor file, so {declaredEvent} in a .cs file), "
                + "or move the change to a marked service and call that through its interface";
        }

        if (function is GlobalStatementSyntax or ConstructorDeclarationSyntax)
        {
            return $"Move the change to a marked method, or {declaredEvent})";
        }

        var report = mark.Unobserved.Count > 0 ? " and call CurrentAudit.AddChange after the change" : "";
        return $"Mark it [{mark.Attribute}]{report}, or [AuditExempt(\"reason\")] if it needs no record";
    }
}
