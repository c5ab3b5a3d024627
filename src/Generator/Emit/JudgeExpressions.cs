using AuditGen.Generator.Model;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the expression that reads an <c>AuditVerdict</c> from a result.</summary>
internal static class JudgeExpressions
{
    public static string Of(Judge? judge, string result, string target, Locals locals) =>
        judge switch
        {
            Judge.Flag => $"{result} == false ? AuditVerdict.Failure() : AuditVerdict.Success",
            Judge.Shared shared => $"{KnownResultsFile.Name}.{shared.Method}({result}, {target})",
            _ => "AuditVerdict.Success",
        };
}
