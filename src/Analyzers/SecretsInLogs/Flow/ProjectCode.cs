using System.Collections.Concurrent;
using AuditGen.Shared;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Flow;

/// <summary>Finds the bodies of the project's own members.</summary>
internal sealed class ProjectCode(Compilation compilation)
{
    /// <summary>
    /// An abstract type or method with more implementations than this says too little about any one call.
    /// </summary>
    public const int MaxImplementations = 4;

    private readonly ConcurrentDictionary<IMethodSymbol, ImmutableArray<IMethodSymbol>> _implementations = new(
        SymbolEqualityComparer.Default
    );
    private readonly ConcurrentDictionary<SyntaxNode, ControlFlowGraph?> _graphs = new();
    private readonly ConcurrentDictionary<INamedTypeSymbol, ILookup<string, (IMethodSymbol, SyntaxNode)>> _assignments =
        new(SymbolEqualityComparer.Default);
    private ILookup<ISymbol?, INamedTypeSymbol>? _subtypes;

    /// <summary>
    /// The graph of a body or initializer, or null where it has none or is nested too deeply to build one.
    /// </summary>
    public static ControlFlowGraph? GraphOf(IOperation? body, CancellationToken cancellationToken)
    {
        try
        {
            return body is not { Parent: null }
                ? null
                : body switch
                {
                    IMethodBodyOperation method => ControlFlowGraph.Create(method, cancellationToken),
                    IConstructorBodyOperation constructor => ControlFlowGraph.Create(constructor, cancellationToken),
                    IBlockOperation block => ControlFlowGraph.Create(block, cancellationToken),
                    IFieldInitializerOperation field => ControlFlowGraph.Create(field, cancellationToken),
                    IPropertyInitializerOperation property => ControlFlowGraph.Create(property, cancellationToken),
                    _ => null,
                };
        }
        catch (InsufficientExecutionStackException)
        {
            return null;
        }
    }

    public static bool IsOfPrimaryConstructor(ISymbol symbol) =>
        symbol
            is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } constructor }
        && constructor.DeclaringSyntaxReferences is [var declaration]
        && declaration.GetSyntax() is TypeDeclarationSyntax;

    /// <summary>
    /// Whether the project may implement the method. The base library's interfaces are implemented everywhere, and say
    /// nothing.
    /// </summary>
    public static bool IsOpen(IMethodSymbol method) =>
        method.IsAbstract && method.ContainingType.RootNamespace() != "System";

    /// <summary>Whether the assembly is one of the application's, as far as that can be told.</summary>
    public static bool UsesAuditGen(IAssemblySymbol assembly) => assembly.HasReference("AuditGen");

    public bool Declares(ISymbol symbol) =>
        SymbolEqualityComparer.Default.Equals(symbol.ContainingAssembly, compilation.Assembly);

    public SyntaxNode? SyntaxOf(ISymbol symbol, CancellationToken cancellationToken) =>
        Declares(symbol) && symbol.DeclaringSyntaxReferences is [var reference, ..]
            ? reference.GetSyntax(cancellationToken)
            : null;

    /// <summary>The type that a name in the project's code stands for.</summary>
    public ITypeSymbol? TypeNamed(TypeSyntax name) =>
#pragma warning disable RS1030 // The operations of a graph have no model.
        compilation.GetSemanticModel(name.SyntaxTree).GetTypeInfo(name).Type;
