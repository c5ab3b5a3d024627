using AuditGen.CodeFixes.Editing;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace AuditGen.CodeFixes.UnauditedChanges;

/// <summary>
/// Writes AuditGen's attributes as a person would: under the documentation, in the file's layout, with a <c>using</c>.
/// </summary>
internal static class AttributeWriter
{
    private const string Namespace = "AuditGen";

    private static readonly SyntaxAnnotation Added = new();

    /// <summary>Puts the attribute on the function, and <c>[AuditIgnore]</c> on the named parameters.</summary>
    public static async Task<Document> AddAsync(
        Document document,
        SyntaxNode function,
        string attribute,
        ImmutableHashSet<string> ignored,
        CancellationToken cancellationToken
    )
    {
        var model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        var root = model.SyntaxTree.GetCompilationUnitRoot(cancellationToken);
        var inScope = model.LookupNamespacesAndTypes(function.SpanStart, name: AuditAttributes.Event);
        var isImported = inScope is [ITypeSymbol only] && only.Is(Namespace, AuditAttributes.Event);
        var imports = inScope.IsEmpty && !WouldClash(root, model.Compilation) && KnowsWhereUsingsGo(document, root);
        var prefix = isImported || imports ? "" : Namespace + ".";

        var changed = Parenthesized(
            IsMark(attribute) ? InheritedDocs.Keep(function, model, cancellationToken) : function
        );
        changed = changed.ReplaceNodes(
            ParametersOf(changed).Where(parameter => ignored.Contains(parameter.Identifier.ValueText)),
            (_, parameter) => WithAttribute(parameter, prefix + "AuditIgnore", [Space])
        );
        var edited = root.ReplaceNode(
            function,
            WithAttribute(changed, prefix + attribute, GapAfterAttribute(function))
        );
        return document.WithSyntaxRoot(imports ? UsingWriter.Add(edited, Namespace, function.SpanStart) : edited);
    }

    public static bool HasAdded(SyntaxNode function) => function.ChildNodes().Any(child => child.HasAnnotation(Added));

    /// <summary>Takes the <c>[AuditIgnore]</c>s off again, once the mark has moved on to another method.</summary>
    public static async Task<Document> RemoveIgnoresAsync(
        Document document,
        SyntaxNode function,
        CancellationToken cancellationToken
    )
    {
        var root = (await document.GetSyntaxRootAsync(cancellationToken).ConfigureAwait(false))!;
        return document.WithSyntaxRoot(
            root.ReplaceNodes(ParametersOf(function).Where(HasAdded), (_, parameter) =>
                parameter
                    .WithAttributeLists(parameter.AttributeLists.RemoveAt(0))
                    .WithLeadingTrivia(parameter.GetLeadingTrivia())
            )
        );
    }

    private static bool IsMark(string attribute) => attribute.StartsWith("AuditEvent", StringComparison.Ordinal);

    // StyleCop insists on one of two places, and only another using shows which.
    private static bool KnowsWhereUsingsGo(Document document, SyntaxNode root)
    {
        var usings = root.DescendantNodes(node => node is not TypeDeclarationSyntax).OfType<UsingDirectiveSyntax>();
        return usings.Any() || !document.Project.AnalyzerReferences.Any(IsStyleCop);
    }

    private static bool IsStyleCop(AnalyzerReference reference) =>
        reference.Display.StartsWith("StyleCop", StringComparison.Ordinal);

    /// <summary>A line break and the function's indentation, if it starts a line; otherwise a space.</summary>
    private static SyntaxTriviaList GapAfterAttribute(SyntaxNode function)
    {
        var previous = function.GetFirstToken().GetPreviousToken();
        var startsLine = previous.IsKind(SyntaxKind.None) || previous.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
        if (!startsLine || function is LambdaExpressionSyntax)
        {
            return [Space];
        }

        return [function.EndOfLine(), .. function.Indentation()];
    }

    private static IEnumerable<ParameterSyntax> ParametersOf(SyntaxNode function) =>
        function.ChildNodes().OfType<ParameterListSyntax>().SelectMany(list => list.Parameters);

    // Importing the namespace would make an application's own AuditLog or [Sensitive] ambiguous.
    private static bool WouldClash(SyntaxNode root, Compilation compilation)
    {
        var mark = compilation.GetTypeByMetadataName($"{Namespace}.{AuditAttributes.Event}");
        HashSet<string> imported = [.. mark?.ContainingNamespace.GetTypeMembers().Select(type => type.Name) ?? []];
        return root.DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Select(name => name.Identifier.ValueText)
            .Any(name => imported.Contains(name) || imported.Contains(name + "Attribute"));
    }

    /// <summary>A lambda takes an attribute only if its parameter is in parentheses.</summary>
    private static SyntaxNode Parenthesized(SyntaxNode function)
    {
        if (function is not SimpleLambdaExpressionSyntax lambda)
        {
            return function;
        }

        var parameters = ParameterList(
            Token([], SyntaxKind.OpenParenToken, []),
            [lambda.Parameter.WithoutTrivia()],
            Token([], SyntaxKind.CloseParenToken, [])
        );
        return lambda.CopyAnnotationsTo(
            ParenthesizedLambdaExpression(
                lambda.AttributeLists,
                lambda.Modifiers,
                returnType: null,
                parameters.WithTriviaFrom(lambda.Parameter),
                lambda.ArrowToken,
                lambda.Block,
                lambda.ExpressionBody
            )
        );
    }

    private static SyntaxNode WithAttribute(SyntaxNode node, string attribute, SyntaxTriviaList gap)
    {
        var list = ParseMemberDeclaration($"[{attribute}] class C;")!
            .AttributeLists[0]
            .WithLeadingTrivia(node.GetLeadingTrivia())
            .WithTrailingTrivia(gap[0])
            .WithAdditionalAnnotations(Added);
        return node.WithLeadingTrivia(gap.Skip(1)) switch
        {
            MemberDeclarationSyntax member => member.WithAttributeLists(member.AttributeLists.Insert(0, list)),
            StatementSyntax local => local.WithAttributeLists(local.AttributeLists.Insert(0, list)),
            AccessorDeclarationSyntax accessor => accessor.WithAttributeLists(accessor.AttributeLists.Insert(0, list)),
            LambdaExpressionSyntax lambda => lambda.WithAttributeLists(lambda.AttributeLists.Insert(0, list)),
            ParameterSyntax parameter => parameter.WithAttributeLists(parameter.AttributeLists.Insert(0, list)),
            var other => other,
        };
    }
}
