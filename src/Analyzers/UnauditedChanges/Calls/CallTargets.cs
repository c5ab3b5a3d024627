using System.Collections.Concurrent;
using AuditGen.Analyzers.UnauditedChanges.Detection;
using AuditGen.Shared;
using AuditGen.Shared.Marks;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Calls;

/// <summary>
/// Finds the methods that a call can run, among those that this rule checks. Of another project it reads only what a
/// reference assembly has, although an editor would show it the source, so that editor and build agree.
/// </summary>
internal sealed class CallTargets
{
    private readonly Compilation _compilation;
    private readonly UserCode _userCode;
    private readonly ConcurrentDictionary<IAssemblySymbol, bool> _stamped = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<IMethodSymbol, ImmutableArray<IMethodSymbol>> _targets = new(
        SymbolEqualityComparer.Default
    );
    private readonly Lazy<ILookup<ISymbol?, INamedTypeSymbol>> _derivedTypes;
    private readonly Lazy<ILookup<ISymbol?, IMethodSymbol>> _handlers;

    public CallTargets(Compilation compilation, UserCode userCode)
    {
        _compilation = compilation;
        _userCode = userCode;
        var types = new Lazy<List<INamedTypeSymbol>>(CheckedTypes);
        _derivedTypes = new(() =>
            types
                .Value.SelectMany(
                    type => type.BaseType.SelfAndBaseTypes().Concat(type.AllInterfaces),
                    (type, parent) => (type, parent)
                )
                .ToLookup(pair => pair.parent.OriginalDefinition, pair => pair.type, SymbolEqualityComparer.Default)
        );
        _handlers = new(() =>
            types
                .Value.SelectMany(type => ApiNames.Handlers.All.SelectMany(name => type.GetMembers(name)))
                .OfType<IMethodSymbol>()
                .Where(method =>
                    method is { IsAbstract: false, DeclaredAccessibility: Accessibility.Public, Parameters: [_, ..] }
                )
                .ToLookup(method => MessageOf(method.Parameters[0].Type), SymbolEqualityComparer.Default)
        );
    }

    /// <summary>This project, and those that it references and that were built with the rule.</summary>
    public IEnumerable<IAssemblySymbol> Assemblies =>
        _compilation.SourceModule.ReferencedAssemblySymbols.Append(_compilation.Assembly).Where(IsChecked);

    /// <summary>Whether the method is marked or exempt.</summary>
    public static bool HasMark(IMethodSymbol method) => method.IsMarked() || Exemption(method) is not null;

    /// <summary>Whether the method or its type is named for the topic. One that is generic serves any.</summary>
    public static bool IsWrittenFor(IMethodSymbol method, Stems topic) =>
        method is { IsGenericMethod: false, ContainingType.IsGenericType: false }
        && topic.AreIn($"{method.ContainingType.Name}.{method.Name}");

    /// <summary>The <c>[AuditExempt]</c> on the method or on anything that contains it.</summary>
    public static AttributeData? Exemption(IMethodSymbol method)
    {
        for (ISymbol? symbol = method; symbol is not (null or INamespaceSymbol); symbol = symbol.ContainingSymbol)
        {
            if (symbol.FindAuditAttribute(AuditAttributes.Exempt) is { } exemption)
            {
                return exemption;
            }
        }

        return null;
    }

    /// <summary>
    /// The method itself and whatever implements or overrides it, where they are checked or have a mark.
    /// </summary>
    public ImmutableArray<IMethodSymbol> Of(IMethodSymbol method) =>
        _targets.GetOrAdd((method.ReducedFrom ?? method).OriginalDefinition, definition =>
            [.. Implementations(definition).Prepend(definition).Where(AnswersForItself)]
        );

    /// <summary>The methods that a mediator or a bus would hand this message to.</summary>
    public IEnumerable<IMethodSymbol> HandlersOf(ITypeSymbol message) =>
        IsChecked(message.ContainingAssembly) ? _handlers.Value[message.OriginalDefinition] : [];

