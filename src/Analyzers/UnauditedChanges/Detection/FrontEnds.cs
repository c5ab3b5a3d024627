using AuditGen.Shared;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>
/// A front end only asks for a change. The server makes it, and a record is worth something only there.
/// </summary>
internal static class FrontEnds
{
    private const int FoldersSearched = 3;

    public static bool OnlyAsks(SyntaxNode function, SourceFile file)
    {
        if (file.SymbolOfFunction(function) is not { } method)
        {
            return false;
        }

        var isInFrontEnd = IsInFrontEnd(function, method) || IsUserInterface(method.ContainingType);
        return isInFrontEnd && (CallsServer(function, file) || FillsForm(function, file));
    }

    // One handler edits what the form shows, and another posts it.
    private static bool FillsForm(SyntaxNode function, SourceFile file)
    {
        var siblings = (function.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Members ?? default).Where(
            FunctionSyntax.IsFunction
        );
        return !FunctionSyntax.Invocations(function).Any(Stores) && siblings.Any(sibling => CallsServer(sibling, file));

        bool Stores(InvocationExpressionSyntax call) =>
            !call.IsOnThis() && (MethodNames.IsSaver(call.Name()) || Storage.IsOnStore(call, file));
    }

    public static bool CallsServer(SyntaxNode function, SourceFile file) =>
        FunctionSyntax.Invocations(function).Any(call => IsRequest(call, file));

    /// <summary>Whether the project or a folder around the function is named for a front end.</summary>
    public static bool IsInFrontEnd(SyntaxNode function, IMethodSymbol method)
    {
        var folders = function
            .SyntaxTree.FilePath.Split('/', '\\')
            .AsEnumerable()
            .Reverse()
            .Skip(1)
            .Take(FoldersSearched);
        return folders
            .Append(method.ContainingAssembly.Name)
            .Any(name => CodeWords.FrontEnds.Overlaps(Words.Split(name)));
    }

    private static bool IsUserInterface(INamedTypeSymbol type) =>
        type.SelfAndBaseTypes().Any(candidate => ApiNames.UserInterfaces.End(candidate.Name));

    private static bool IsRequest(InvocationExpressionSyntax call, SourceFile file)
    {
        if (MethodNames.IsReader(call.Name()) || file.ReceiverType(call) is not { } receiver)
        {
            return false;
        }

        if (IsHttpClient(receiver))
        {
            return true;
        }

        return call.Receiver() is not null && file.SymbolOf(call) is IMethodSymbol method && GoesOverHttp(method, file);
    }

    private static bool GoesOverHttp(IMethodSymbol method, SourceFile file)
    {
        // Refit writes the implementation of an interface whose methods have [Post("/users")].
        var isRouted = method.IsAbstract && method.GetAttributes().Any(IsRoute);
        return isRouted || file.Targets.Of(method).Any(target => IsGivenHttpClient(target.ContainingType));
    }

    private static bool IsRoute(AttributeData attribute) =>
        Words.Split(attribute.AttributeClass?.Name ?? "") is [var verb, "attribute"] && Verbs.Requesting.Contains(verb);

    // A service that also has a store makes changes of its own.
    private static bool IsGivenHttpClient(INamedTypeSymbol service)
    {
        var given = service.InstanceConstructors.SelectMany(constructor => constructor.Parameters).ToList();
        return given.Any(parameter => IsHttpClient(parameter.Type))
            && !given.Any(parameter => TypeKinds.IsStore(parameter.Type, ""));
    }

    private static bool IsHttpClient(ITypeSymbol type) => ApiNames.HttpClients.Contains(type.Name);
}
