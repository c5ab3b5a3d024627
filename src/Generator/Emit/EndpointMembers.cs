using AuditGen.Generator.Model;
using AuditGen.Shared.Routes;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the part of a recorder that a filter of AuditGen.AspNetCore drives.</summary>
internal sealed class EndpointMembers(CodeWriter code, MarkedMethod method, Endpoint endpoint)
{
    public const string AttributeName = "EndpointAttribute";

    private readonly Signature _signature = method.Signature;
    private readonly Locals _locals = new(method.Signature);

    public void Write()
    {
        var fields = new FieldExpressions(_locals, $"default({_signature.Owner})");
        var values = fields.Of(method.Event.Fields.Select(FromArguments));
        var begin = $"arguments => AuditCall.Begin({EventField.NameIn(_locals)}, {values})";
        var judge = endpoint.Judge is null
            ? "null"
            : $"(result, page) => {JudgeExpressions.Of(endpoint.Judge, "result", "page", _locals)}";
        if (_signature.IsObsolete)
        {
            code.Line("[global::System.Obsolete]");
        }

        code.Line($"public static FilterRecorder {Filters.Member}() => new FilterRecorder({begin},");
        code.Continuation($"{Join([judge, .. endpoint.Withheld.Select(Literal)])});");
        code.Paragraph();
        if (endpoint.IsAction)
        {
            WriteAttribute();
        }
    }

    private Field FromArguments(Field field)
    {
        if (field.Source is null)
        {
            return field;
        }

        var index = _signature.Parameters.TakeWhile(parameter => parameter.Name != field.Source).Count();
        return field with { Source = $"FilterRecorder.As<{endpoint.ParameterTypes[index]}>(arguments[{index}])" };
    }

    /// <summary>It lets the host find the recorder of an action without a search.</summary>
    private void WriteAttribute()
    {
        var identity = Join([
            $"typeof({_signature.Owner})",
            Literal(_signature.PlainName),
            .. endpoint.ParameterTypes.Select(type => $"typeof({type})"),
        ]);
        using (code.Block($"internal sealed class {AttributeName} : EndpointRecorderAttribute"))
        {
            code.Line($"private readonly FilterRecorder _recorder = {Filters.Member}();");
            code.Line($"public {AttributeName}() : base({identity}) {{ }}");
            code.Line(
                "public override global::System.Collections.Generic.IReadOnlyList<string> WithheldParameters "
                    + "=> _recorder.WithheldParameters;"
            );
            code.Line("public override IAuditCall Begin(object[] arguments) => _recorder.Begin(arguments);");
            code.Line(
                "public override AuditVerdict Judge(object result, object page) => _recorder.Judge(result, page);"
            );
        }
    }
}
