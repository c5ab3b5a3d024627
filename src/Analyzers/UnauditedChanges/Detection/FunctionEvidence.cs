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

        if (file.SymbolOfFunction(function) is { } method && Managers.AreOverriddenBy(method))
        {
            found.RemoveAll(change => change.Node is ExpressionSyntax call && call.Name() == method.Name);
            inName = null;
        }

        // A store of Identity's is run by a manager, whose caller is the one to advise.
        if (Managers.Run(function, file))
        {
            found.RemoveAll(change => !change.Kind.IsRoleOrPassword());
        }

        return new([.. found.GroupBy(change => (change.Node, change.Kind)).Select(same => same.First())], inName);
    }
}
