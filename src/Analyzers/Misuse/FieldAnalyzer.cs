using AuditGen.Records;
using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Misuse;

/// <summary>Checks that each <c>[AuditField]</c> asks for something that a record can and may hold.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FieldAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor SecretAsField = new(
        DiagnosticIds.SecretAsField,
        "A secret is asked for as an audit field",
        "'{0}' is a secret, and secrets are never recorded. Remove [AuditField], or add [NotSensitive] if it is not one.",
        "Security",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: HelpLinks.For(DiagnosticIds.SecretAsField)
    );

    private static readonly DiagnosticDescriptor Unrecordable = new(
        DiagnosticIds.UnrecordableField,
        "The audit field cannot be recorded",
        "'{0}' would be missing from the record: {1}",
        "Security",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: HelpLinks.For(DiagnosticIds.UnrecordableField)
    );

    private static readonly DiagnosticDescriptor InvalidName = new(
        DiagnosticIds.InvalidFieldName,
        "The field name is blank or malformed",
        "The field name {0} is not valid. Use a name such as performed_by: a letter, then letters, digits or '_'.",
        "Security",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        helpLinkUri: HelpLinks.For(DiagnosticIds.InvalidFieldName)
    );

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [SecretAsField, Unrecordable, InvalidName];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(UserCode.AnalysisFlags);
        context.RegisterSymbolAction(
            member => Check(member, member.Symbol, member.Symbol.MemberType()),
            SymbolKind.Property,
            SymbolKind.Field
        );
        context.RegisterSymbolAction(CheckParameters, SymbolKind.Method);
    }

    private static void CheckParameters(SymbolAnalysisContext context)
    {
        if (context.Symbol is IMethodSymbol { PartialDefinitionPart: null } method)
        {
            foreach (var parameter in method.Parameters)
            {
                Check(context, parameter, parameter.Type);
            }
        }
    }

    private static void Check(SymbolAnalysisContext context, ISymbol symbol, ITypeSymbol type)
    {
        if (
            symbol.FindAuditAttribute(AuditAttributes.Field) is not { } mark
            || mark.LocationOn(symbol, context.CancellationToken) is not { SourceTree: { } tree } location
            || type.Mentioned().Any(part => part.TypeKind == TypeKind.Error)
        )
        {
            return;
        }

        var secrets = SecretClassifier.For(context.Options.AnalyzerConfigOptionsProvider.GetOptions(tree));
        if (mark.ConstructorArguments is [{ Kind: not TypedConstantKind.Error }] && !FieldNames.IsValid(mark.Text()))
        {
            context.ReportDiagnostic(
                Diagnostic.Create(InvalidName, location, SymbolDisplay.FormatLiteral(mark.Text() ?? "", quote: true))
            );
        }
        else if (FieldPlan.IsWithheld(symbol, context.Compilation, secrets, context.CancellationToken))
        {
            context.ReportDiagnostic(Diagnostic.Create(SecretAsField, location, symbol.Name));
        }
        else if (WhyUnrecordable(symbol, type, context.Compilation, secrets) is { } reason)
        {
            context.ReportDiagnostic(Diagnostic.Create(Unrecordable, location, symbol.Name, reason));
        }
    }

    private static string? WhyUnrecordable(
        ISymbol symbol,
        ITypeSymbol type,
        Compilation compilation,
        SecretClassifier secrets
    ) =>
        symbol switch
        {
            _ when symbol.IsIgnored() => "it also has [AuditIgnore]. Remove one of the two.",
            IParameterSymbol { RefKind: RefKind.Out } =>
                "fields are read on entry, when an out parameter has no value. Pass the value to a declared event.",
            IPropertySymbol
            or IFieldSymbol when symbol.IsStatic || !symbol.CanBeReferencedByName || !symbol.IsReadable(compilation) =>
                "generated code cannot read it. Make it a public or internal instance member with a getter.",
            _ when !new FieldReader(compilation, secrets).Read(symbol, type).Any() =>
                $"'{type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)}' is not a scalar or a collection of scalars, and objects are never serialised. Put [AuditField] on the members to record, or pass them as parameters.",
            _ => null,
        };
}
