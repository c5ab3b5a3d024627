using AuditGen.Analyzers.UnauditedChanges.Kinds;
using AuditGen.Analyzers.UnauditedChanges.Screens;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>What one pass over a file finds for each of its functions.</summary>
internal sealed class FileEvidence
{
    private readonly Dictionary<SyntaxNode, List<Evidence>> _bodies = [];
    private readonly Dictionary<SyntaxNode, Evidence> _names = [];

    public static FileEvidence None { get; } = new();

    /// <summary>The functions with any evidence.</summary>
    public IEnumerable<SyntaxNode> Suspects => _bodies.Keys.Union(_names.Keys);

    public static FileEvidence Collect(SourceFile file, Screen screen)
    {
        var found = new FileEvidence();
        foreach (var (node, topics) in screen.Pass(file.Root))
        {
            file.CancellationToken.ThrowIfCancellationRequested();
            if (node is ExpressionSyntax)
            {
                found.AddFromBody(node, topics, file);
            }
            else if (NamedMethod.Find(node, file) is { } named)
            {
                found._names[node] = named;
            }
        }

        return found;
    }

    /// <summary>The changes that the function makes itself.</summary>
    public IReadOnlyList<Evidence> InBodyOf(SyntaxNode function) =>
        _bodies.TryGetValue(function, out var list) ? list : [];

    /// <summary>The change that its name promises.</summary>
    public Evidence? InNameOf(SyntaxNode function) => _names.TryGetValue(function, out var evidence) ? evidence : null;

    private void AddFromBody(SyntaxNode node, Topics topics, SourceFile file)
    {
        foreach (var (kind, screen) in EvidenceKinds.All)
        {
            if ((screen & topics) == 0)
            {
                continue;
            }

            foreach (var evidence in kind.FindAll(node, file))
            {
                Add(evidence);
            }
        }
    }

    private void Add(Evidence evidence)
    {
        if (FunctionSyntax.Enclosing(evidence.Node) is not { } function)
        {
            return;
        }

        if (!_bodies.TryGetValue(function, out var known))
        {
            _bodies[function] = known = [];
        }

        if (!known.Exists(earlier => earlier.Node == evidence.Node && earlier.Kind == evidence.Kind))
        {
            known.Add(evidence);
        }
    }
}
