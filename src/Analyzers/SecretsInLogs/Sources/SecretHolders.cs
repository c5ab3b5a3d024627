using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>Knows which objects hold a secret by their type alone, and which ways of printing them would show it.</summary>
internal sealed class SecretHolders(Knowledge knowledge)
{
    /// <summary>How many objects deep members are searched.</summary>
    public const int MaxNesting = 3;

    private readonly ConcurrentDictionary<(ITypeSymbol Type, int Depth, int Nesting), ImmutableArray<Taint>> _secrets =
        new();

    /// <summary>The name by which a member is a <see cref="Place"/>. A tuple's element has one, whatever it is called.</summary>
    public static string PlaceName(ISymbol member) =>
        (member as IFieldSymbol)?.CorrespondingTupleField?.Name ?? member.Name;

    /// <summary>Whether <c>ToString</c> on this collection gives only the name of its type.</summary>
    public static bool HidesElements(ITypeSymbol? type) =>
        type?.WithoutNullable()
            is { Name: not ("Span" or "ReadOnlySpan" or "Memory" or "ReadOnlyMemory" or "Lazy") } collection
        && collection.Element() is not null
        && ToStringOf(collection) is null;

    public static bool IsConnectionStringBuilder(ITypeSymbol? type) =>
        type?.Name.EndsWith("ConnectionStringBuilder", StringComparison.Ordinal) ?? false;

    /// <param name="type">The object's type.</param>
    /// <param name="depth">How many more calls may be followed to read a hand-written <c>ToString</c>.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    public ImmutableArray<Taint> SecretsIn(ITypeSymbol type, int depth, CancellationToken cancellationToken) =>
        SecretsIn(type, depth, MaxNesting, cancellationToken);

    /// <summary>The renderings of an object that include this member of it.</summary>
    public Rendering RenderingsOf(ITypeSymbol owner, ISymbol member, int depth, CancellationToken cancellationToken)
    {
        var printer = PrinterOf(owner);
        var isPrinted = printer is null
            ? PrintsMembers(owner, member)
            : knowledge
                .Summaries.TextOf(printer, depth, cancellationToken)
                .Taints.Any(taint => taint.Input?.Members.FirstOrDefault() == member.Name);
        return Reflected(owner, member) | (isPrinted ? Rendering.Text : Rendering.None);
    }

