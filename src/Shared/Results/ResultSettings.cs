using AuditGen.Shared.Settings;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Shared.Results;

/// <summary>
/// What <c>.editorconfig</c> teaches about result types. It is equal by value, so a generator can cache on it.
/// </summary>
/// <param name="Failures">The entries that mean failure, joined by commas.</param>
/// <param name="Successes">The entries that mean success, joined by commas.</param>
internal sealed record ResultSettings(string Failures, string Successes)
{
    private const string Null = "null";

    private static readonly ListSetting FailureList = Names("auditgen.failure_results");
    private static readonly ListSetting SuccessList = Names("auditgen.success_results");

    public static ImmutableArray<ListSetting> All { get; } = [FailureList, SuccessList];

    public static ResultSettings For(AnalyzerConfigOptions options) =>
        new(string.Join(",", FailureList.Read(options)), string.Join(",", SuccessList.Read(options)));

    /// <summary>Whether the type means failure, or null where nothing is taught.</summary>
    public bool? Fails(ITypeSymbol type) => Fails(() => [QualifiedName(type)]);

    /// <summary>
    /// Whether the member means failure, or null where nothing is taught. An entry may name a base type.
    /// </summary>
    public bool? Fails(ITypeSymbol owner, string member) =>
        Fails(() =>
            owner.SelfAndBaseTypes().Concat(owner.AllInterfaces).Select(type => $"{QualifiedName(type)}.{member}")
        );

    /// <summary>Whether a null of the type means failure, or null where nothing is taught.</summary>
    public bool? NullFails(ITypeSymbol type) => Fails(type.WithoutNullable(), Null);

    private static ListSetting Names(string key) =>
        new(key, "a type or one of its members, such as 'LastAdmin', 'Verdict.Nope' or 'User.null'", entry =>
            entry.Split('.').All(SyntaxFacts.IsValidIdentifier)
        );

    private static string QualifiedName(ISymbol symbol) =>
        symbol.ContainingSymbol is INamedTypeSymbol or INamespaceSymbol { IsGlobalNamespace: false }
            ? $"{QualifiedName(symbol.ContainingSymbol)}.{symbol.Name}"
            : symbol.Name;

    private static bool Lists(string entries, string name) =>
        entries.Split(',').Any(entry => $".{name}".EndsWith($".{entry}", StringComparison.OrdinalIgnoreCase));

    private bool? Fails(Func<IEnumerable<string>> names)
    {
        if (Failures.Length > 0 && names().Any(name => Lists(Failures, name)))
        {
            return true;
        }

        return Successes.Length > 0 && names().Any(name => Lists(Successes, name)) ? false : null;
    }
}
