using AuditGen.Generator.Model;
using AuditGen.Shared.Text;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the expression that reads an <c>AuditVerdict</c> from a result.</summary>
internal static class JudgeExpressions
{
    public static string Of(Judge? judge, string result, string target, Locals locals) =>
        judge switch
        {
            Judge.Flag flag =>
                $"{result}{flag.Access} == {(flag.FailsWhen ? "true" : "false")} ? AuditVerdict.Failure() : AuditVerdict.Success",
            Judge.Enumeration enumeration => string.Concat(
                enumeration.Failures.Select(member =>
                    $"{result} == {enumeration.Type}.{CodeText.Escape(member)} ? AuditVerdict.Failure({CodeWriter.Literal(member)}) : "
                )
            ) + "AuditVerdict.Success",
            Judge.ActionValue action when locals[$"{result}Value"] is var value =>
                $"{KnownResultsFile.Name}.JudgeAction<{action.Type}>({result}, {target}, {value} => {Of(action.Value, value, "null", locals)})",
            Judge.IdentityTask =>
                $"{KnownResultsFile.Name}.Judge(({result} as global::System.Threading.Tasks.Task<global::Microsoft.AspNetCore.Identity.IdentityResult>)?.Result, {target})",
            Judge.Known => $"{KnownResultsFile.Name}.Judge({result}, {target})",
            _ => "AuditVerdict.Success",
        };
}
