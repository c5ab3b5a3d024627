using System.Collections.Concurrent;
using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Analyzers.UnauditedChanges.Screens;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>Finds and remembers the evidence in each function of a project that it is asked about.</summary>
internal sealed class Detector(ProjectIndex project, AnalyzerConfigOptionsProvider options, CallTargets targets)
{
    private readonly UnstoredMembers _unstored = new(project);
    private readonly QuietTables _tables = new(targets);
    private readonly ConcurrentDictionary<SyntaxNode, FunctionEvidence> _found = new();
    private readonly ConcurrentDictionary<SyntaxTree, ConfiguredMembers> _settings = new();

    public FunctionEvidence Of(SyntaxNode function, CancellationToken cancellationToken) =>
        _found.GetOrAdd(function, _ =>
            FunctionEvidence.Collect(
                function,
                FileOf(function, cancellationToken),
                ScreenOf(function.SyntaxTree, cancellationToken)
            )
        );

    public SourceFile FileOf(SyntaxNode node, CancellationToken cancellationToken) =>
        new(project.ModelOf(node.SyntaxTree), SettingsOf(node.SyntaxTree), targets, _unstored, cancellationToken);

    public Screen ScreenOf(SyntaxTree tree, CancellationToken cancellationToken) =>
        new(
            Mentions.Of(tree, cancellationToken),
            SettingsOf(tree).IsEmpty ? Topics.None : Topics.Listed,
            _tables.PositionsIn(tree, cancellationToken)
        );

    public ConfiguredMembers SettingsOf(SyntaxTree tree) =>
        _settings.GetOrAdd(tree, _ => new(options.GetOptions(tree)));
}
