using AuditGen.Analyzers.UnauditedChanges.Detection;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>One way in which code shows that it makes a change. <see cref="EvidenceKinds"/> lists them all.</summary>
internal abstract class EvidenceKind
{
    public abstract IEnumerable<Evidence> FindAll(SyntaxNode node, SourceFile file);
}

/// <summary>A kind that looks at one sort of place, such as a write or a call.</summary>
/// <param name="sitesIn">One of <see cref="Sites"/>.</param>
internal abstract class EvidenceKind<TSite>(Func<SyntaxNode, ImmutableArray<TSite>> sitesIn) : EvidenceKind
{
    public sealed override IEnumerable<Evidence> FindAll(SyntaxNode node, SourceFile file)
    {
        var sites = sitesIn(node);
        return sites.IsEmpty ? [] : FindAll(sites, file);
    }

    /// <summary>Binding is dear, so ask what the syntax can answer first.</summary>
    protected abstract Evidence? Find(TSite site, SourceFile file);

    private IEnumerable<Evidence> FindAll(ImmutableArray<TSite> sites, SourceFile file) =>
        sites.Select(site => Find(site, file)).OfType<Evidence>();
}
