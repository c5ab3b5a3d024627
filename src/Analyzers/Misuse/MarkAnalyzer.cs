using AuditGen.Shared;
using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Misuse;

/// <summary>Checks the arguments of <c>[AuditEvent]</c> and <c>[AuditExempt]</c>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MarkAnalyzer : DiagnosticAnalyzer
{
    private const int LongestName = 100;

    private static readonly DiagnosticDescriptor InvalidName = new(
        DiagnosticIds.InvalidEventName,
        "The event name is blank or malformed",
        "The event name {0} is not valid. Use a name such as ROLE_CHANGED: a letter, then letters, digits, '_', '.' or '-', 100 at most.",
        "Security",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: HelpLinks.For(DiagnosticIds.InvalidEventName)
    );

    private static readonly DiagnosticDescriptor BlankExemption = new(
        DiagnosticIds.BlankExemption,
        "The exemption has no reason",
        "This exemption has no reason. Say why no audit record is needed, for the person who reviews it.",
        "Security",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: HelpLinks.For(DiagnosticIds.BlankExemption)
    );

    private static readonly DiagnosticDescriptor InvalidLevel = new(
        DiagnosticIds.InvalidLevel,
        "The level is one that no logger writes",
        "No logger writes a record of this Level. Use one from LogLevel.Trace to LogLevel.Critical.",
        "Security",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: HelpLinks.For(DiagnosticIds.InvalidLevel)
    );

    private static readonly DiagnosticDescriptor MisplacedOutcome = new(
        DiagnosticIds.MisplacedOutcome,
        "Outcome is set on a method with a body",
        "'{0}' has a body, so its outcome is taken from how it ends. Remove Outcome, or put it on a declared event: a 'partial void' method without a body.",
        "Security",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: HelpLinks.For(DiagnosticIds.MisplacedOutcome)
    );

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [InvalidName, BlankExemption, InvalidLevel, MisplacedOutcome];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(UserCode.AnalysisFlags);
        context.RegisterSymbolAction(
            type => CheckExemption(type.Symbol, type.ReportDiagnostic, type.CancellationToken),
            SymbolKind.NamedType
        );
        context.RegisterCompilationStartAction(start =>
            start.RegisterFunctionAction(function =>
            {
                CheckEvent(function);
                CheckExemption(function.Function, function.Report, function.CancellationToken);
            })
        );
    }

    private static void CheckEvent(FunctionContext context)
    {
        var function = context.Function;
        if (function.FindAuditAttribute(AuditAttributes.Event) is not { } attribute || !IsComplete(attribute))
        {
            return;
        }

        var mark = EventMark.From(attribute);
        var location = attribute.LocationOn(function, context.CancellationToken);
        if (!IsValidName(mark.EventType))
        {
            context.Report(
                Diagnostic.Create(
                    InvalidName,
                    location,
                    Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatLiteral(mark.EventType, quote: true)
                )
            );
        }

        if (mark.LevelName is null)
        {
            context.Report(Diagnostic.Create(InvalidLevel, location));
        }

        if (mark.IsFailure is not null && !function.IsDeclaredEvent())
        {
            context.Report(Diagnostic.Create(MisplacedOutcome, location, function.ShortName()));
        }
    }

    private static void CheckExemption(ISymbol symbol, Action<Diagnostic> report, CancellationToken cancellationToken)
    {
        if (
            symbol.FindAuditAttribute(AuditAttributes.Exempt) is { } attribute
            && IsComplete(attribute)
            && string.IsNullOrWhiteSpace(attribute.Text())
        )
        {
            report(Diagnostic.Create(BlankExemption, attribute.LocationOn(symbol, cancellationToken)));
        }
    }

    /// <summary>An argument that is missing or does not compile is the compiler's to report.</summary>
    private static bool IsComplete(AttributeData attribute) =>
        attribute.ConstructorArguments is [{ Kind: not TypedConstantKind.Error }];

    private static bool IsValidName(string name) =>
        name is [var first, ..]
        && name.Length <= LongestName
        && char.IsLetter(first)
        && name.All(character => char.IsLetterOrDigit(character) || character is '_' or '.' or '-');
}
