using AuditGen.Generator.Model;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp;

namespace AuditGen.Generator.Discovery;

internal static class CapabilitiesReader
{
    public static Capabilities Read(Compilation compilation) =>
        new(
            HasFileTypes: compilation.IsAtLeast(LanguageVersion.CSharp11),
            HasStackTraceHidden: compilation.Has("System.Diagnostics.StackTraceHiddenAttribute"),
            HasModuleInitializers: compilation.IsAtLeast(LanguageVersion.CSharp9)
                && compilation.Has("System.Runtime.CompilerServices.ModuleInitializerAttribute"),
            HasIdentity: HasIdentity(compilation),
            HasMinimalApis: compilation.Has("Microsoft.AspNetCore.Http.HttpResults.ForbidHttpResult"),
            HasMvc: compilation.Has("Microsoft.AspNetCore.Mvc.Infrastructure.IStatusCodeActionResult"),
            HasRazorPages: compilation.Has("Microsoft.AspNetCore.Mvc.RazorPages.PageModel"),
            HasHttpClient: compilation.Has("System.Net.Http.HttpResponseMessage")
        );

    public static bool HasIdentity(Compilation compilation) =>
        compilation.Has("Microsoft.AspNetCore.Identity.IdentityResult");

    private static bool Has(this Compilation compilation, string type) =>
        compilation.GetTypeByMetadataName(type) is { DeclaredAccessibility: Accessibility.Public };
}
