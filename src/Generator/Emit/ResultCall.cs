using AuditGen.Generator.Model;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the statements that make the call, and hand its result to the record.</summary>
internal sealed class ResultCall(CodeWriter code, Signature signature, Locals locals)
{
    private readonly string _audit = locals["audit"];
    private readonly string _result = locals["result"];
    private readonly string _verdictType = JudgeExpressions.Verdict(locals);

    public void Write(MethodResult result, string call)
    {
        switch (result.Kind)
        {
            case ResultKind.None:
                code.Line($"{call};");
                code.Line($"{_audit}.Returned({_verdictType}.Success);");
                break;
            case ResultKind.Task:
                code.Line($"return {_audit}.ReturnedTask({call}, {JudgeArgument(result.Judge)});");
                break;
            case ResultKind.ValueTask:
                code.Line($"return {_audit}.ReturnedTask({call});");
                break;
            case ResultKind.Reference:
                WriteByReference(result, call);
                break;
            default:
                WriteWithValue(result, call);
                break;
        }
    }

    private void WriteByReference(MethodResult result, string call)
    {
        code.Line($"{signature.ReturnType} {_result} = {signature.RefPrefix}{call};");
        var verdict = JudgeExpressions.Of(result.Judge, _result, "null", locals);
        if (result.Judge is Judge.Shared)
        {
            // A getter that throws must not reach the caller.
            var read = locals["verdict"];
            code.Line($"{_verdictType} {read};");
            code.Line(
                $"try {{ {read} = {verdict}; }} catch (global::System.Exception) {{ {read} = {_verdictType}.Unread; }}"
            );
            verdict = read;
        }

        code.Line($"{_audit}.Returned({verdict});");
        code.Line($"return {signature.RefPrefix}{_result};");
    }

    private void WriteWithValue(MethodResult result, string call)
    {
        var end = result.Kind == ResultKind.Value ? "Returned" : "ReturnedTask";
        var value = signature.ReturnType == "dynamic" ? $"(object){call}" : call;
        var target = result.IsOnPage ? signature.Receiver!.Name : "null";
        code.Line($"return {_audit}.{end}<{result.ValueType}>({value},");
        code.Continuation($"{JudgeArgument(result.Judge)}, target: {target});");
    }

    private string JudgeArgument(Judge? judge)
    {
        var page = locals["page"];
        return judge is null
            ? "judge: null"
            : $"judge: ({_result}, {page}) => {JudgeExpressions.Of(judge, _result, page, locals)}";
    }
}
