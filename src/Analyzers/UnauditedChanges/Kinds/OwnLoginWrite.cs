using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>
/// An application with a single login keeps it among its settings. Unlike the passwords that it uses elsewhere, that
/// one is hashed.
/// </summary>
internal sealed class OwnLoginWrite() : EvidenceKind<Write>(Sites.Writes)
{
    protected override Evidence? Find(Write write, SourceFile file)
    {
        if (write is not { Creation: null, Value: { } value } || !NamesOwnPassword(write.Name))
        {
            return null;
        }

        if (!Members.IsSetting(write.Member, file) || Members.SubjectOf(write.Member, file) != Subject.Password)
        {
            return null;
        }

        var isBeingLoaded = Storage.OnlyReads(value) || Storage.IsNew(file.InitialValue(write.Member.Receiver()));
        var clearsHash = value.IsBlank() && Stems.Hashes.AreIn(write.Name) && !isBeingLoaded;
        var isHashed = clearsHash || Values.IsHashed(value, file);
        return isHashed ? write.AsEvidence(ChangeKind.Password, file) : null;
    }

    private static bool NamesOwnPassword(string name) =>
        Nouns.SubjectOf(name) == Subject.Password && CodeWords.OwnLogins.Overlaps(Words.Split(name));
}
