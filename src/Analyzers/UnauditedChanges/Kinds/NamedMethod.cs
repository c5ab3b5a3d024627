using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>A method whose own name says that it makes a change, unless the rest of it says otherwise.</summary>
internal static class NamedMethod
{
    public static Evidence? Find(SyntaxNode function, SourceFile file)
    {
        if (FunctionSyntax.ParametersOf(function) is null || FunctionSyntax.Body(function) is null)
        {
            return null;
        }

        var promised = PromiseOf(function);
        if (promised is null && !file.Configured.MayList(FunctionSyntax.Identifier(function).ValueText))
        {
            return null;
        }

        if (!FunctionSyntax.IsFunction(function) || file.SymbolOfFunction(function) is not { } method)
        {
            return null;
        }

        if (file.Configured.Affirms(method) is { } listed)
        {
            return new(listed.Kind(), $"is listed in {ChangeSettings.Mutators.Key}", function);
        }

        return promised is { } kind && !NamedLookalikes.Include(function, method, kind, file)
            ? new(kind, "is named for that", function)
            : null;
    }

    /// <summary>The change that the name speaks of, whatever the body does.</summary>
    public static ChangeKind? PromiseOf(SyntaxNode function)
    {
        if (FunctionSyntax.ParametersOf(function) is not { } parameters)
        {
            return null;
        }

        var name = FunctionSyntax.TellingName(function);
        var context = NamesAround(function, parameters);
        return MethodNames.SubjectOf(name, context)?.Kind() ?? AccountDeeds.KindOf(name, context);
    }

    private static IEnumerable<string> NamesAround(SyntaxNode function, ParameterListSyntax parameters) =>
        parameters
            .Parameters.SelectMany(parameter => new[] { parameter.Identifier.ValueText, parameter.Type.Name() })
            .Append(function.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.ValueText ?? "");
}