#pragma warning restore RS1030

    /// <summary>The graph of a method's body, or of a field's or property's initializer.</summary>
    public ControlFlowGraph? GraphOf(ISymbol symbol, CancellationToken cancellationToken)
    {
        SyntaxNode? body = SyntaxOf(symbol, cancellationToken) switch
        {
            BaseMethodDeclarationSyntax method when method.Body is not null || method.ExpressionBody is not null =>
                method,
            AccessorDeclarationSyntax accessor when accessor.Body is not null || accessor.ExpressionBody is not null =>
                accessor,
            TypeDeclarationSyntax primary when Carriers.IsException(symbol.ContainingType) => primary,
            ArrowExpressionClauseSyntax getter => getter,
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };

#pragma warning disable RS1030 // The callee may be in any file, and is bound only when a secret is in play.
        return body is null
            ? null
            : _graphs.GetOrAdd(body, _ =>
                GraphOf(
                    compilation.GetSemanticModel(body.SyntaxTree).GetOperation(body, cancellationToken),
                    cancellationToken
                )
            );
#pragma warning restore RS1030
    }

    /// <summary>
    /// The method that a call runs. For an abstract one, that is its implementation if the project has exactly one.
    /// </summary>
    public IMethodSymbol Implementation(IMethodSymbol method, CancellationToken cancellationToken) =>
        Declares(method) && Implementations(method, cancellationToken) is [var only] ? only : method.OriginalDefinition;

    /// <summary>The methods of the project that a call may run, unless they are too many.</summary>
    public ImmutableArray<IMethodSymbol> Implementations(IMethodSymbol method, CancellationToken cancellationToken)
    {
        method = method.OriginalDefinition;
        if (!IsOpen(method))
        {
            return Declares(method) ? [method.PartialImplementationPart ?? method] : [];
        }

        return _implementations.GetOrAdd(method, _ =>
            Few(
                SubtypesOf(method.ContainingType, cancellationToken)
                    .SelectMany(type => ImplementationsIn(type, method))
                    .Where(Declares)
                    .Select(found => found.PartialImplementationPart ?? found)
                    .Distinct<IMethodSymbol>(SymbolEqualityComparer.Default)
            )
        );
    }

    /// <summary>The project's classes that an object of an abstract type may be, unless they are too many.</summary>
    public ImmutableArray<INamedTypeSymbol> ConcreteTypesOf(ITypeSymbol type, CancellationToken cancellationToken) =>
        Few(SubtypesOf(type, cancellationToken).Where(subtype => !subtype.IsAbstract));

    /// <summary>What the constructors of the member's type assign to something of its name.</summary>
    public IEnumerable<(IMethodSymbol Constructor, SyntaxNode Value)> ConstructorAssignments(
        ISymbol member,
        CancellationToken cancellationToken
    ) =>
        member.ContainingType.OriginalDefinition is { Constructors: not [{ IsImplicitlyDeclared: true }] } type
            ? _assignments.GetOrAdd(type, _ => IndexAssignments(type, cancellationToken))[member.Name]
            : [];

    /// <summary>Whether a getter, a constructor or an initializer gives the member more than a literal.</summary>
    public bool GivesValueTo(ISymbol member, CancellationToken cancellationToken)
    {
        var parts = SyntaxOf(member, cancellationToken)?.DescendantNodes(node => node is not AttributeListSyntax) ?? [];
        return parts
            .Select(ValueIn)
            .Concat(ConstructorAssignments(member, cancellationToken).Select(stored => stored.Value))
            .Any(IsComputed);
    }

    private static SyntaxNode? ValueIn(SyntaxNode part) =>
        part switch
        {
            ArrowExpressionClauseSyntax getter => getter.Expression,
            ReturnStatementSyntax exit => exit.Expression,
            _ => (part as EqualsValueClauseSyntax)?.Value,
        };

    private static bool IsComputed(SyntaxNode? value) =>
        value
            is InvocationExpressionSyntax
                or NameSyntax
                or MemberAccessExpressionSyntax { Name.Identifier.ValueText: not "Empty" };

    private static ImmutableArray<T> Few<T>(IEnumerable<T> all) =>
        all.Take(MaxImplementations + 1).ToImmutableArray() is { Length: <= MaxImplementations } few ? few : [];

    private static IEnumerable<IMethodSymbol> ImplementationsIn(INamedTypeSymbol type, IMethodSymbol method)
    {
        var candidates =
            method.ContainingType.TypeKind == TypeKind.Interface
                ? type
                    .AllInterfaces.SelectMany(contract => contract.GetMembers(method.Name))
                    .Where(IsMethod)
                    .Select(type.FindImplementationForInterfaceMember)
                : type.GetMembers(method.Name).Where(member => IsMethod((member as IMethodSymbol)?.OverriddenMethod));
        return candidates
            .OfType<IMethodSymbol>()
            .Where(candidate => !candidate.IsAbstract)
            .Select(candidate => candidate.OriginalDefinition);

        bool IsMethod(ISymbol? symbol) => SymbolEqualityComparer.Default.Equals(symbol?.OriginalDefinition, method);
    }

    public static IEnumerable<INamedTypeSymbol> TypesIn(
        INamespaceOrTypeSymbol container,
        CancellationToken cancellationToken
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        var types = container.GetTypeMembers();
        var spaces = (container as INamespaceSymbol)?.GetNamespaceMembers() ?? [];
        return types.Concat(
            spaces.Concat<INamespaceOrTypeSymbol>(types).SelectMany(inner => TypesIn(inner, cancellationToken))
        );
    }

    private ILookup<string, (IMethodSymbol, SyntaxNode)> IndexAssignments(
        INamedTypeSymbol type,
        CancellationToken cancellationToken
    )
    {
        var assignments =
            from constructor in type.Constructors
            let declaration = SyntaxOf(constructor, cancellationToken) as ConstructorDeclarationSyntax
            from assignment in declaration?.DescendantNodes().OfType<AssignmentExpressionSyntax>() ?? []
            select (
                Name: assignment.Left.GetLastToken().ValueText,
                Stored: (constructor, (SyntaxNode)assignment.Right)
            );
        return assignments.ToLookup(found => found.Name, found => found.Stored);
    }

    private IEnumerable<INamedTypeSymbol> SubtypesOf(ITypeSymbol type, CancellationToken cancellationToken) =>
        (_subtypes ??= IndexSubtypes(cancellationToken))[type.OriginalDefinition];

    private ILookup<ISymbol?, INamedTypeSymbol> IndexSubtypes(CancellationToken cancellationToken) =>
        TypesIn(compilation.Assembly.GlobalNamespace, cancellationToken)
            .SelectMany(type =>
                type.BaseType.SelfAndBaseTypes()
                    .Concat(type.AllInterfaces)
                    .Where(parent => parent.IsAbstract)
                    .Select(parent => (parent, type))
            )
            .ToLookup(pair => pair.parent.OriginalDefinition, pair => pair.type, SymbolEqualityComparer.Default);
}
