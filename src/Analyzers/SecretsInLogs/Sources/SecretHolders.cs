using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Knows which objects hold a secret by their type alone, and which ways of printing them would show it.
/// </summary>
internal sealed class SecretHolders(Knowledge knowledge)
{
    /// <summary>How many objects deep members are searched.</summary>
    public const int MaxNesting = 3;

    private readonly ConcurrentDictionary<Search, ImmutableArray<Taint>> _secrets = new();

    /// <param name="type">The object's type.</param>
    /// <param name="depth">How many more calls may be followed to read a hand-written <c>ToString</c>.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    public ImmutableArray<Taint> SecretsIn(ITypeSymbol type, int depth, CancellationToken cancellationToken) =>
        SecretsIn(new Search(type, depth, MaxNesting), cancellationToken);

    /// <summary>The renderings of an object that include this member of it.</summary>
    public Rendering RenderingsOf(ITypeSymbol owner, ISymbol member, int depth, CancellationToken cancellationToken)
    {
        var isPrinted = Printers.HandWritten(owner) is { } printer
            ? knowledge
                .Summaries.TextOf(printer, depth, cancellationToken)
                .Taints.Any(taint => MemberOf(taint) == member.Name)
            : Printers.PrintsByDefault(owner, member);
        return Printers.Reflected(owner, member) | (isPrinted ? Rendering.Text : Rendering.None);
    }

    /// <summary>
    /// The secrets of the object in a variable or member that is named like a secret: its <c>Value</c>, or the like.
    /// </summary>
    public IEnumerable<Taint> WrappedBy(ISymbol holder, int depth, CancellationToken cancellationToken)
    {
        var wrapper = holder.ValueType()!.Content();
        var secret = new Taint(new Secret(holder.Name, SourceOf(holder)));
        return PublicMembersOf(wrapper)
            .Where(member => SecretWrappers.IsWrappedText(member) && knowledge.Symbols.Of(member) != Standing.Harmless)
            .Select(member => secret.At(member.Name, RenderingsOf(wrapper, member, depth, cancellationToken)));
    }

    private static Location SourceOf(ISymbol member) =>
        member.Locations.FirstOrDefault(location => location.IsInSource) ?? Location.None;

    /// <summary>The member that a <c>ToString</c> took the taint from.</summary>
    private static string? MemberOf(Taint printed) => printed.Input?.Members.FirstOrDefault();

    private static bool IsObject(ITypeSymbol type) =>
        type is { SpecialType: SpecialType.None, TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface };

