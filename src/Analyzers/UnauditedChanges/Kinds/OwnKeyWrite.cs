using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// An application with a single API key keeps it among its settings. Unlike the keys that it uses elsewhere, it makes
/// that one itself.
/// </summary>
internal sealed class OwnKeyWrite() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file)
    {
        if (
            write is not { Creation: null, Value: { } value }
            || AccountNouns.SubjectOf(write.Name) != AccountSubject.ApiKey
        )
        {
            return null;
        }

        if (!Saves.Follow(write.Member) || !Members.IsSetting(write.Member, file) || file.IsExcluded(write.Member))
        {
            return null;
        }

        var isMadeHere = Values.CallsBehind(value, file).Any(name => Verbs.Generating.Starts(Words.Split(name)));
        return isMadeHere ? new(ChangeKind.ApiKey, $"generates {file.Describe(write.Member)}", write.Member) : null;
    }
}
