using AuditGen.Generator.Model;

namespace AuditGen.Generator.Emit;

/// <summary>
/// The file that reads results for all the marks of a project: one method for each of its result types, and one for the
/// frameworks'. That one is generated too, because the runtime library references none of them, and a project may
/// reference any few.
/// </summary>
internal static class KnownResultsFile
{
    public const string Name = "KnownResults";

    /// <summary>The method that reads the frameworks' results, and with a third argument the value in one.</summary>
    public const string OfFramework = "Judge";

    /// <summary>The method that reads a plain <c>Task</c>, which may be Identity's own with its result in it.</summary>
    public const string OfTask = "JudgeTask";

    /// <summary>The method that reads any result type that the project is seen to use.</summary>
    public const string OfProgram = "JudgeAny";

    private const string Http = "global::Microsoft.AspNetCore.Http";
    private const string Mvc = "global::Microsoft.AspNetCore.Mvc";
    private const string Identity = "global::Microsoft.AspNetCore.Identity.IdentityResult";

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
            $"{Identity} identity when !identity.Succeeded",
            "AuditVerdict.Failure(string.Join(\",\", global::System.Linq.Enumerable.Select(identity.Errors, "
                + "error => error?.Code)))"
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

    /// <summary>The results that hold a value, and how to get it.</summary>
    private static readonly (Func<Capabilities, bool> IsAvailable, string Pattern, string Value)[] Holders =
    [
        (can => can.HasMinimalApis, $"{Http}.INestedHttpResult nested", "ValueOf(nested.Result)"),
        (can => can.HasMinimalApis, $"{Http}.IValueHttpResult http", "http.Value"),
        (can => can.HasMvc, $"{Mvc}.ObjectResult body", "body.Value"),
        (can => can.HasRazorPages, $"{Mvc}.JsonResult json", "json.Value"),
        (can => can.HasMvc, $"{Mvc}.Infrastructure.IConvertToActionResult wrapper", "ValueOf(wrapper.Convert())"),
    ];

    public static void Emit(SourceProductionContext output, SharedJudges judges, Capabilities capabilities)
    {
        if (!judges.IsUsed)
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
                WriteFrameworkJudges(code, capabilities);
                foreach (var method in judges.Methods)
                {
                    Write(code, method);
                }

                if (judges.TeachesLibraries && capabilities.HasModuleInitializers)
                {
                    code.Line("[global::System.Runtime.CompilerServices.ModuleInitializer]");
                    code.Line("internal static void TeachLibraries() =>");
                    code.Continuation($"AuditResults.Teach(result => {OfFramework}(result, null, {OfProgram}));");
                }
            }
        }

        code.AddTo(output, Name);
    }

    private static void Write(CodeWriter code, JudgeMethod method)
    {
        using (code.Block($"public static AuditVerdict {method.Name}{method.Signature}"))
        {
            foreach (var (condition, verdict) in method.Cases)
            {
                code.Line($"if ({condition}) return {verdict};");
            }

            code.Line($"return {method.Otherwise};");
        }
    }

    private static void WriteFrameworkJudges(CodeWriter code, Capabilities capabilities)
    {
        using (code.Block($"public static AuditVerdict {OfFramework}<T>(T result, object page)"))
        {
            WriteSwitch(code, Cases, capabilities, otherwise: "AuditVerdict.Success");
        }

        code.Line(
            $"public static AuditVerdict {OfFramework}(object result, object page, global::System.Func<object, "
                + $"object, AuditVerdict> judgeValue) =>"
        );
        code.Continuation($"{OfFramework}(result, page).Or(judgeValue(ValueOf(result), page));");
        code.Paragraph();
        if (capabilities.HasIdentity)
        {
            code.Line($"public static AuditVerdict {OfTask}(object task, object page) =>");
            code.Continuation(
                $"{OfFramework}((task as global::System.Threading.Tasks.Task<{Identity}>)?.Result, page);"
            );
            code.Paragraph();
        }

        using (code.Block("private static object ValueOf(object result)"))
        {
            WriteSwitch(code, Holders, capabilities, otherwise: "result");
        }
    }

    private static void WriteSwitch(
        CodeWriter code,
        (Func<Capabilities, bool> IsAvailable, string Pattern, string Answer)[] cases,
        Capabilities capabilities,
        string otherwise
    )
    {
        using (code.Block("switch (result)"))
        {
            foreach (var (_, pattern, answer) in cases.Where(@case => @case.IsAvailable(capabilities)))
            {
                code.Line($"case {pattern}: return {answer};");
            }

            code.Line($"default: return {otherwise};");
        }
    }
}
