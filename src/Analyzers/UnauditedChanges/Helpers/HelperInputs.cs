using AuditGen.Analyzers.UnauditedChanges.Screens;
using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Helpers;

/// <summary>
/// A compilation that equals another as long as its unmarked methods about roles and passwords do. The search for
/// helpers reads the whole project, so an editor repeats it only after an edit to one of those. A build always searches
/// afresh.
/// </summary>
/// <param name="compilation">The project.</param>
/// <param name="suspects">What <see cref="SuspectsIn"/> gives for each of its files.</param>
internal sealed class HelperInputs(Compilation compilation, ImmutableArray<string> suspects) : IEquatable<HelperInputs>
{
    private const Topics OfAccess = Topics.Access | Topics.Roles | Topics.Groups;

    private readonly ImmutableArray<string> _suspects = suspects;

    public Compilation Compilation => compilation;

    /// <summary>The text of the file's methods that may be such a helper, or call one.</summary>
    public static string SuspectsIn(SyntaxTree tree, CancellationToken cancellationToken)
    {
        var mentions = Mentions.Of(tree, cancellationToken);
        var root = tree.GetRoot(cancellationToken);
        if ((mentions.Within(root.FullSpan) & OfAccess) == 0)
        {
            return "";
        }

        var screen = new Screen(mentions, Topics.None, []);
        return string.Concat(
            screen.Methods(root).Where(method => (screen.TopicsOf(method) & OfAccess) != 0 && !LooksCovered(method))
        );
    }

    public bool Equals(HelperInputs? other) =>
        other is not null
        && Compilation.Options.Equals(other.Compilation.Options)
        && Compilation.ExternalReferences.SequenceEqual(other.Compilation.ExternalReferences)
        && _suspects.SequenceEqual(other._suspects);

    public override bool Equals(object? obj) => Equals(obj as HelperInputs);

    public override int GetHashCode() => _suspects.Length;

    private static bool LooksCovered(MethodDeclarationSyntax method) =>
        MarkSyntax.Has(method, AuditAttributes.Event) || MarkSyntax.Has(method, AuditAttributes.Exempt);
}
