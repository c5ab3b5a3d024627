using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>A write to a member that <c>auditgen.mutators</c> lists.</summary>
internal sealed class ListedWrite() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file)
    {
        if (file.Configured.Affirms(write.Member, file) is not { } subject)
        {
            return null;
        }

        var text = $"writes {file.Describe(write.Member)}, which {ChangeSettings.Mutators.Key} lists";
        return new(subject.Kind(), text, write.Member);
    }
}
