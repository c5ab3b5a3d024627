using AuditGen.Shared;
using AuditGen.Shared.Routes;

namespace AuditGen.Analyzers.Routes;

internal static class RouteDiagnostics
{
    /// <summary>The property that names the <see cref="Remedy"/>.</summary>
    public const string RemedyKey = "Remedy";

    /// <summary>
    /// The property with the marked method's documentation id, where the diagnostic is not on that method.
    /// </summary>
    public const string TargetKey = "Target";

    private const string Title = "A marked method can run without being recorded";
    private const string Message = "'{0}' can run without its audit record: {1}. {2}.";

    public static readonly DiagnosticDescriptor Unrecorded = Descriptors.Create(
        DiagnosticIds.UnrecordedRoute,
        DiagnosticSeverity.Error,
        Title,
        Message
    );

    // An editor may run generators only on save. What compares the source with their output therefore waits for the
    // build.
    public static readonly DiagnosticDescriptor Unconfirmed = Descriptors.Create(
        DiagnosticIds.UnrecordedRoute,
        DiagnosticSeverity.Error,
        Title,
        Message,
        customTags: WellKnownDiagnosticTags.CompilationEnd
    );

    public static readonly DiagnosticDescriptor NotGenerated = Descriptors.Create(
        DiagnosticIds.GeneratorDidNotRun,
        DiagnosticSeverity.Error,
        "The generator did not run",
        "No code was generated for '{0}', so it would run without its audit record. "
            + "If the build has warning CS8784, CS8785 or CS9057, that is the cause; "
            + "otherwise its signature names a type that another generator writes, "
            + "and must take types that are declared in source instead.",
        customTags: WellKnownDiagnosticTags.CompilationEnd
    );

    public static readonly DiagnosticDescriptor Unauditable = Descriptors.Create(
        DiagnosticIds.UnauditableMethod,
        DiagnosticSeverity.Error,
        "The method cannot be audited",
        "'{0}' cannot be audited: {1}. {2}."
    );

    public static readonly DiagnosticDescriptor HiddenFromCallers = Descriptors.Create(
        DiagnosticIds.HiddenFromCallers,
        DiagnosticSeverity.Error,
        "Callers of a public marked method do not get the generator",
        "Projects that call '{0}' would not get AuditGen's generator, so their calls would not be recorded. "
            + "Remove PrivateAssets from the AuditGen reference (for a clone, "
            + "import AuditGen.props in Directory.Build.props), or make the method internal."
    );

    public static readonly DiagnosticDescriptor NoVisibleCaller = Descriptors.Create(
        DiagnosticIds.NoVisibleCaller,
        DiagnosticSeverity.Warning,
        "Nothing visible calls a marked method",
        "Nothing in the source calls '{0}', so a framework may, which would leave no audit record. "
            + "Move its body into a private marked method that it calls, or remove the method if it is unused.",
        customTags: WellKnownDiagnosticTags.CompilationEnd
    );

    /// <summary>A refusal on the marked function's own declaration.</summary>
    public static Diagnostic OnDeclaration(IMethodSymbol function, Refusal refusal, Location location) =>
        Create(Unrecorded, function, refusal, location, target: null);

    /// <summary>A refusal where the marked method is used.</summary>
    public static Diagnostic OnUse(
        DiagnosticDescriptor rule,
        IMethodSymbol target,
        Refusal refusal,
        Location location
    ) => Create(rule, target, refusal, location, IdOf(target));

    /// <summary>For a library's method there is no place to point at, so the message has its full name.</summary>
    public static Diagnostic Uncalled(IMethodSymbol method, Location location)
    {
        var name = location.IsInSource ? method.ShortName() : FullName(method);
        return Diagnostic.Create(NoVisibleCaller, location, PropertiesOf(Remedy.MoveBody, IdOf(method)), name);
    }

    private static string FullName(IMethodSymbol method) => $"{method.ContainingType.ToDisplayString()}.{method.Name}";

    private static string? IdOf(IMethodSymbol method) =>
        method.IsNested() ? null : method.Definition().GetDocumentationCommentId();

    private static ImmutableDictionary<string, string?> PropertiesOf(Remedy remedy, string? target) =>
        ImmutableDictionary<string, string?>.Empty.Add(RemedyKey, remedy.ToString()).Add(TargetKey, target);

    private static Diagnostic Create(
        DiagnosticDescriptor rule,
        IMethodSymbol function,
        Refusal refusal,
        Location location,
        string? target
    ) =>
        Diagnostic.Create(
            rule,
            location,
            PropertiesOf(refusal.Remedy, target),
            location.IsInSource ? function.ShortName() : FullName(function),
            refusal.Route,
            refusal.Fix
        );
}
