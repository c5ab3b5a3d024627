using AuditGen.Generator.Model;
using AuditGen.Shared.Routes;
using static AuditGen.Generator.Emit.CodeWriter;

namespace AuditGen.Generator.Emit;

/// <summary>
/// Writes what gives the endpoint of each marked handler its recording filter. The handler itself is passed on
/// untouched.
/// </summary>
internal sealed class HandlerMembers(CodeWriter code, IReadOnlyList<MappedHandler> handlers)
{
    private const string Services = "global::AuditGen.CompilerServices";
    private const string Generated = $"global::{Recorders.Namespace}";

    private readonly List<(string Name, MappedHandler Handler)> _members =
    [
        .. handlers.Select((handler, index) => ($"{handler.Recorder}{Recorders.HandlerInfix}{index}", handler)),
    ];

    public void WriteAssemblyAttribute()
    {
        if (handlers.Count > 0)
        {
            code.Line($"[assembly: {Services}.MapsMarkedHandlers]");
            code.Paragraph();
        }
    }

    public void WriteUsing()
    {
        if (handlers.Count > 0)
        {
            code.Line("using global::Microsoft.AspNetCore.Builder;");
            code.Paragraph();
        }
    }

    public void WriteMembers()
    {
        foreach (var (name, handler) in _members)
        {
            var recorder = $"{Generated}.{handler.Recorder}.{Filters.Member}()";
            if (handler is MappedHandler.Intercepted { Map: var map, Site: var site })
            {
                var body = $"{Services}.MarkedHandlers.Record({AsExtensionCall(map)}, {recorder})";
                InterceptorFile.WriteInterceptor(code, name, map, [site], body);
            }
            else if (handler is MappedHandler.Generated { Identity: var identity })
            {
                code.Line($"public static {Services}.HandlerSite {name}() =>");
                code.Continuation(
                    $"new {Services}.HandlerSite({Join([recorder, Literal(handler.Recorder), .. identity])});"
                );
                code.Paragraph();
            }
        }
    }

    /// <summary>
    /// A call can have only one interceptor. The request delegate generator's names its helper class without a
    /// namespace, so it finds this one, in its own namespace, first.
    /// </summary>
    public void WriteServices()
    {
        if (handlers.OfType<MappedHandler.Generated>().FirstOrDefault() is not { Services: var overloads })
        {
            return;
        }

        var sites = _members
            .Where(member => member.Handler is MappedHandler.Generated)
            .Select(member => $"{Generated}.{Recorders.Interceptors}.{member.Name}()");
        using (code.Block($"namespace {MapCalls.GeneratorNamespace}"))
        {
            code.Line(
                "// Stands between the request delegate generator's interceptors and the framework's class of "
                    + "this name."
            );
            code.GeneratedAttributes();
            using (code.Block($"internal static class {MapCalls.GeneratorServices}"))
            {
                code.List($"private static readonly {Services}.HandlerSite[] Sites = {{", [.. sites], " };");
                code.Paragraph();
                foreach (var map in overloads)
                {
                    code.Line($"public static {map.ReturnType} {map.Name}({map.Declarations()}) =>");
                    code.Continuation(
                        $"{Services}.MarkedHandlers.RecordIfMarked({map.DirectCall()}, handler, pattern, "
                            + $"httpMethods, Sites);"
                    );
                    code.Paragraph();
                }
            }
        }
    }

    /// <summary>The class cannot be named: libraries declare others of the same name in the same namespace.</summary>
    private static string AsExtensionCall(Signature map) =>
        (map with { Receiver = map.Parameters[0], Parameters = [.. map.Parameters.Skip(1)] }).DirectCall();
}
