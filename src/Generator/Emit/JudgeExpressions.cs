using AuditGen.Generator.Model;
using AuditGen.Shared.Routes;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the expression that reads an <c>AuditVerdict</c> from a result.</summary>
internal static class JudgeExpressions
{
    public static string Of(Judge? judge, string result, string target, Locals locals)
    {
        var verdict = Verdict(locals);
        return judge switch
        {
            Judge.Flag => $"{result} == false ? {verdict}.Failure() : {verdict}.Success",
            Judge.Shared shared =>
                $"{Unshadowed(Recorders.Namespace, KnownResultsFile.Name, locals)}.{shared.Method}({result}, {target})",
            _ => $"{verdict}.Success",
        };
    }

    public static string Verdict(Locals locals) => Unshadowed("AuditGen.CompilerServices", "AuditVerdict", locals);

    /// <summary>A type's name, in full where one of the user's parameters has the short one.</summary>
    private static string Unshadowed(string @namespace, string name, Locals locals) =>
        locals[name] == name ? name : $"global::{@namespace}.{name}";
}
