namespace AuditGen.Generator.Model;

/// <summary>
/// What the project's language version and references allow. Without any of it, generated code is C# 7.3 for .NET
/// Standard 2.0.
/// </summary>
internal sealed record Capabilities(
    bool HasFileTypes,
    bool HasStackTraceHidden,
    bool HasModuleInitializers,
    bool HasIdentity,
    bool HasMinimalApis,
    bool HasMvc,
    bool HasRazorPages,
    bool HasHttpClient
);
