namespace AuditGen.CodeFixes.Editing;

/// <summary>Finds a node again after other edits have moved it.</summary>
internal sealed record NodeHandle(DocumentId Document, SyntaxAnnotation Annotation)
{
    /// <summary>A handle for each node, and the solution in which they can be resolved.</summary>
    public static async Task<(Solution Solution, Dictionary<SyntaxNode, NodeHandle> Handles)> TrackAsync(
        Solution solution,
        IEnumerable<SyntaxNode> nodes,
        CancellationToken cancellationToken
    )
    {
        var handles = nodes
            .Distinct()
            .ToDictionary(
                node => node,
                node => new NodeHandle(solution.GetDocumentId(node.SyntaxTree)!, new SyntaxAnnotation())
            );
        foreach (var file in handles.Keys.GroupBy(node => node.SyntaxTree))
        {
            var root = await file.Key.GetRootAsync(cancellationToken).ConfigureAwait(false);
            var tracked = root.ReplaceNodes(file, (original, current) =>
                current.WithAdditionalAnnotations(handles[original].Annotation)
            );
            solution = solution.WithDocumentSyntaxRoot(handles[file.First()].Document, tracked);
        }

        return (solution, handles);
    }

    public async Task<(Document Document, SyntaxNode Node)?> ResolveAsync(
        Solution solution,
        CancellationToken cancellationToken
    )
    {
        if (solution.GetDocument(Document) is not { } document)
        {
            return null;
        }

        var root = await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false);
        return root?.GetAnnotatedNodes(Annotation).FirstOrDefault() is { } node ? (document, node) : null;
    }
}
