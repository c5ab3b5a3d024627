using AuditGen.Analyzers.UnauditedChanges.Calls;
using AuditGen.Shared;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AuditGen.Analyzers.UnauditedChanges.Helpers;

/// <summary>Carries helpers from a library to the projects that reference it, in assembly attributes.</summary>
internal sealed class LibraryHelpers(Compilation compilation, AnalyzerConfigOptionsProvider options)
{
    public const string Key = "AuditGen.Helper";

    private const char Separator = '|';
    private const int Parts = 6;

    /// <summary>
    /// Whether MSBuild says that this is a class library. A web project may be the whole application.
    /// </summary>
    private bool IsClassLibrary =>
        compilation.Options.OutputKind == OutputKind.DynamicallyLinkedLibrary
        && options.GlobalOptions.TryGetValue("build_property.UsingMicrosoftNETSdkWeb", out var isWeb)
        && !isWeb.Equals(bool.TrueString, StringComparison.OrdinalIgnoreCase);

    /// <summary>The attributes' values for the helpers that another project can reach.</summary>
    public static IEnumerable<string> Export(HelperMap helpers) =>
        helpers
            .Moved.Where(helper => helper.Function is not null && !IsPrivate(helper.Method))
            .SelectMany(helper => helper.Changes, (helper, change) => Write(helper.Method, change))
            .OrderBy(entry => entry, StringComparer.Ordinal);

    public IEnumerable<(IMethodSymbol Method, HelperChange Change)> Imported() =>
        compilation
            .SourceModule.ReferencedAssemblySymbols.SelectMany(assembly => CheckedAssemblies.ValuesOf(assembly, Key))
            .Select(Read)
            .OfType<(IMethodSymbol, HelperChange)>();

    /// <summary>
    /// Whether the helper is part of a library's model, which is there to be changed and saved by other projects.
    /// </summary>
    public bool LeavesToReferrers(Helper helper)
    {
        var method = helper.Method;
        var isOfModel = helper.Changes.All(change =>
            method.IsStatic ? change.Operand != Operand.Held : change.Operand == Operand.This
        );
        return IsClassLibrary && isOfModel && IsPublic(method) && !HasForeignCallers(method);
    }

    private static bool IsPrivate(IMethodSymbol method) =>
        method is { DeclaredAccessibility: Accessibility.Private, ExplicitInterfaceImplementations: [] };

    private static bool IsPublic(IMethodSymbol method) =>
        method.DeclaredAccessibility == Accessibility.Public
        && method
            .ContainingType.SelfAndContainingTypes()
            .All(type => type.DeclaredAccessibility == Accessibility.Public);

    // The project that declares what the method overrides or implements can call it, and reads no attribute of this
    // one.
    private static bool HasForeignCallers(IMethodSymbol method)
    {
        var type = method.ContainingType;
        return type
            .BaseType.SelfAndBaseTypes()
            .Concat(type.AllInterfaces)
            .Where(parent =>
                !SymbolEqualityComparer.Default.Equals(parent.ContainingAssembly, method.ContainingAssembly)
            )
            .Any(parent => !parent.GetMembers(method.Name).IsEmpty);
    }

    private static string Write(IMethodSymbol method, HelperChange change) =>
        string.Join(
            Separator.ToString(),
            DocumentationCommentId.CreateDeclarationId(method),
            change.Kind,
            change.Operand,
            change.IsConditional,
            change.IsObservable,
            change.Text
        );

    // What a later version writes and this one cannot read is passed over.
    private (IMethodSymbol, HelperChange)? Read(string entry)
    {
        if (
            entry.Split([Separator], Parts)
            is not [var id, var kindName, var operandName, var conditional, var observable, var text]
        )
        {
            return null;
        }

        if (!Enum.TryParse(kindName, out ChangeKind kind) || !Enum.TryParse(operandName, out Operand operand))
        {
            return null;
        }

        return DocumentationCommentId.GetFirstSymbolForDeclarationId(id, compilation) is IMethodSymbol method
            ? (method, new(kind, operand, conditional == bool.TrueString, observable == bool.TrueString, text))
            : null;
    }
}
