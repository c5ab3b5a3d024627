using AuditGen.Generator.Model;
using AuditGen.Shared;
using AuditGen.Shared.Fields;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Results;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Generator.Discovery;

/// <summary>
/// Finds the result types that a marked method may be handed through a type parameter or an <c>object</c>:
/// what its calls return, and since a framework may be the caller, what the project's other methods do.
/// </summary>
internal static class ProgramResults
{
    public static IEnumerable<string> OpenMethodsOfReferences(Compilation compilation)
    {
        var index = MarkedMethodIndex.OfReferences(compilation);
        return index.Names.Where(name => index.Named(name).Any(HasOpenResult));
    }

    /// <summary>The syntax that may show such a type. Finding it binds nothing.</summary>
    /// <param name="tree">The file.</param>
    /// <param name="openNames">The names of the marked methods with an open result; null where there are none.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    public static List<SyntaxNode> Sightings(
        SyntaxTree tree,
        NameSearch? openNames,
        CancellationToken cancellationToken
    )
    {
        if (openNames is null)
        {
            return [];
        }

        var declarations = tree.GetRoot(cancellationToken).DescendantNodes(MayDeclareTypes).Where(MayShowResult);
        var calls = openNames.CallsIn(tree, cancellationToken);
        return [.. declarations, .. calls];
    }

    public static EquatableArray<ProgramResult> Read(
        IEnumerable<SyntaxNode> sightings,
        SemanticModel model,
        ResultSettings settings,
        CancellationToken cancellationToken
    )
    {
        var reader = new ShapeReader(model.Compilation, settings);
        return sightings
            .Select(node => ResultTypes.Awaited(TypeAt(node, model, cancellationToken))?.WithoutNullable())
            .OfType<ITypeSymbol>()
            .Distinct<ITypeSymbol>(SymbolEqualityComparer.Default)
            .Select(type => ReadWidest(type, reader))
            .OfType<ResultShape>()
            .Select(shape => new JudgeMethods(model.Compilation).ToProgramResult(shape))
            .DistinctInOrder(result => result.Type);
    }

    private static bool MayDeclareTypes(SyntaxNode node) =>
        node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax;

    private static bool HasOpenResult(IMethodSymbol method) =>
        ResultTypes.Awaited(method.ReturnType) is { } type && ResultTypes.MayBeAnything(type);

    private static bool MayShowResult(SyntaxNode declaration) =>
        declaration switch
        {
            MethodDeclarationSyntax method => NamesIn(method.ReturnType).Any(MayNameResult),
            BaseTypeDeclarationSyntax type => MayNameResult(type.Identifier.ValueText),
            _ => false,
        };

    private static IEnumerable<string> NamesIn(TypeSyntax type) =>
        type.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().Select(name => name.Identifier.ValueText);

    private static bool MayNameResult(string name) => ResultWords.NamesAnswer(name) || ResultWords.NamesError(name);

    private static ITypeSymbol? TypeAt(SyntaxNode node, SemanticModel model, CancellationToken cancellationToken) =>
        node is InvocationExpressionSyntax
            ? model.GetTypeInfo(node, cancellationToken).Type
            : model.GetDeclaredSymbol(node, cancellationToken) switch
            {
                IMethodSymbol method => method.ReturnType,
                var type => type as ITypeSymbol,
            };

    /// <summary>
    /// Reads <c>Result&lt;User&gt;</c> as the <c>Result</c> that declares its flag, which then stands for all its kin.
    /// </summary>
    private static ResultShape? ReadWidest(ITypeSymbol type, ShapeReader reader)
    {
        var shape = reader.Read(type);
        var canHaveBase = type is { IsTupleType: false, IsAnonymousType: false };
        if (canHaveBase && shape is ResultShape.Members { Parts: [var only] })
        {
            var widest = reader.Read(only.Member.ContainingType);
            shape = widest is ResultShape.Members ? widest : shape;
        }

        var isClosed =
            shape is not null && shape.Type.CanBeTypeArgument() && !ResultTypes.ParametersOf(shape.Type).Any();
        return isClosed && shape is not (ResultShape.Open or ResultShape.Flag) ? shape : null;
    }
}
