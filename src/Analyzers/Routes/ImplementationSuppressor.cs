using AuditGen.Shared.Marks;
using AuditGen.Shared.Routes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.Routes;

/// <summary>
/// Many rules spare a method that implements an interface, since the interface dictates its form. Once generated code
/// fills the slot they no longer see a marked method as one, so this spares it in their place.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ImplementationSuppressor : DiagnosticSuppressor
{
    private static readonly string[] Rules =
    [
        // The documentation may be inherited.
        "SA1648",
        // It may be an instance method, or leave a parameter unused, without needing to.
        .. "CA1822 IDE0060 MA0038 RCS1163 S1172 S2325".Split(' '),
        // Its names and types are the interface's choice.
        .. "CA1002 CA1021 CA1024 CA1030 CA1045 CA1054 CA1055 CA1068 CA1707 CA1720 CA1859 VSTHRD200".Split(' '),
    ];

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } =
    [
        .. Rules.Select(rule => new SuppressionDescriptor(
            $"AUDIT{rule}",
            rule,
            "The method implements an interface, through code that AuditGen generates."
        )),
    ];

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        var spared = context.ReportedDiagnostics.Where(diagnostic => IsOnImplementation(diagnostic, context));
        foreach (var diagnostic in spared)
        {
            var descriptor = SupportedSuppressions.First(rule => rule.SuppressedDiagnosticId == diagnostic.Id);
            context.ReportSuppression(Suppression.Create(descriptor, diagnostic));
        }
    }

    private static bool IsOnImplementation(Diagnostic diagnostic, SuppressionAnalysisContext context)
    {
        var position = diagnostic.Location.SourceSpan.Start;
        var root = diagnostic.Location.SourceTree?.GetRoot(context.CancellationToken);
        var declaration = root?.FindToken(position).Parent?.FirstAncestorOrSelf<MethodDeclarationSyntax>();
        if (declaration is not { AttributeLists.Count: > 0 } || position >= declaration.ParameterList.Span.End)
        {
            return false;
        }

        var symbol = context
            .GetSemanticModel(declaration.SyntaxTree)
            .GetDeclaredSymbol(declaration, context.CancellationToken);
        return symbol is IMethodSymbol { DeclaredAccessibility: Accessibility.Public } method
            && method.IsWrapped()
            && InterfaceSlots.InterfacesOf(method, method.ContainingType).Any();
    }
}
