using AuditGen.Records;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Misuse;

/// <summary>
/// Checks that each <c>[AuditField]</c> and <c>CurrentAudit.Set</c> asks for something that a record can and may hold.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FieldAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [FieldDiagnostics.SecretAsField, FieldDiagnostics.Unrecordable, FieldDiagnostics.InvalidName];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(UserCode.AnalysisFlags);
        context.RegisterAttributeAction(AuditAttributes.Field, Check);
        context.RegisterSemanticModelAction(SetCheck.Run);
    }

    private static void Check(AttributeUse use)
    {
        var (context, symbol, mark) = use;
        if (TypeOf(symbol) is not { } type || type.IsUnresolved())
        {
            return;
        }

        var secrets = SecretClassifier.For(
            context.Options.AnalyzerConfigOptionsProvider.GetOptions(context.Node.SyntaxTree)
        );
        if (use.HasArgument && !FieldNames.IsValid(mark.Text()))
        {
            use.Report(FieldDiagnostics.InvalidName, SymbolDisplay.FormatLiteral(mark.Text() ?? "", quote: true));
        }
        else if (FieldPlan.IsWithheld(symbol, context.Compilation, secrets, context.CancellationToken))
        {
            use.Report(
                FieldDiagnostics.SecretAsField,
                symbol.Name,
                "Remove [AuditField], or add [NotSensitive] if it is not one"
            );
        }
        else if (WhyUnrecordable(symbol, type, context.Compilation, secrets) is { } reason)
        {
            use.Report(FieldDiagnostics.Unrecordable, symbol.Name, reason);
        }
    }

    private static ITypeSymbol? TypeOf(ISymbol symbol) =>
        symbol switch
        {
            IParameterSymbol parameter => parameter.Type,
            IPropertySymbol or IFieldSymbol => symbol.MemberType(),
            _ => null,
        };

    private static string? WhyUnrecordable(
        ISymbol symbol,
        ITypeSymbol type,
        Compilation compilation,
        SecretClassifier secrets
    )
    {
        if (symbol.IsIgnored())
        {
            return "it also has [AuditIgnore]. Remove one of the two.";
        }

        if (symbol is IParameterSymbol { RefKind: RefKind.Out })
        {
            return "fields are read on entry, when an out parameter has no value. Give the value to CurrentAudit.Set.";
        }

        if (symbol is not IParameterSymbol && !IsReadableInstanceMember(symbol, compilation))
        {
            return "generated code cannot read it. Make it a public or internal instance member with a getter.";
        }

        return new FieldReader(compilation, secrets).Read(symbol, type).Any()
            ? null
            : $"{SetCheck.NotAScalar(type)} Put [AuditField] on the members to record, or pass them as parameters.";
    }

    private static bool IsReadableInstanceMember(ISymbol member, Compilation compilation) =>
        member is { IsStatic: false, CanBeReferencedByName: true } && member.IsReadable(compilation);
}
