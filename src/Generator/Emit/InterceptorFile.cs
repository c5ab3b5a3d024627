using AuditGen.Generator.Model;

namespace AuditGen.Generator.Emit;

/// <summary>The file that leads the project's calls of one type's marked methods to their recorders.</summary>
internal static class InterceptorFile
{
    public static void Emit(SourceProductionContext output, CalledType type, Capabilities capabilities)
    {
        var code = new CodeWriter(capabilities);
        using (code.GeneratedNamespace())
        {
            code.GeneratedAttributes();
            using (
                code.Block(
                    capabilities.HasFileTypes
                        ? "file static class Interceptors"
                        : $"internal static class {type.Methods[0].Recorder}_Interceptors"
                )
            )
            {
                foreach (var calls in type.Methods)
                {
                    WriteInterceptor(code, calls);
                }
            }
        }

        if (capabilities.HasFileTypes)
        {
            WriteAttribute(code, "file");
        }

        code.AddTo(output, $"{type.FileName}.Calls");
    }

    /// <summary>Before C# 11 a file cannot have a copy of the attribute to itself.</summary>
    public static void EmitSharedAttribute(SourceProductionContext output, bool isUsed, Capabilities capabilities)
    {
        if (isUsed && !capabilities.HasFileTypes)
        {
            var code = new CodeWriter(capabilities);
            WriteAttribute(code, "internal");
            code.AddTo(output, "InterceptsLocationAttribute");
        }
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

    private static void WriteInterceptor(CodeWriter code, InterceptedCalls calls)
    {
        var (signature, generics) = (calls.Signature, calls.Signature.AllGenerics);
        foreach (var site in calls.Sites)
        {
            code.Line(
                $"[global::System.Runtime.CompilerServices.InterceptsLocation({site.Arguments})] // {site.Place}"
            );
        }

        var parameters =
            (signature.Receiver is not null || signature.IsExtension ? "this " : "") + signature.Declarations();
        code.ForwarderAttributes(signature);
        code.Line(
            $"public static {signature.UnsafePrefix}{signature.ReturnType} {calls.Recorder}{generics.List}({parameters}){generics.Constraints} =>"
        );
        code.Continuation($"{signature.RecorderCall(calls.Recorder, generics.List)};");
        code.Paragraph();
    }
}
