using AuditGen.Generator.Model;
using AuditGen.Shared.Routes;

namespace AuditGen.Generator.Emit;

/// <summary>
/// The file that leads the project's calls of marked methods, and the endpoints of its marked handlers, to their
/// recorders.
/// </summary>
internal static class InterceptorFile
{
    public static void Emit(SourceProductionContext output, ProjectCalls calls, Capabilities capabilities)
    {
        if (calls.Methods.Count + calls.Handlers.Count == 0)
        {
            return;
        }

        var code = new CodeWriter(capabilities);
        var handlers = new HandlerMembers(code, calls.Handlers);
        var visibility = capabilities.HasFileTypes ? "file" : "internal";
        handlers.WriteAssemblyAttribute();
        using (code.GeneratedNamespace())
        {
            handlers.WriteUsing();
            code.GeneratedAttributes();
            using (code.Block($"{visibility} static class {Recorders.Interceptors}"))
            {
                foreach (var method in calls.Methods)
                {
                    var call = method.Signature.RecorderCall(method.Recorder, method.Signature.AllGenerics.List);
                    WriteInterceptor(code, method.Recorder, method.Signature, method.Sites, call);
                }

                handlers.WriteMembers();
            }
        }

        handlers.WriteServices();
        WriteAttribute(code, visibility);
        code.AddTo(output, "Calls");
    }

    public static void WriteInterceptor(
        CodeWriter code,
        string name,
        Signature signature,
        IEnumerable<CallSite> sites,
        string body
    )
    {
        foreach (var site in sites)
        {
            code.Line(
                $"[global::System.Runtime.CompilerServices.InterceptsLocation({site.Arguments})] // {site.Place}"
            );
        }

        var isExtension = signature.Receiver is not null || signature.IsExtension;
        var parameters = signature.ReceiverAndParameters.Select(
            (parameter, index) =>
                index == 0 && isExtension ? parameter with { Modifiers = "this " + parameter.Modifiers } : parameter
        );
        var generics = signature.AllGenerics;
        var head = $"public static {signature.UnsafePrefix}{signature.ReturnType} {name}{generics.List}";
        code.ForwarderAttributes(signature);
        code.Line(
            $"{head}({CodeWriter.Join(parameters.Select(parameter => parameter.Declaration))}){generics.Constraints} =>"
        );
        code.Continuation($"{body};");
        code.Paragraph();
    }

    private static void WriteAttribute(CodeWriter code, string visibility)
    {
        using (code.Block("namespace System.Runtime.CompilerServices"))
        {
            code.Line("// The compiler knows this attribute by name; no library ships it.");
            code.Line("[global::System.Diagnostics.Conditional(\"AUDITGEN_NEVER_DEFINED\")]");
            code.Line("[global::System.AttributeUsage(global::System.AttributeTargets.Method, AllowMultiple = true)]");
            using (code.Block($"{visibility} sealed class InterceptsLocationAttribute : global::System.Attribute"))
            {
                code.Line("public InterceptsLocationAttribute(int version, string data) { }");
            }
        }
    }
}
