using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>
/// The members named like a secret that a hand-written <c>ToString</c> shows. They are published as members of a
/// parameter 0, which stands for the object.
/// </summary>
internal static class PrintedSecrets
{
    private static readonly SecretNames Names = new([], []);

    public static bool IsPrinter(MethodDeclarationSyntax method) =>
        method is { Identifier.ValueText: nameof(ToString), ParameterList.Parameters: [] };

    public static IEnumerable<ParameterFact> Read(MethodDeclarationSyntax printer, DeclaredTypes names, string text)
    {
        var declared = new DeclaredMethod(new(names.Own, nameof(ToString), 0), names.Namespace, Bases: "");
        var tracer = new UseTracer(printer, names, text);
        return from name in printer.DescendantNodes().OfType<IdentifierNameSyntax>()
            let member = name.Identifier.ValueText
            where Names.Of(member) >= Secrecy.Likely && IsOfThis(name)
            from way in tracer.From(name.WholeUse())
            select new ParameterFact(declared, 0, new Step.Read(member, way));
    }

    private static bool IsOfThis(IdentifierNameSyntax name) =>
        name.WholeUse() is IdentifierNameSyntax or MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax };
}
