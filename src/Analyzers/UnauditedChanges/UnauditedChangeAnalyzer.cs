using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>AUDIT002: a method changes a role or password and is not audited.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnauditedChangeAnalyzer : DiagnosticAnalyzer
{
    /// <summary>The property that holds the event name that suits the change.</summary>
    internal const string EventProperty = "Event";

    /// <summary>The property that is there when any of the function's changes is to a password.</summary>
    internal const string PasswordProperty = "ChangesPassword";

    private static readonly DiagnosticDescriptor Rule = new(
        DiagnosticIds.UnauditedChange,
        "A role or password changes without an audit record",
        "{0} changes a {1} without an audit record: it {2}. {3}.",
        "Security",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "Whoever investigates an incident needs to know who was given which access, and when. One mark anywhere in a change's call chain records it.",
        HelpLinks.For(DiagnosticIds.UnauditedChange)
    );

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rule];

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
        foreach (var mutator in analysis.MutatorsOf(context.SemanticModel, context.CancellationToken))
        {
            if (mutator.Coverage.Status == CoverageStatus.Missing)
            {
                context.ReportDiagnostic(
                    Finding(
                        mutator,
                        analysis.UserCode.IsRazor(context.SemanticModel.SyntaxTree, context.CancellationToken)
                    )
                );
            }
        }
    }

    private static Diagnostic Finding(Mutator mutator, bool isRazor)
    {
        var evidence = mutator.Evidence[0];
        var (noun, name) =
            evidence.Kind == ChangeKind.Password ? ("password", "PASSWORD_CHANGED") : ("role", "ROLE_CHANGED");
        var line = evidence.Location.GetMappedLineSpan().StartLinePosition.Line;
        var where = line == mutator.Location.GetMappedLineSpan().StartLinePosition.Line ? "" : $" on line {line + 1}";
        var declaredEvent =
            $"call a declared event after the change ([AuditEvent(\"{name}\")] on a partial void method";
        var wayOut = mutator.Function switch
        {
            _ when isRazor =>
                $"A mark cannot record in a Razor file, so {declaredEvent} in a .cs file), or move the change to a marked service and call that through its interface",
            GlobalStatementSyntax or ConstructorDeclarationSyntax =>
                $"Move the change to a marked method, or {declaredEvent})",
            _ => $"Mark it [AuditEvent(\"{name}\")], or [AuditExempt(\"reason\")] if it needs no record",
        };

        var properties = ImmutableDictionary<string, string?>.Empty.Add(EventProperty, name);
        if (mutator.Evidence.Any(change => change.Kind == ChangeKind.Password))
        {
            properties = properties.Add(PasswordProperty, bool.TrueString);
        }

        return Diagnostic.Create(
            Rule,
            mutator.Location,
            mutator.Evidence.Select(change => change.Location),
            properties,
            mutator.Name,
            noun,
            evidence.Text + where,
            wayOut
        );
    }
}
