using AuditGen.Analyzers.UnauditedChanges.Kinds;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges;

internal enum CoverageStatus
{
    Missing,
    Audited,
    Exempt,
}

/// <summary>A function that changes an account, and so needs one mark.</summary>
/// <param name="Name">What to call it: <c>Accounts.Grant</c>, or a phrase where it has no name.</param>
/// <param name="Function">Its declaration, as <see cref="FunctionSyntax"/> defines one.</param>
/// <param name="Location">Its name, or the change itself where it has none.</param>
/// <param name="Evidence">Why it counts, the most telling first. Never empty.</param>
/// <param name="Coverage">Whether it is recorded.</param>
internal sealed record Mutator(
    string Name,
    SyntaxNode Function,
    Location Location,
    ImmutableArray<Evidence> Evidence,
    Coverage Coverage
)
{
    /// <summary>The change that its name promises.</summary>
    public ChangeKind? Promised => NamedMethod.PromiseOf(Function);

    /// <summary>Whether it is a matter for AUDIT002 and not for AUDIT018.</summary>
    public bool ChangesRoleOrPassword => Evidence[0].Kind.IsRoleOrPassword();
}

/// <param name="Status">Whether the function is recorded, exempt or neither.</param>
/// <param name="Detail">The event's name if it is audited, and the reason if it is exempt.</param>
internal sealed record Coverage(CoverageStatus Status, string? Detail = null)
{
    public static Coverage Missing { get; } = new(CoverageStatus.Missing);
}