    private static IMethodSymbol? ToStringOf(ITypeSymbol type) =>
        type.SelfAndBaseTypes()
            .Where(candidate =>
                candidate.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType)
            )
            .SelectMany(candidate => candidate.GetMembers(nameof(ToString)).OfType<IMethodSymbol>())
            .FirstOrDefault(method => method is { IsOverride: true, Parameters.IsEmpty: true });

    private static bool IsCompilerWritten(IMethodSymbol method) =>
        method.IsImplicitlyDeclared
        || method.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "CompilerGeneratedAttribute");

    /// <summary>The method, written by hand, that decides what the object's text is.</summary>
    public static IMethodSymbol? PrinterOf(ITypeSymbol type)
    {
        if (
            type.IsAnonymousType
            || type.IsTupleType
            || IsFramework(type)
            || ToStringOf(type) is not { } toString
            || IsFramework(toString.ContainingType)
        )
        {
            return null;
        }

        return IsCompilerWritten(toString)
            ? type.GetMembers("PrintMembers")
                .OfType<IMethodSymbol>()
                .FirstOrDefault(method => !IsCompilerWritten(method))
            : toString;
    }

    private static bool PrintsMembers(ITypeSymbol owner, ISymbol member) =>
        owner.Name switch
        {
            "HttpRequestMessage" => member.Name is "RequestUri" or "Headers",
            "UriBuilder" or "HttpRequestHeaders" => true,
            _ when IsConnectionStringBuilder(owner) => true,
            _ => member.DeclaredAccessibility == Accessibility.Public
                && !HidesElements(member.ValueType())
                && (
                    owner.IsAnonymousType
                    || owner.IsTupleType
                    || owner.Name == "Tuple"
                    || (ToStringOf(owner) is { } toString && IsCompilerWritten(toString))
                ),
        };

    private static Rendering Reflected(ITypeSymbol owner, ISymbol member)
    {
        if (
            member.DeclaredAccessibility != Accessibility.Public
            || member is IPropertySymbol { GetMethod: null or { DeclaredAccessibility: not Accessibility.Public } }
        )
        {
            return Rendering.None;
        }

        var renderings =
            member is IPropertySymbol ? Rendering.Destructured | Rendering.Serialized
            : owner.IsTupleType ? Rendering.Destructured
            : Rendering.None;
        foreach (var attribute in member.GetAttributes())
        {
            renderings = attribute.AttributeClass?.Name switch
            {
                "JsonIgnoreAttribute" when !IsConditional(attribute) => renderings & ~Rendering.Serialized,
                "IgnoreDataMemberAttribute" or "XmlIgnoreAttribute" => renderings & ~Rendering.Serialized,
                "JsonIncludeAttribute" => renderings | Rendering.Serialized,
                "NotLoggedAttribute"
                or "LogMaskedAttribute"
                or "LogReplacedAttribute"
                or "LogPropertyIgnoreAttribute" => renderings & ~Rendering.Destructured,
                _ => renderings,
            };
        }

        return renderings;

        // JsonIgnoreCondition.Always is 1 and WhenWriting is 4. The others still write a value that is set.
        static bool IsConditional(AttributeData ignore) =>
            ignore.NamedArguments.Any(argument =>
                argument is { Key: "Condition", Value: { Kind: TypedConstantKind.Enum, Value: not (1 or 4) } }
            );
    }

    private static bool IsFramework(ITypeSymbol type) =>
        type.DeclaringSyntaxReferences.IsEmpty && type.RootNamespace() is "System" or "Microsoft";

    private static Location SourceOf(ISymbol member) =>
        member.Locations.FirstOrDefault(location => location.IsInSource) ?? Location.None;

    private ImmutableArray<Taint> SecretsIn(
        ITypeSymbol type,
        int depth,
        int nesting,
        CancellationToken cancellationToken
    )
    {
        if (type.SpecialType != SpecialType.None || nesting == 0 || type.TypeKind is TypeKind.Enum or TypeKind.Delegate)
        {
            return [];
        }

        var key = (type, depth, nesting);
        return _secrets.TryGetValue(key, out var found)
            ? found
            : _secrets[key] = Value.Of(Search(type, depth, nesting, cancellationToken)).Taints;
    }

    private IEnumerable<Taint> Search(ITypeSymbol type, int depth, int nesting, CancellationToken cancellationToken)
    {
        if (
            type.Name switch
            {
                "IRequestCookieCollection" => "Cookie",
                "IHeaderDictionary" => "Authorization",
                _ => null,
            } is
            { } credential
        )
        {
            return
            [
                new Taint(
                    new Secret(credential, Location.None),
                    Place: new(Place.Element(credential), Rendering.Any, null)
                ),
            ];
        }

        var content = type.Content();
        if (
            content.SpecialType != SpecialType.None
            || content.TypeKind is not (TypeKind.Class or TypeKind.Struct or TypeKind.Interface)
            || SecretMarks.OnType(content) == false
        )
        {
            return [];
        }

        var printer = PrinterOf(content);
        var members = content
            .SelfAndBaseTypes()
            .Concat(content.TypeKind == TypeKind.Interface ? content.AllInterfaces : [])
            .SelectMany(owner =>
                owner is INamedTypeSymbol { IsTupleType: true } tuple
                    ? tuple.TupleElements
                    : owner.GetMembers().AsEnumerable()
            )
            .Where(member =>
                member is IPropertySymbol { IsIndexer: false } or IFieldSymbol
                && member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
            )
            .SelectMany(member => SecretsInMember(content, member, printer is null, depth, nesting, cancellationToken));
        if (printer is null || depth == 0 || !knowledge.Hints.MayYieldSecret(printer, cancellationToken))
        {
            return members;
        }

        var printed = knowledge
            .Summaries.TextOf(printer, depth, cancellationToken)
            .Taints.Where(taint => taint.Secret is not null)
            .Select(taint =>
                new Taint(
                    taint.Secret,
                    Place: new(taint.Input?.Members.FirstOrDefault() ?? printer.Name, Rendering.Text, null)
                ).Via($"{content.Name}.{printer.Name}")
            );
        return printed.Concat(members);
    }

    private IEnumerable<Taint> SecretsInMember(
        ITypeSymbol owner,
        ISymbol member,
        bool printsItself,
        int depth,
        int nesting,
        CancellationToken cancellationToken
    )
    {
        // The framework's objects lead everywhere, and none is a model that people print.
        var isSearched = owner.IsTupleType || !IsFramework(owner) || owner.IsAnonymousType;
        var inside = knowledge.Symbols.Of(member) switch
        {
            Standing.Harmless => [],
            Standing.Plain => isSearched ? SecretsIn(member.ValueType()!, depth, nesting - 1, cancellationToken) : [],
            _ =>
            [
                new Taint(
                    new Secret(
                        owner.IsAnonymousType || owner.IsTupleType ? member.Name : $"{owner.Name}.{member.Name}",
                        SourceOf(member)
                    )
                ),
            ],
        };

        var shownBy = inside.IsEmpty
            ? Rendering.None
            : Reflected(owner, member)
                | (printsItself && PrintsMembers(owner, member) ? Rendering.Text : Rendering.None);
        return shownBy == Rendering.None
            ? []
            : inside.Select(taint => taint with { Place = new(PlaceName(member), shownBy, taint.Place) });
    }
}
