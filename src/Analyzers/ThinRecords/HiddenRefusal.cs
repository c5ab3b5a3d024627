namespace AuditGen.Analyzers.ThinRecords;

/// <summary>A way in which a marked method may refuse and still be recorded as a success.</summary>
/// <param name="Location">The <c>return</c>, or the result type.</param>
/// <param name="Cause">Finishes the sentence "… would be recorded as a success …".</param>
/// <param name="Remedy">What to do about it.</param>
/// <param name="Repair">Set where a call of <c>CurrentAudit.Fail</c> is sure to be right.</param>
internal sealed record HiddenRefusal(Location Location, string Cause, string Remedy, Repair? Repair = null)
{
    public const string CallFail = "Call CurrentAudit.Fail(\"Reason\") where it refuses";
    public const string SayFailure = $"{CallFail}, or return a result that says failure";
    public const string Settings = "auditgen.failure_results or auditgen.success_results in .editorconfig";
}
