using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// Guesses from its words whether a member of the project could give out a secret that nobody passed it. Binding a body to
/// find out costs as much as compiling it, so only those with a hint are summarized.
/// </summary>
internal sealed class SecretHints(Knowledge knowledge, SecretNames names)
{
    /// <summary>How many members deep a hint is looked for.</summary>
    public const int MaxDepth = 4;

    private readonly ConcurrentDictionary<ISymbol, bool>[] _hints =
    [
        .. Enumerable
            .Range(0, MaxDepth + 1)
            .Select(_ => new ConcurrentDictionary<ISymbol, bool>(SymbolEqualityComparer.Default)),
    ];

    public bool MayYieldSecret(ISymbol member, CancellationToken cancellationToken) =>
        MayYieldSecret(member, MaxDepth, cancellationToken);

    private static bool GivesText(ISymbol member) =>
        member.Name == "PrintMembers"
        || (member.ValueType() is { } type && (type.HoldsText() || Carriers.IsCarrier(type.Content())));

    private static ISymbol? MemberOf(ITypeSymbol? type, string name) =>
        type.SelfAndBaseTypes().SelectMany(owner => owner.GetMembers(name)).FirstOrDefault();

    /// <summary>What a simple name most likely means inside the member.</summary>
    private static ISymbol? Resolve(ISymbol member, string name)
    {
        IEnumerable<IMethodSymbol> scopes = member is IMethodSymbol method
            ? [method]
            : member.ContainingType.InstanceConstructors;
        return scopes.SelectMany(scope => scope.Parameters).FirstOrDefault(parameter => parameter.Name == name)
            ?? MemberOf(member.ContainingType, name)
            ?? member.ContainingNamespace?.GetTypeMembers(name).FirstOrDefault();
    }

    private bool MayYieldSecret(ISymbol member, int depth, CancellationToken cancellationToken)
    {
        if (
            depth == 0
            || member.Kind is not (SymbolKind.Method or SymbolKind.Property or SymbolKind.Field)
            || !knowledge.Code.Declares(member)
        )
        {
            return false;
        }

        member = member.OriginalDefinition;
        return _hints[depth].TryGetValue(member, out var hint)
            ? hint
            : _hints[depth][member] = Search(member, depth, cancellationToken);
    }

    private bool Search(ISymbol member, int depth, CancellationToken cancellationToken)
    {
        if (!GivesText(member))
        {
            return false;
        }

        if (member is IMethodSymbol method)
        {
            member = knowledge.Code.Implementation(method, cancellationToken);
        }

        var stored =
            member is IMethodSymbol
                ? []
                : knowledge
                    .Code.ConstructorAssignments(member, cancellationToken)
                    .Select(assignment => assignment.Value);
        return stored
            .Prepend(knowledge.Code.SyntaxOf(member, cancellationToken))
            .Any(syntax => syntax is not null && HasHint(syntax, member, depth, cancellationToken));
    }

    private bool HasHint(SyntaxNode syntax, ISymbol member, int depth, CancellationToken cancellationToken)
    {
        ISymbol? previous = null;
        var followsDot = false;
        foreach (var token in syntax.DescendantTokens(node => node is not (AttributeListSyntax or ParameterListSyntax)))
        {
            if (
                token.IsKind(SyntaxKind.StringLiteralToken)
                && !token.ValueText.Contains(' ')
                && knowledge.Keys.IsSecretSetting(token.ValueText)
            )
            {
                return true;
            }

            if (token.Parent is SimpleNameSyntax or ThisExpressionSyntax)
            {
                previous =
                    token.Parent is ThisExpressionSyntax ? member.ContainingType
                    : followsDot ? MemberOf(previous as ITypeSymbol ?? previous?.ValueType(), token.ValueText)
                    : Resolve(member, token.ValueText);
                if (
                    previous is null
                        ? names.Of(token.ValueText) >= Secrecy.Likely
                        : IsHint(previous, token.Parent, depth, cancellationToken)
                )
                {
                    return true;
                }
            }

            followsDot = token.IsKind(SyntaxKind.DotToken);
        }

        return false;
    }

    private bool IsHint(ISymbol symbol, SyntaxNode use, int depth, CancellationToken cancellationToken)
    {
        if (knowledge.Symbols.Of(symbol) >= Standing.Token || MayYieldSecret(symbol, depth - 1, cancellationToken))
        {
            return true;
        }

        // No calls are followed from here, as a ToString that prints its own type would lead back.
        var isUsedWhole =
            use.Parent is not MemberAccessExpressionSyntax access
            || access.Expression != use
            || access.Name.Identifier.ValueText == nameof(ToString);
        var type = use is ThisExpressionSyntax ? symbol as ITypeSymbol : symbol.ValueType();
        return isUsedWhole
            && type is { SpecialType: SpecialType.None }
            && (
                !knowledge.Objects.SecretsIn(type, 0, cancellationToken).IsEmpty
                || (
                    SecretHolders.PrinterOf(type) is { } printer
                    && MayYieldSecret(printer, depth - 1, cancellationToken)
                )
            );
    }
}
