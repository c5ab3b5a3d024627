using AuditGen.Generator.Model;
using AuditGen.Shared.Routes;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Emit;

/// <summary>
/// The file for one type's marked methods: their recorders, and the members that the type itself gains.
/// </summary>
internal static class MarkedTypeFile
{
    private const string Services = "global::AuditGen.CompilerServices";

    public static void Emit(SourceProductionContext output, MarkedType type, Capabilities capabilities)
    {
        // Whether a conditional method is called was decided where the call is written, so its recorder always calls
        // it.
        var conditions = type
            .Methods.Select(method => method.Body)
            .OfType<Body.Written>()
            .SelectMany(body => body.Conditions);
        var code = new CodeWriter(capabilities, conditions.Distinct());
        WriteAssemblyAttributes(code, type);
        using (code.GeneratedNamespace())
        {
            code.Line($"using {Services};");
            code.Paragraph();
            foreach (var method in type.Methods)
            {
                new RecorderClass(code, method).Write();
            }
        }

        var members = type
            .Methods.Where(method => method.Body is Body.Declared or Body.Written { Access: Access.Bridge })
            .ToList();
        if (members.Count > 0)
        {
            using (code.Part(type.Owner))
            {
                members.ForEach(method => WriteMember(code, method));
            }
        }

        code.AddTo(output, type.Owner.FileName);
    }

    private static void WriteAssemblyAttributes(CodeWriter code, MarkedType type)
    {
        var names = type
            .Methods.Where(method => method.Body is Body.Written { IsNested: false })
            .Select(method => Literal(method.Signature.PlainName))
            .Distinct()
            .ToList();
        if (names.Count > 0)
        {
            code.Line($"[assembly: {Services}.MarkedMethods(typeof({type.Owner.UnboundName}), {Join(names)})]");
        }

        foreach (var method in type.Methods.Where(method => method.Body is Body.Written { Endpoint.IsAction: true }))
        {
            code.Line($"[assembly: global::{Recorders.Namespace}.{method.Recorder}.{EndpointMembers.AttributeName}]");
        }

        code.Paragraph();
    }

    private static void WriteDeclaredEvent(CodeWriter code, MarkedMethod method, Body.Declared declared)
    {
        var (signature, generics) = (method.Signature, method.Signature.OwnGenerics);
        var locals = new Locals(signature);
        var definition = $"global::{Recorders.Namespace}.{method.Recorder}.{EventField.NameIn(locals)}";
        var fixedOutcome = method.Event.Mark.IsFailure == true ? "Failure" : "Success";
        var outcome = declared.OutcomeParameter ?? $"global::AuditGen.AuditOutcome.{fixedOutcome}";
        var fields = new FieldExpressions(locals, "this", isInUsersType: true).Of(method.Event);
        var head = $"{declared.Modifiers}void {signature.Name}{generics.List}";
        code.Line($"[{Services}.DeclaredEvent]");
        using (code.Block($"{head}({Join(declared.Parameters)}){generics.Constraints}"))
        {
            code.List($"{Services}.AuditCall.Write(", [definition, outcome, fields], ");");
        }
    }

    private static void WriteMember(CodeWriter code, MarkedMethod method)
    {
        var signature = method.Signature;
        var generics = signature.OwnGenerics;
        if (method.Body is Body.Declared declared)
        {
            WriteDeclaredEvent(code, method, declared);
            return;
        }

        code.Line("// Lets the recorder, which is outside this type, call the marked method.");
        code.GeneratedAttributes();
        code.ForwarderAttributes(signature);
        code.Line(
            $"internal static {signature.UnsafePrefix}{signature.ReturnType} "
                + $"{method.Recorder}{generics.List}({signature.Declarations()}){generics.Constraints} =>"
        );
        code.Continuation($"{signature.RefPrefix}{signature.DirectCall()};");
        code.Paragraph();
    }
}
