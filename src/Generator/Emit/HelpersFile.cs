using AuditGen.Generator.Model;

namespace AuditGen.Generator.Emit;

/// <summary>
/// The file that tells the projects above this one to follow their marked calls, which may reach its helpers.
/// </summary>
internal static class HelpersFile
{
    public static void Emit(SourceProductionContext output, bool helpersUseCurrentAudit, Capabilities capabilities)
    {
        if (helpersUseCurrentAudit)
        {
            var code = new CodeWriter(capabilities);
            code.Line("[assembly: global::AuditGen.CompilerServices.HelpersUseCurrentAudit]");
            code.AddTo(output, "Helpers");
        }
    }
}
