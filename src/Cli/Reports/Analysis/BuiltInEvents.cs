using AuditGen.Cli.Reports.Loading;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Cli.Reports.Analysis;

/// <summary>
/// Lists the events that AuditGen's packages write themselves, which no source in the solution declares.
/// </summary>
internal sealed class BuiltInEvents(
    IReadOnlyList<AnalyzedProject> projects,
    Target target,
    CancellationToken cancellationToken
)
{
    private const string WebPackage = "AuditGen.AspNetCore";
    private const string StorePackage = "AuditGen.EntityFrameworkCore";

    private static readonly (string Name, string When)[] OfWeb =
    [
        ("AUTH_LOGIN_SUCCESS", "A user is signed in."),
        ("AUTH_LOGIN_FAILURE", "A login or a token is refused."),
        ("AUTH_ACCESS_DENIED", "A request is challenged or forbidden."),
        ("SESSION_CREATED", "A login issues a cookie."),
        ("SESSION_DESTROYED", "A cookie is signed out or revoked."),
        ("PASSWORD_CHANGED", "One of Identity's own endpoints changes a password, or fails to."),
        ("ACCOUNT_CHANGE_REFUSED", "Identity refuses to change an account outside any marked call."),
        ("AUDIT_STARTED", "The application starts."),
        ("AUDIT_STOPPED", "The application has stopped."),
    ];

    /// <summary>The calls of <c>AddAuditGen()</c>.</summary>
    public IReadOnlyList<Place> WebSwitches => field ??= CallsOf("AddAuditGen", WebPackage);

    public IReadOnlyList<BuiltInEvent> List()
    {
        IEnumerable<BuiltInEvent> events =
        [
            .. OfWeb.Select(entry => new BuiltInEvent(entry.Name, entry.When, WebSwitches)),
            new(
                "ACCOUNT_CHANGED",
                "Identity or EF Core changes an account outside any marked call.",
                [.. WebSwitches, .. CallsOf("UseAuditGen", StorePackage)]
            ),
        ];
        return [.. events.Where(entry => entry.TurnedOnBy.Count > 0)];
    }

    private List<Place> CallsOf(string method, string package) =>
        [
            .. projects
                .Where(project => project.Compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == package))
                .SelectMany(project => project.Compilation.SyntaxTrees)
                .SelectMany(tree =>
                    tree.GetRoot(cancellationToken).DescendantNodes().OfType<InvocationExpressionSyntax>()
                )
                .Where(call => call.Expression.GetLastToken().ValueText == method)
                .Select(call => target.PlaceOf(call.GetLocation()))
                .Distinct()
                .Order(),
        ];
}
