using AuditGen.CodeFixes.Routes;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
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
    private static bool KnowsWhereUsingsGo(Document document, SyntaxNode root) =>
        root.DescendantNodes(node => node is not TypeDeclarationSyntax).OfType<UsingDirectiveSyntax>().Any()
        || !document.Project.AnalyzerReferences.Any(reference =>
            reference.Display.StartsWith("StyleCop", StringComparison.Ordinal)
        );

    /// <summary>A line break and the function's indentation, if it starts a line; otherwise a space.</summary>
    private static SyntaxTriviaList GapAfterAttribute(SyntaxNode function)
    {
        var previous = function.GetFirstToken().GetPreviousToken();
        var startsLine = previous.IsKind(SyntaxKind.None) || previous.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
        if (!startsLine || function is LambdaExpressionSyntax)
        {
            return [Space];
        }

        var indentation = function
            .GetLeadingTrivia()
            .Reverse()
            .TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia));
        return [function.EndOfLine(), .. indentation];
    }

    private static IEnumerable<ParameterSyntax> ParametersOf(SyntaxNode function) =>
        function.ChildNodes().OfType<ParameterListSyntax>().SelectMany(list => list.Parameters);

    // Importing the namespace would make an application's own AuditLog or [Sensitive] ambiguous.
    private static bool WouldClash(SyntaxNode root, Compilation compilation)
    {
        HashSet<string> names =
        [
            .. compilation
                .GetTypeByMetadataName($"{Namespace}.{AuditAttributes.Event}")
                ?.ContainingNamespace.GetTypeMembers()
                .Select(type => type.Name)
                ?? [],
        ];
        return root.DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Any(name =>
                names.Contains(name.Identifier.ValueText) || names.Contains(name.Identifier.ValueText + "Attribute")
            );
    }

    private static SyntaxNode Parenthesized(SyntaxNode function) =>
        function is SimpleLambdaExpressionSyntax lambda
            ? lambda.CopyAnnotationsTo(
                ParenthesizedLambdaExpression(
                    lambda.AttributeLists,
                    lambda.Modifiers,
                    returnType: null,
                    ParameterList(
                            Token([], SyntaxKind.OpenParenToken, []),
                            [lambda.Parameter.WithoutTrivia()],
                            Token([], SyntaxKind.CloseParenToken, [])
                        )
                        .WithTriviaFrom(lambda.Parameter),
                    lambda.ArrowToken,
                    lambda.Block,
                    lambda.ExpressionBody
                )
            )
            : function;

    private static SyntaxNode WithAttribute(SyntaxNode node, string attribute, SyntaxTriviaList gap)
    {
        var list = ParseMemberDeclaration($"[{attribute}] class C;")!
            .AttributeLists[0]
            .WithLeadingTrivia(node.GetLeadingTrivia())
            .WithAdditionalAnnotations(Added);
        list = list.WithTrailingTrivia(gap[0]);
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
