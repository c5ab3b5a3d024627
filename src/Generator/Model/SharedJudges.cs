namespace AuditGen.Generator.Model;

/// <summary>What the file that reads a project's results must hold.</summary>
/// <param name="IsUsed">Whether the project needs the file at all.</param>
/// <param name="Methods">A method for each result type.</param>
/// <param name="TeachesLibraries">Whether a referenced marked method may be handed this project's result types.</param>
internal sealed record SharedJudges(bool IsUsed, EquatableArray<JudgeMethod> Methods, bool TeachesLibraries);

/// <summary>The names of the marked methods whose result may be of any type.</summary>
internal sealed record OpenMethods(EquatableArray<string> Own, EquatableArray<string> Referenced)
{
    public bool IsEmpty => Own.Count + Referenced.Count == 0;

    public IEnumerable<string> Names => Own.Concat(Referenced);
}