    public static IEnumerable<ISymbol> PublicMembersOf(ITypeSymbol type) =>
        type.SelfAndBaseTypes()
            .Concat(type.TypeKind == TypeKind.Interface ? type.AllInterfaces : [])
            .SelectMany(owner =>
                owner is INamedTypeSymbol { IsTupleType: true } tuple
                    ? tuple.TupleElements
                    : owner.GetMembers().AsEnumerable()
            )
            .Where(member => member is IPropertySymbol { IsIndexer: false } or IFieldSymbol)
            .Where(member => member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public });

    private static Taint TaintOf(ITypeSymbol owner, ISymbol member)
    {
        var name = Printers.IsUnnamed(owner) ? member.Name : $"{owner.Name}.{member.Name}";
        return new(new Secret(name, SourceOf(member)));
    }

    /// <summary>The framework's objects lead everywhere, and none is a model that people print.</summary>
    private static bool IsModel(ITypeSymbol type) =>
        Printers.IsUnnamed(type)
        || !Printers.IsFramework(type)
        || type.Name.StartsWith("IOptions", StringComparison.Ordinal);

    private ImmutableArray<Taint> SecretsIn(Search search, CancellationToken cancellationToken)
    {
        if (
            search.Nesting == 0
            || search.Type is { SpecialType: not SpecialType.None } or { TypeKind: TypeKind.Enum or TypeKind.Delegate }
        )
        {
            return [];
        }

        return _secrets.TryGetValue(search, out var found)
            ? found
            : _secrets[search] = Value.Of(Find(search, cancellationToken)).Taints;
    }

    private IEnumerable<Taint> Find(Search search, CancellationToken cancellationToken)
    {
        if (Dumps.CredentialAmong(search.Type) is { } credential)
        {
            return [new Taint(new Secret(credential, Location.None)).At(Place.Element(credential), Rendering.Any)];
        }

        var content = search with { Type = search.Type.Content() };
        // Any address has room for a password, and hardly one is given it.
        if (!IsObject(content.Type) || content.Type.Name == "UriBuilder" || SecretMarks.OnType(content.Type) == false)
        {
            return [];
        }

        var members = PublicMembersOf(content.Type).SelectMany(member => InMember(content, member, cancellationToken));
        return InHandWrittenText(content, cancellationToken)
            .Concat(members)
            .Concat(InPrintedTypeArguments(content, cancellationToken))
            .Concat(InSubclasses(content, cancellationToken));
    }

    /// <summary>An object of an abstract type is printed by the <c>ToString</c> of whichever class it is.</summary>
    private IEnumerable<Taint> InSubclasses(Search search, CancellationToken cancellationToken)
    {
        if (!search.Type.IsAbstract || Printers.IsFramework(search.Type))
        {
            return [];
        }

        return knowledge
            .Code.ConcreteTypesOf(search.Type, cancellationToken)
            .SelectMany(type => SecretsIn(search.Into(type), cancellationToken))
            .Where(taint => taint.Place!.IsShownBy(Rendering.Text))
            .Select(taint => taint with { Place = taint.Place! with { ShownBy = Rendering.Text } });
    }

    /// <summary>
    /// A generic wrapper's <c>ToString</c> cannot know that the <c>T</c> which it prints holds a secret.
    /// </summary>
    private IEnumerable<Taint> InPrintedTypeArguments(Search search, CancellationToken cancellationToken)
    {
        if (
            search.Type is not INamedTypeSymbol { IsGenericType: true } wrapper
            || Printers.HandWritten(wrapper) is not { } printer
        )
        {
            yield break;
        }

        if (wrapper.TypeArguments.All(argument => SecretsIn(search.Into(argument), cancellationToken).IsEmpty))
        {
            yield break;
        }

        foreach (var printed in knowledge.Summaries.TextOf(printer, search.Depth, cancellationToken).Taints)
        {
            if (printed.Input is { Members: [var name] } input && TypeKeptAs(name, wrapper) is { } kept)
            {
                var shown = Value.Of(SecretsIn(search.Into(kept), cancellationToken)).Render(input.RenderedAs);
                foreach (var taint in shown.Taints)
                {
                    yield return taint.At(name, Rendering.Text);
                }
            }
        }
    }

    private static ITypeSymbol? TypeKeptAs(string name, INamedTypeSymbol owner) =>
        owner
            .GetMembers(name)
            .Concat(owner.InstanceConstructors.SelectMany(constructor => constructor.Parameters))
            .FirstOrDefault(member => member.Name == name)
            ?.ValueType();

    private IEnumerable<Taint> InHandWrittenText(Search search, CancellationToken cancellationToken)
    {
        if (search.Depth == 0 || Printers.HandWritten(search.Type) is not { } printer)
        {
            return [];
        }

        if (!knowledge.Code.Declares(printer))
        {
            return knowledge
                .Libraries.SecretsPrintedBy(printer)
                .Select(member =>
                    new Taint(new Secret($"{search.Type.Name}.{member}", Location.None)).At(member, Rendering.Text)
                );
        }

        if (!knowledge.Hints.MayYieldSecret(printer, cancellationToken))
        {
            return [];
        }

        return knowledge
            .Summaries.TextOf(printer, search.Depth, cancellationToken)
            .Taints.Where(taint => taint.Secret is not null)
            .Select(taint => new Taint(taint.Secret).At(MemberOf(taint) ?? printer.Name, Rendering.Text))
            .Select(taint => taint.Via($"{search.Type.Name}.{printer.Name}"));
    }

    private IEnumerable<Taint> InMember(Search search, ISymbol member, CancellationToken cancellationToken)
    {
        var owner = search.Type;
        var inside = knowledge.Symbols.Of(member) switch
        {
            Standing.Secret or Standing.Token => [TaintOf(owner, member)],
            Standing.Plain when IsModel(owner) => SecretsIn(search.Into(member.ValueType()!), cancellationToken),
            _ => [],
        };
        if (knowledge.Wrappers.IsWrapper(member) && IsModel(owner))
        {
            inside = inside.AddRange(WrappedBy(member, search.Depth, cancellationToken));
        }

        if (inside.IsEmpty)
        {
            return [];
        }

        var isPrinted = Printers.HandWritten(owner) is null && Printers.PrintsByDefault(owner, member);
        var shownBy = Printers.Reflected(owner, member) | (isPrinted ? Rendering.Text : Rendering.None);
        return shownBy == Rendering.None ? [] : inside.Select(taint => taint.At(Place.NameOf(member), shownBy));
    }

    /// <summary>A type, with how many more calls and how many more objects may be followed from it.</summary>
    private readonly record struct Search(ITypeSymbol Type, int Depth, int Nesting)
    {
        public Search Into(ITypeSymbol inner) => new(inner, Depth, Nesting - 1);
    }
}
