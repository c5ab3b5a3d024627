using AuditGen.Generator.Model;
using AuditGen.Shared.Routes;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the class that runs one marked method and records how it ended.</summary>
internal sealed class RecorderClass(CodeWriter code, MarkedMethod method)
{
    private readonly Signature _signature = method.Signature;
    private readonly Locals _locals = new(method.Signature);

    private string EventName => EventField.NameIn(_locals);

    /// <summary>An accessor learns the type from its first parameter, even for a static method.</summary>
    private Signature Accessor =>
        _signature with
        {
            Receiver = _signature.Receiver
                ?? new("", _signature.Owner, _locals["owner"], $"default({_signature.Owner})"),
        };

    public void Write()
    {
        var visibility = method.Body is Body.Written { IsPublic: true } ? "public" : "internal";
        code.Line($"/// <summary>Records <c>{method.Event.Operation}</c>.</summary>");
        code.GeneratedAttributes();
        using (code.Block($"{visibility} static class {method.Recorder}"))
        {
            EventField.Write(code, method.Event, _locals);
            if (method.Body is Body.Written { Access: not Access.None } body)
            {
                WriteInvoke(body);
                WriteAccessor(body);
            }

            if (method.Body is Body.Written { Endpoint: { } endpoint })
            {
                new EndpointMembers(code, method, endpoint).Write();
            }
        }
    }

    private string BeginCall()
    {
        var fields = new FieldExpressions(_locals, _signature.Receiver?.Name);
        return $"{fields.Service("AuditCall")}.Begin({EventName}, {fields.Of(method.Event)})";
    }

    private void WriteInvoke(Body.Written body)
    {
        var (audit, exception, generics) = (_locals["audit"], _locals["exception"], _signature.AllGenerics);
        var head = $"public static {_signature.UnsafePrefix}{_signature.ReturnType} {Recorders.Invoke}{generics.List}";
        code.ForwarderAttributes(_signature);
        using (code.Block($"{head}({_signature.Declarations()}){generics.Constraints}"))
        {
            // Without a receiver the method never runs, so there is nothing to record.
            if (_signature.Receiver is { Modifiers: "" } receiver)
            {
                code.Line($"if ((object){receiver.Name} == null) throw new global::System.NullReferenceException();");
            }

            if (body.IsVirtual)
            {
                WriteCallOfMock(body);
            }

            code.Line($"var {audit} = {BeginCall()};");
            using (code.Block("try"))
            {
                new ResultCall(code, _signature, _locals).Write(body.Result, CallOfMethod(body.Access));
            }

            code.AdjoiningLine(
                $"catch (global::System.Exception {exception}) {{ {audit}.Threw({exception}); throw; }}"
            );
        }
    }

    private void WriteCallOfMock(Body.Written body)
    {
        var isMock =
            $"global::AuditGen.CompilerServices.Mocks.Include({_signature.Receiver!.Name}, typeof({_signature.Owner}))";
        var call = CallOfMethod(body.Access);
        var leave =
            body.Result.Kind == ResultKind.None ? $"{{ {call}; return; }}" : $"return {_signature.RefPrefix}{call};";
        code.Line($"if ({isMock}) {leave}");
    }

    private string CallOfMethod(Access access) =>
        access switch
        {
            Access.Bridge =>
                $"{_signature.Owner}.{method.Recorder}{_signature.OwnGenerics.List}({_signature.Arguments()})",
            Access.Accessor => $"{_locals["Call"]}({Accessor.Arguments()})",
            _ => _signature.DirectCall(),
        };

    private void WriteAccessor(Body.Written body)
    {
        if (body.Access != Access.Accessor)
        {
            return;
        }

        const string Services = "global::System.Runtime.CompilerServices";
        var kind = _signature.Receiver is null ? "StaticMethod" : "Method";
        var name = Literal(_signature.PlainName);
        var returnType = _signature.UnsafePrefix + _signature.ReturnType;
        code.Line($"[{Services}.UnsafeAccessor({Services}.UnsafeAccessorKind.{kind}, Name = {name})]");
        code.ForwarderAttributes(_signature);
        code.Line($"private static extern {returnType} {_locals["Call"]}({Accessor.Declarations()});");
        code.Paragraph();
    }
}
