using AuditGen.Generator.Model;

namespace AuditGen.Generator.Emit;

/// <summary>
/// The file that judges the frameworks' own result types. It is generated because the runtime library references
/// none of them, and a project may reference any few.
/// </summary>
internal static class KnownResultsFile
{
    public const string Name = "KnownResults";

    private const string Http = "global::Microsoft.AspNetCore.Http";
    private const string Mvc = "global::Microsoft.AspNetCore.Mvc";

    /// <summary>In order: the first pattern that matches decides.</summary>
    private static readonly (Func<Capabilities, bool> IsAvailable, string Pattern, string Verdict)[] Cases =
    [
        (_ => true, "bool flag when !flag", "AuditVerdict.Failure()"),
        (_ => true, "global::System.Net.HttpStatusCode code", "AuditVerdict.FromStatusCode((int)code)"),
        (
            can => can.HasHttpClient,
            "global::System.Net.Http.HttpResponseMessage response",
            "AuditVerdict.FromStatusCode((int)response.StatusCode)"
        ),
        (
            can => can.HasIdentity,
            "global::Microsoft.AspNetCore.Identity.IdentityResult identity when !identity.Succeeded",
            "AuditVerdict.Failure(string.Join(\",\", global::System.Linq.Enumerable.Select(identity.Errors, error => error?.Code)))"
        ),
        (can => can.HasMinimalApis, $"{Http}.INestedHttpResult nested", "Judge(nested.Result, page)"),
        (can => can.HasMinimalApis, $"{Http}.HttpResults.ChallengeHttpResult _", "AuditVerdict.Failure(\"Challenge\")"),
        (can => can.HasMinimalApis, $"{Http}.HttpResults.ForbidHttpResult _", "AuditVerdict.Failure(\"Forbid\")"),
        (
            can => can.HasMinimalApis,
            $"{Http}.IStatusCodeHttpResult http",
            "AuditVerdict.FromStatusCode(http.StatusCode)"
        ),
        (can => can.HasMvc, $"{Mvc}.ChallengeResult _", "AuditVerdict.Failure(\"Challenge\")"),
        (can => can.HasMvc, $"{Mvc}.ForbidResult _", "AuditVerdict.Failure(\"Forbid\")"),
        (
            can => can.HasRazorPages,
            $"{Mvc}.ViewResult view when view.ViewData?.ModelState.ErrorCount > 0",
            "AuditVerdict.Failure(\"InvalidModelState\")"
        ),
        (
            can => can.HasRazorPages,
            $"{Mvc}.PartialViewResult part when part.ViewData?.ModelState.ErrorCount > 0",
            "AuditVerdict.Failure(\"InvalidModelState\")"
        ),
        (
            can => can.HasRazorPages,
            $"{Mvc}.RazorPages.PageResult _ when (page as {Mvc}.RazorPages.PageModel)?.ModelState.ErrorCount > 0",
            "AuditVerdict.Failure(\"InvalidModelState\")"
        ),
        (
            can => can.HasRazorPages,
            $"{Mvc}.RazorPages.PageResult shown",
            "AuditVerdict.FromStatusCode(shown.StatusCode)"
        ),
        (
            can => can.HasMvc,
            $"{Mvc}.ObjectResult body when body.StatusCode == null && body.Value is {Mvc}.ProblemDetails problem",
            "AuditVerdict.FromStatusCode(problem.Status)"
        ),
        (
            can => can.HasMvc,
            $"{Mvc}.Infrastructure.IStatusCodeActionResult action",
            "AuditVerdict.FromStatusCode(action.StatusCode)"
        ),
        (can => can.HasMvc, $"{Mvc}.Infrastructure.IConvertToActionResult wrapper", "Judge(wrapper.Convert(), page)"),
    ];

    public static void Emit(SourceProductionContext output, bool isUsed, Capabilities capabilities)
    {
        if (!isUsed)
        {
            return;
        }

        var code = new CodeWriter(capabilities);
        using (code.GeneratedNamespace())
        {
            code.Line("using global::AuditGen.CompilerServices;");
            code.Paragraph();
            code.GeneratedAttributes();
            using (code.Block($"internal static class {Name}"))
            {
                WriteJudge(code, capabilities);
                if (capabilities.HasMvc)
                {
                    WriteJudgeAction(code);
                }
            }
        }

        code.AddTo(output, Name);
    }

    private static void WriteJudge(CodeWriter code, Capabilities capabilities)
    {
        using (code.Block("public static AuditVerdict Judge<T>(T result, object page)", "switch (result)"))
        {
            foreach (var (_, pattern, verdict) in Cases.Where(@case => @case.IsAvailable(capabilities)))
            {
                code.Line($"case {pattern}:");
                code.Continuation($"return {verdict};");
            }

            code.Line("default:");
            code.Continuation("return AuditVerdict.Success;");
        }
    }

    private static void WriteJudgeAction(CodeWriter code)
    {
        using (
            code.Block(
                "public static AuditVerdict JudgeAction<TValue>(object result, object page, global::System.Func<TValue, AuditVerdict> judgeValue)"
            )
        )
        {
            code.Line(
                $"var action = result is {Mvc}.Infrastructure.IConvertToActionResult wrapper ? wrapper.Convert() : result;"
            );
            code.Line("var verdict = Judge(action, page);");
            code.Line(
                $"return !verdict.IsFailure && action is {Mvc}.ObjectResult body && body.Value is TValue value ? judgeValue(value) : verdict;"
            );
        }
    }
}
