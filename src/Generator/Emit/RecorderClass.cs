using AuditGen.Generator.Model;
using AuditGen.Shared.Routes;
using AuditGen.Shared.Text;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the class that runs one marked method and records how it ended.</summary>
internal sealed class RecorderClass(CodeWriter code, MarkedMethod method)
{
    private readonly Signature _signature = method.Signature;
    private readonly Locals _locals = new(method.Signature);

    private string EventName => _locals["Event"];

    private string FieldsName => _locals["Fields"];

    /// <summary>An accessor learns the type from its first parameter, even for a static method.</summary>
    private Signature Accessor =>
        _signature with
        {
            Receiver = _signature.Receiver
                ?? new("", _signature.Owner, _locals["owner"], $"default({_signature.Owner})"),
        };

    public void Write()
    {
        var (mark, operation, fields) = method.Event;
        code.Line($"/// <summary>Records <c>{operation}</c>.</summary>");
        code.GeneratedAttributes();
        using (
            code.Block(
                $"{(method.Body is Body.Written { IsPublic: true } ? "public" : "internal")} static class {method.Recorder}"
            )
        )
        {
            code.List(
                $"private static readonly AuditEventDefinition {EventName} = new AuditEventDefinition(",
                [
                    $"eventType: {Literal(mark.EventType)}",
                    $"level: global::Microsoft.Extensions.Logging.LogLevel.{mark.LevelName ?? "None"}",
                    $"action: {Literal(mark.Action)}",
                    $"operation: {Literal(operation)}",
                    $"fieldNames: {(fields.Count == 0 ? "new string[0]" : $"new[] {{ {Join(fields.Select(field => Literal(field.Name)))} }}")}",
                ],
                ");"
            );
            code.Paragraph();
            if (method.Body is Body.Written body)
            {
                WriteInvoke(body);
                WriteAccessor(body);
                EndpointClass.Write(code, method, body, _locals, WriteBegin);
            }
            else
            {
                WriteDeclaredEvent();
            }

            FieldsStruct.Write(code, FieldsName, fields);
        }
    }

    private void WriteBegin(string prefix)
    {
        var values = new ValueExpressions(_locals, "AuditValue");
        code.List(
            $"{prefix}new AuditCall<{FieldsName}>({EventName}, new {FieldsName}(",
            [.. method.Event.Fields.Select(field => $"{CodeText.Escape(field.Name)}: {values.Of(field)}")],
            "));"
        );
    }

    private void WriteInvoke(Body.Written body)
    {
        var (audit, exception, generics) = (_locals["audit"], _locals["exception"], _signature.AllGenerics);
        code.ForwarderAttributes(_signature);
        using (
            code.Block(
                $"public static {_signature.UnsafePrefix}{_signature.ReturnType} {Calls.Invoke}{generics.List}({_signature.Declarations()}){generics.Constraints}"
            )
        )
        {
            if (_signature.Receiver is { Modifiers: "" } receiver)
            {
                code.Line("// Without a receiver the method never runs, so there is nothing to record.");
                code.Line($"if ((object){receiver.Name} == null) throw new global::System.NullReferenceException();");
                code.Paragraph();
            }

            WriteBegin($"var {audit} = ");
            using (code.Block("try"))
            {
                WriteCall(body, audit);
            }

            using (code.AdjoiningBlock($"catch (global::System.Exception {exception})"))
            {
                code.Line($"{audit}.Threw({exception});");
                code.Line("throw;");
            }
        }
    }

    private void WriteCall(Body.Written body, string audit)
    {
        var call = body.Access switch
        {
            Access.Bridge =>
                $"{_signature.Owner}.{method.Recorder}{_signature.OwnGenerics.List}({_signature.Arguments()})",
            Access.Accessor => $"{_locals["Call"]}({Accessor.Arguments()})",
            _ => _signature.DirectCall(),
        };
        var (result, page) = (_locals["result"], _locals["page"]);
        var judge =
            $"judge: {(body.Judge is null ? "null" : $"({result}, {page}) => {JudgeExpressions.Of(body.Judge, result, page, _locals)}")}";
        switch (body.Result)
        {
            case ResultKind.None:
                code.Line($"{call};");
                code.Line($"{audit}.Returned(AuditVerdict.Success);");
                break;
            case ResultKind.Task:
                code.List($"return {audit}.ReturnedTask(", [call, judge], ");");
                break;
            case ResultKind.ValueTask:
                code.Line($"return {audit}.ReturnedTask({call});");
                break;
            case ResultKind.Reference:
                code.Line(
                    $"{(_signature.RefPrefix.Length > 0 ? _signature.ReturnType : "var")} {result} = {_signature.RefPrefix}{call};"
                );
                code.Line($"{audit}.Returned({JudgeExpressions.Of(body.Judge, result, "null", _locals)});");
                code.Line($"return {_signature.RefPrefix}{result};");
                break;
            default:
                code.List(
                    $"return {audit}.{(body.Result == ResultKind.Value ? "Returned" : "ReturnedTask")}<{body.ValueType}>(",
                    [
                        _signature.ReturnType == "dynamic" ? $"(object){call}" : call,
                        judge,
                        $"target: {(body.IsOnPage ? _signature.Receiver!.Name : "null")}",
                    ],
                    ");"
                );
                break;
        }
    }

    private void WriteAccessor(Body.Written body)
    {
        if (body.Access != Access.Accessor)
        {
            return;
        }

        const string Services = "global::System.Runtime.CompilerServices";
        var kind = _signature.Receiver is null ? "StaticMethod" : "Method";
        code.Line(
            $"[{Services}.UnsafeAccessor({Services}.UnsafeAccessorKind.{kind}, Name = {Literal(_signature.Name.TrimStart('@'))})]"
        );
        code.ForwarderAttributes(_signature);
        code.Line(
            $"private static extern {_signature.UnsafePrefix}{_signature.ReturnType} {_locals["Call"]}({Accessor.Declarations()});"
        );
        code.Paragraph();
    }

    private void WriteDeclaredEvent()
    {
        // No field is named "outcome", and none starts with an underscore.
        var names = method.Event.Fields.Select(field => CodeText.Escape(field.Name)).ToList();
        using (
            code.Block(
                $"public static void Write({Join(["global::AuditGen.AuditOutcome outcome", .. method.Event.Fields.Zip(names, (field, name) => $"{field.StoredType} {name}")])})"
            )
        )
        {
            code.Line(
                $"var _audit = new AuditCall<{FieldsName}>({method.Recorder}.{EventName}, new {FieldsName}({Join(names)}));"
            );
            code.Line(
                "_audit.Returned(outcome == global::AuditGen.AuditOutcome.Success ? AuditVerdict.Success : AuditVerdict.Failure());"
            );
        }
    }
}
