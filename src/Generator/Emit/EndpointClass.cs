using AuditGen.Generator.Model;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Emit;

/// <summary>Writes the part of a recorder that the filter of AuditGen.AspNetCore drives, for an action or page handler.</summary>
internal static class EndpointClass
{
    public const string Name = "EndpointAttribute";

    public static void Write(CodeWriter code, MarkedMethod method, Body.Written body, Locals locals, string beginCall)
    {
        if (body.Endpoint is not { } endpoint)
        {
            return;
        }

        var signature = method.Signature;
        var (arguments, result, target) = (locals["arguments"], locals["result"], locals["target"]);
        using (code.Block($"internal sealed class {Name} : EndpointRecorderAttribute"))
        {
            var identity = Join([
                $"typeof({signature.Owner})",
                Literal(signature.Name.TrimStart('@')),
                .. endpoint.ParameterTypes.Select(type => $"typeof({type})"),
            ]);
            code.Line($"public {Name}() : base({identity}) {{ }}");
            code.Paragraph();
            using (code.Block($"public override IAuditCall Begin(object[] {arguments})"))
            {
                for (var index = 0; index < signature.Parameters.Count; index++)
                {
                    var (_, type, name, _) = signature.Parameters[index];
                    if (method.Event.Fields.Any(field => field.Source == name))
                    {
                        code.Line(
                            $"var {name} = {arguments}[{index}] == null ? default({type}) : ({type}){arguments}[{index}];"
                        );
                    }
                }

                code.Line($"return {beginCall};");
            }

            code.Line($"public override AuditVerdict Judge(object {result}, object {target}) =>");
            code.Continuation($"{JudgeExpressions.Of(endpoint.Judge, result, target, locals)};");
        }
    }
}
