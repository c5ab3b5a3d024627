using AuditGen.Analyzers.UnauditedChanges.Kinds;
using AuditGen.Analyzers.UnauditedChanges.Screens;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>What a function's own text shows.</summary>
/// <param name="InBody">The changes that it makes itself.</param>
/// <param name="InName">The change that its name promises.</param>
internal sealed record FunctionEvidence(IReadOnlyList<Evidence> InBody, Evidence? InName)
{
    public static FunctionEvidence None { get; } = new([], null);

    public static FunctionEvidence Collect(SyntaxNode function, SourceFile file, Screen screen)
    {
        var found = FindIn(function, file, screen);
        var inName = NamedMethod.Find(function, file);
        if (found.Count == 0 && inName is null)
        {
            return None;
        }

        var staysInMemory = found.TrueForAll(change => change.Medium == Medium.Memory);
        if (staysInMemory && (FrontEnds.OnlyAsks(function, file) || DomainEvents.AreReplayedBy(function, file)))
        {
            return None;
        }

        var method = file.SymbolOfFunction(function);
        if (method is not null && Managers.Include(method))
        {
            // Only what an override does beyond the manager's own work is news to its callers.
            found.RemoveAll(change => Managers.Run(method) || (change.Node as ExpressionSyntax).Name() == method.Name);
            inName = null;
        }

        return new([.. found.GroupBy(change => (change.Node, change.Kind)).Select(same => same.First())], inName);
    }

    private static List<Evidence> FindIn(SyntaxNode function, SourceFile file, Screen screen)
    {
        var found = new List<Evidence>();
        foreach (var (expression, topics) in screen.Expressions(function))
        {
            file.CancellationToken.ThrowIfCancellationRequested();
            foreach (var (kind, needed) in EvidenceKinds.All)
            {
                if ((needed & topics) != 0)
                {
                    found.AddRange(kind.FindAll(expression, file));
                }
            }
        }

        if (found.Exists(change => change is { Kind: ChangeKind.Password, IsTrace: false }))
        {
            found.RemoveAll(change => change.IsTrace);
        }

        return found;
    }
}
