using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Libraries;

/// <summary>Reads from one file, by syntax alone, where the parameters that can take text go.</summary>
internal static class FactReader
{
    public static ImmutableArray<ParameterFact> Read(SyntaxTree tree, CancellationToken cancellationToken)
    {
        var text = tree.GetText(cancellationToken).ToString();
        var types = tree.GetRoot(cancellationToken)
            .DescendantNodes(node =>
                node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax
            )
            .OfType<TypeDeclarationSyntax>();
        var facts = ImmutableArray.CreateBuilder<ParameterFact>();
        foreach (var type in types)
        {
            var names = new DeclaredTypes(type);
            foreach (var member in type.Members)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (member is MethodDeclarationSyntax method && HasEffect(method))
                {
                    Read(method, names, text, facts);
                }
            }
        }

        return facts.ToImmutable();
    }

    private static void Read(
        MethodDeclarationSyntax method,
        DeclaredTypes names,
        string text,
        ImmutableArray<ParameterFact>.Builder facts
    )
    {
        if (PrintedSecrets.IsPrinter(method))
        {
            facts.AddRange(PrintedSecrets.Read(method, names, text));
        }

        DeclaredMethod? declared = null;
        var parameters = method.ParameterList.Parameters;
        for (var ordinal = 0; ordinal < parameters.Count; ordinal++)
        {
            if (!TakesText(parameters[ordinal].Type, method))
            {
                continue;
            }

            declared ??= Declare(method, names, text);
            var ways = IsLoggerMessage(method)
                ? [new Step.Log($"{names.Own}.{method.Identifier.ValueText}", Rendering.Text)]
                : new UseTracer(method, names, text).From(parameters[ordinal]);
            if (ways.Count == 0)
            {
                facts.Add(new(declared, ordinal, null));
            }

            foreach (var way in ways)
            {
                facts.Add(new(declared, ordinal, way));
            }
        }
    }

    private static DeclaredMethod Declare(MethodDeclarationSyntax method, DeclaredTypes names, string text)
    {
        var parameters = method.ParameterList.Parameters;
        var key = new MethodKey(names.Own, method.Identifier.ValueText, parameters.Count);
        var isVisible = method.Modifiers.Any(modifier =>
            modifier.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.ProtectedKeyword or SyntaxKind.InternalKeyword
        );
        var signature = text.Substring(parameters.Span.Start, parameters.Span.Length);
        return new(key, names.Namespace + signature, names.Bases)
        {
            IsPrivate =
                !isVisible
                && method.ExplicitInterfaceSpecifier is null
                && method.Parent is not InterfaceDeclarationSyntax,
            IsExtension = parameters[0].Modifiers.Any(SyntaxKind.ThisKeyword),
            HasParams = IsParams(parameters.Last()),
            Required = parameters.Count(parameter => parameter.Default is null && !IsParams(parameter)),
        };
    }

    private static bool IsParams(ParameterSyntax parameter) => parameter.Modifiers.Any(SyntaxKind.ParamsKeyword);

    private static bool HasEffect(MethodDeclarationSyntax method) =>
        method.Body is not null || method.ExpressionBody is not null || IsLoggerMessage(method);

    private static bool IsLoggerMessage(MethodDeclarationSyntax method) =>
        method is { Body: null, ExpressionBody: null }
        && method.AttributeLists.Count > 0
        && method.AttributeLists.Any(list => list.ToString().Contains("LoggerMessage"));

    /// <summary>Whether the type is text, bytes, an address, a collection of those, or open enough to be one.</summary>
    private static bool TakesText(TypeSyntax? type, MethodDeclarationSyntax method) =>
        type switch
        {
            PredefinedTypeSyntax keyword => keyword.Keyword.Kind()
                is SyntaxKind.StringKeyword
                    or SyntaxKind.ObjectKeyword,
            NullableTypeSyntax nullable => TakesText(nullable.ElementType, method),
            ArrayTypeSyntax { ElementType: var element } => IsUnit(element) || TakesText(element, method),
            QualifiedNameSyntax qualified => TakesText(qualified.Right, method),
            GenericNameSyntax { TypeArgumentList.Arguments: [.., var last] } => IsUnit(last) || TakesText(last, method),
            IdentifierNameSyntax { Identifier.ValueText: var name } => IsTextType(name)
                || IsTypeParameter(name, method),
            _ => false,
        };

    private static bool IsUnit(TypeSyntax type) =>
        type is PredefinedTypeSyntax keyword
        && keyword.Keyword.Kind() is SyntaxKind.ByteKeyword or SyntaxKind.CharKeyword;

    private static bool IsTextType(string name) =>
        name is "String" or "Object" or "dynamic" || SecretCarriers.Holders.Contains(name) || Envelopes.IsType(name);

    private static bool IsTypeParameter(string name, MethodDeclarationSyntax method) =>
        Declares(method.TypeParameterList, name)
        || Declares((method.Parent as TypeDeclarationSyntax)?.TypeParameterList, name);

    private static bool Declares(TypeParameterListSyntax? list, string name) =>
        list is not null && list.Parameters.Any(parameter => parameter.Identifier.ValueText == name);
}
