using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges;

/// <summary>
/// Knows which changes AuditGen's own packages will see at run time, by whether the project references them.
/// </summary>
internal sealed class Observers(Compilation compilation)
{
    private readonly bool _hasIdentity = compilation.HasWebPackage();
    private readonly bool _hasEntityFramework = compilation.HasStorePackage();

    /// <summary>Whether nothing shows that they would miss the change. Advice then stays quiet.</summary>
    public bool MaySee(Evidence change) =>
        change.Medium switch
        {
            _ when !change.IsObservable => false,
            Medium.Identity => _hasIdentity || _hasEntityFramework,
            Medium.Context => _hasEntityFramework,
            Medium.Memory => _hasEntityFramework || (_hasIdentity && IsSavedByIdentity(change)),
            _ => false,
        };

    /// <summary>
    /// Whether the function itself shows that they will see it. Only then may its record wait for them.
    /// </summary>
    public bool WillSee(Evidence change) =>
        change.Medium switch
        {
            _ when !change.IsObservable => false,
            Medium.Identity => _hasIdentity,
            Medium.Context or Medium.Memory => _hasEntityFramework
                && Saves.CommitFollows(change.Node, change.Node.SpanStart),
            _ => false,
        };

    private static bool IsSavedByIdentity(Evidence change) =>
        FunctionSyntax
            .CallsAround(change.Node)
            .Any(call => call.Name() == "UpdateAsync" && Stems.Managers.AreIn(call.Receiver().Name()));
}
