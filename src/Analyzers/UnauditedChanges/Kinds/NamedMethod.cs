using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Kinds;

/// <summary>A method whose own name says that it makes a change, unless the rest of it says otherwise.</summary>
internal static class NamedMethod
{
    public static Evidence? Find(SyntaxNode function, SourceFile file)
    {
        if (FunctionSyntax.ParametersOf(function) is not { } parameters || FunctionSyntax.Body(function) is null)
        {
            return null;
        }

        var name = FunctionSyntax.Identifier(function).ValueText;
        var context = NamesAround(function, parameters);
        var promised = MethodNames.SubjectOf(name, context)?.Kind() ?? AccountDeeds.KindOf(name, context);
        if (promised is null && !file.Configured.MayList(name))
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

    private static IEnumerable<string> NamesAround(SyntaxNode function, ParameterListSyntax parameters) =>
        parameters
            .Parameters.SelectMany(parameter => new[] { parameter.Identifier.ValueText, parameter.Type.Name() })
            .Append(function.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.ValueText ?? "");
}
