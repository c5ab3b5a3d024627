using AuditGen.Shared;
using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Misuse;

/// <summary>Checks the arguments of <c>[AuditEvent]</c> and <c>[AuditExempt]</c>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MarkAnalyzer : DiagnosticAnalyzer
{
    private const int LongestName = 100;

    private static readonly DiagnosticDescriptor InvalidName = Descriptors.Create(
        DiagnosticIds.InvalidEventName,
        DiagnosticSeverity.Error,
        "The event name is blank or malformed",
        "The event name {0} is not valid. Use a name such as ROLE_CHANGED: a letter, then letters, digits, "
            + "'_', '.' or '-', 100 at most."
    );

    private static readonly DiagnosticDescriptor BlankExemption = Descriptors.Create(
        DiagnosticIds.BlankExemption,
        DiagnosticSeverity.Error,
        "The exemption has no reason",
        "This exemption has no reason. Say why no audit record is needed, for the person who reviews it."
    );

    private static readonly DiagnosticDescriptor InvalidLevel = Descriptors.Create(
        DiagnosticIds.InvalidLevel,
        DiagnosticSeverity.Error,
        "The level is one that no logger writes",
        "No logger writes a record of this Level. Use one from LogLevel.Trace to LogLevel.Critical."
    );

    private static readonly DiagnosticDescriptor MisplacedOutcome = Descriptors.Create(
        DiagnosticIds.MisplacedOutcome,
        DiagnosticSeverity.Error,
        "Outcome is set on a method with a body",
        "'{0}' has a body, so its outcome is taken from how it ends. Remove Outcome, "
            + "or put it on a declared event: a 'partial void' method without a body."
    );

    private static readonly DiagnosticDescriptor MisplacedWhenChanged = Descriptors.Create(
        DiagnosticIds.MisplacedOutcome,
        DiagnosticSeverity.Error,
        "WhenChanged is set on a declared event",
        "'{0}' is a declared event, which has no body to change anything, "
            + "so WhenChanged would hide every success. Remove it, and call the event only when something changed."
    );

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [InvalidName, BlankExemption, InvalidLevel, MisplacedOutcome, MisplacedWhenChanged];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(UserCode.AnalysisFlags);
        context.RegisterAttributeAction(AuditAttributes.Event, CheckEvent);
        context.RegisterAttributeAction(AuditAttributes.Exempt, CheckExemption);
    }

    private static void CheckEvent(AttributeUse use)
    {
        if (use is not { HasArgument: true, Symbol: IMethodSymbol function })
        {
            return;
        }

        var mark = EventMark.From(use.Attribute);
        if (!IsValidName(mark.EventType))
        {
            use.Report(InvalidName, SymbolDisplay.FormatLiteral(mark.EventType, quote: true));
        }

        if (mark.LevelName is null)
        {
            use.Report(InvalidLevel);
        }

        if (mark.IsFailure is not null && !function.IsDeclaredEvent())
        {
            use.Report(MisplacedOutcome, function.ShortName());
        }

        if (mark.WhenChanged && function.IsDeclaredEvent())
        {
            use.Report(MisplacedWhenChanged, function.ShortName());
        }
    }

    private static void CheckExemption(AttributeUse use)
    {
        if (use.HasArgument && string.IsNullOrWhiteSpace(use.Attribute.Text()))
        {
            use.Report(BlankExemption);
        }
    }

    private static bool IsValidName(string name) =>
        name is [var first, ..] && name.Length <= LongestName && char.IsLetter(first) && name.All(IsAllowedInName);

    private static bool IsAllowedInName(char character) =>
        char.IsLetterOrDigit(character) || character is '_' or '.' or '-';
}