    /// <summary>
    /// Whether the method has a body that this rule reads, in this project or in the build of another.
    /// </summary>
    public bool IsChecked(IMethodSymbol method)
    {
        if (method.IsAbstract || method.IsExtern)
        {
            return false;
        }

        return IsOwn(method)
            ? method.Locations.Any(location => _userCode.Contains(location, CancellationToken.None))
            : IsChecked(method.ContainingAssembly);
    }

    public bool IsOwn(ISymbol symbol) =>
        SymbolEqualityComparer.Default.Equals(symbol.ContainingAssembly, _compilation.Assembly);

    // MassTransit wraps the message in a ConsumeContext<T>.
    private static ITypeSymbol MessageOf(ITypeSymbol parameter) =>
        (
            parameter is INamedTypeSymbol { Name: "ConsumeContext", TypeArguments: [var message] } ? message : parameter
        ).OriginalDefinition;

    private static bool FillsSlot(IMethodSymbol method, IMethodSymbol slot)
    {
        if (method.Name != slot.Name)
        {
            return method.ExplicitInterfaceImplementations.Any(filled =>
                SymbolEqualityComparer.Default.Equals(filled.OriginalDefinition, slot)
            );
        }

        return method.DeclaredAccessibility == Accessibility.Public
            && method.Parameters.Length == slot.Parameters.Length;
    }

    private static IEnumerable<INamespaceOrTypeSymbol> ChildrenOf(INamespaceOrTypeSymbol container) =>
        container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers();

    private static bool Overrides(IMethodSymbol method, IMethodSymbol definition)
    {
        for (var parent = method.OverriddenMethod; parent is not null; parent = parent.OverriddenMethod)
        {
            if (SymbolEqualityComparer.Default.Equals(parent.OriginalDefinition, definition))
            {
                return true;
            }
        }

        return false;
    }

    private bool AnswersForItself(IMethodSymbol target) =>
        HasMark(target) || (IsChecked(target) && !Managers.Include(target));

    private bool IsChecked(IAssemblySymbol? assembly) =>
        assembly is not null
        && (
            SymbolEqualityComparer.Default.Equals(assembly, _compilation.Assembly)
            || _stamped.GetOrAdd(assembly, CheckedAssemblies.IsStamped)
        );

    private IEnumerable<IMethodSymbol> Implementations(IMethodSymbol definition)
    {
        // An override of a library's working method is one receiver among many, and does not answer for the calls of
        // all.
        var isOpenToProject = definition.IsVirtual && IsChecked(definition.ContainingAssembly);
        if (!definition.IsAbstract && !isOpenToProject)
        {
            return [];
        }

        var types = _derivedTypes.Value[definition.ContainingType];
        if (definition.ContainingType.TypeKind != TypeKind.Interface)
        {
            return types
                .SelectMany(type => type.GetMembers(definition.Name))
                .OfType<IMethodSymbol>()
                .Where(method => Overrides(method, definition));
        }

        // By name, because a generated forwarder takes the slot of a marked method, and an unresolved type leaves the
        // slot empty.
        return types
            .SelectMany(type => type.SelfAndBaseTypes())
            .SelectMany(type => type.OriginalDefinition.GetMembers())
            .OfType<IMethodSymbol>()
            .Where(method => FillsSlot(method, definition))
            .Distinct<IMethodSymbol>(SymbolEqualityComparer.Default);
    }

    private List<INamedTypeSymbol> CheckedTypes()
    {
        var types = new List<INamedTypeSymbol>();

        var pending = new Stack<INamespaceOrTypeSymbol>(Assemblies.Select(assembly => assembly.GlobalNamespace));
        while (pending.Count > 0)
        {
            foreach (var member in ChildrenOf(pending.Pop()))
            {
                pending.Push(member);
                if (member is INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type)
                {
                    types.Add(type);
                }
            }
        }

        return types;
    }
}
