using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;

namespace AuditGen.Analyzers.UnauditedChanges.Detection;

/// <summary>What a method's parameters and result say against its name.</summary>
internal static class Signatures
{
    /// <summary>Whether the method registers services, sets options, fills claims, or computes a value.</summary>
    public static bool IsLookalike(IMethodSymbol method)
    {
        var first = (method.ReducedFrom ?? method).Parameters.FirstOrDefault();
        var takesPlumbing = first is not null && IsPlumbing(first.Type);
        return takesPlumbing || IsPlumbing(method.ReturnType) || IsFactory(method);
    }

    public static bool IsAction(IMethodSymbol method) =>
        method.DeclaredAccessibility == Accessibility.Public
        && method.ContainingType.Name.EndsWith("Controller", StringComparison.Ordinal);

    private static bool IsFactory(IMethodSymbol method) =>
        method is { IsStatic: true, IsAsync: false, ReturnsVoid: false }
        && !ApiNames.Tasks.Contains(method.ReturnType.Name)
        && Words.Split(method.Name) is ["create", ..];

    private static bool IsPlumbing(ITypeSymbol type)
    {
        if (
            ApiNames.PlumbingTypes.Contains(type.Name)
            || type is INamedTypeSymbol { TypeArguments: [{ Name: "Claim" }] }
        )
        {
            return true;
        }

        var words = Words.Split(type.Name);
        return CodeWords.Plumbing.Ends(words) || IsOfOtherDomain(type, words);
    }

    private static bool IsOfOtherDomain(ITypeSymbol type, ImmutableArray<string> words)
    {
        var isTransport = words is [.., "connection"] or ["http", ..];
        if (isTransport || !Nouns.OtherDomains.Overlaps(words))
        {
            return false;
        }

        return TypeKinds.HolderOf(type, Subject.Role) == Holder.Lookalike;
    }
}
