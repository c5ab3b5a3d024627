using System.Runtime.CompilerServices;

namespace AuditGen.Analyzers.SecretsInLogs.Screens;

/// <summary>
/// Passes the files whose text has one of some names in it. An edit leaves the answers for the other files as they are.
/// </summary>
internal sealed class FileScreen(string[] names)
{
    private readonly ConditionalWeakTable<SyntaxTree, StrongBox<bool>> _answers = new();

    public bool Passes(SyntaxTree tree, CancellationToken cancellationToken) =>
        _answers.GetValue(tree, _ => new(names.Any(tree.GetText(cancellationToken).ToString().Contains))).Value;
}
