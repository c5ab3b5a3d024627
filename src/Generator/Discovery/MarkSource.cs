using AuditGen.Shared.Results;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// A declaration that looks marked, with the settings of its file. It is equal by value, so the pipeline can cache on
/// it.
/// </summary>
internal sealed record MarkedSyntax(SyntaxNode Declaration, SecretClassifier Secrets, ResultSettings Results)
{
    public static MarkedSyntax Of(SyntaxNode declaration, AnalyzerConfigOptionsProvider provider)
    {
        var options = provider.GetOptions(declaration.SyntaxTree);
        return new(declaration, SecretClassifier.For(options), ResultSettings.For(options));
    }
}

/// <summary>All that it takes to read one mark.</summary>
internal sealed record MarkSource(MarkedSyntax Syntax, SemanticModel Model, CancellationToken CancellationToken)
{
    public Compilation Compilation => Model.Compilation;

    public static MarkSource Of(MarkedSyntax syntax, Declarations declarations, CancellationToken cancellationToken) =>
        new(syntax, declarations.ModelOf(syntax.Declaration.SyntaxTree), cancellationToken);
}
