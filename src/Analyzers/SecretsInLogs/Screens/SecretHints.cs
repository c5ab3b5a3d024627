using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Screens;

/// <summary>
/// Guesses from its words whether a member of the project could give out a secret that nobody passed it. Binding a body
/// to find out costs as much as compiling it, so only those with a hint are summarized.
/// </summary>
internal sealed class SecretHints(Knowledge knowledge, bool isScreened)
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
        member.ValueType()?.SpecialType switch
        {
            null => false,
            SpecialType.None => Carriers.CarriesText(member.ValueType()!),
            SpecialType.System_String or SpecialType.System_Object => true,
            _ => member.Name == Printers.PrintMembers || member.ValueType()!.HoldsText(),
        };

    /// <summary>The part of a declaration that gives the member its value, if anything but a literal does.</summary>
    private static SyntaxNode? ValueIn(SyntaxNode? declaration)
    {
        if (
            declaration
            is not PropertyDeclarationSyntax
            {
                AccessorList.Accessors: [{ Body: null, ExpressionBody: null }, ..]
            } automatic
        )
        {
            return declaration is ParameterSyntax ? null : declaration;
        }

        return
            automatic.Initializer
                is { Value: not (LiteralExpressionSyntax or CollectionExpressionSyntax { Elements.Count: 0 }) }
            ? automatic
            : null;
    }

    private static ISymbol? MemberOf(ITypeSymbol? type, string name) =>
        type.SelfAndBaseTypes().SelectMany(owner => owner.GetMembers(name)).FirstOrDefault();

    /// <summary>What a simple name most likely means inside the member.</summary>
    private static ISymbol? Resolve(ISymbol member, SyntaxToken token)
    {
        if (token.IsKind(SyntaxKind.ThisKeyword))
        {
            return member.ContainingType;
        }

        var name = token.ValueText;
        IEnumerable<IMethodSymbol> scopes = member is IMethodSymbol method
            ? [method]
            : member.ContainingType.InstanceConstructors;
        return scopes.SelectMany(scope => scope.Parameters).FirstOrDefault(parameter => parameter.Name == name)
            ?? MemberOf(member.ContainingType, name)
            ?? member.ContainingNamespace?.GetTypeMembers(name).FirstOrDefault();
    }

    private bool MayYieldSecret(ISymbol member, int depth, CancellationToken cancellationToken)
    {
        var isMember = member.Kind is SymbolKind.Method or SymbolKind.Property or SymbolKind.Field;
        if (depth == 0 || !isMember || !knowledge.Code.Declares(member))
        {
            return false;
        }

        member = member.OriginalDefinition;
        if (!GivesText(member))
        {
            return false;
        }

        return _hints[depth].TryGetValue(member, out var hint)
            ? hint
            : _hints[depth][member] = !isScreened || Search(member, depth, cancellationToken);
    }

    private bool Search(ISymbol member, int depth, CancellationToken cancellationToken)
    {
        var code = knowledge.Code;
        var source = member is IMethodSymbol method ? code.Implementation(method, cancellationToken) : member;
        if (
            ValueIn(code.SyntaxOf(source, cancellationToken)) is { } value
            && HasHint(value, source, depth, cancellationToken)
        )
        {
            return true;
        }

        return member is not IMethodSymbol
            && code.ConstructorAssignments(member, cancellationToken)
                .Any(stored => HasHint(stored.Value, member, depth, cancellationToken));
    }

    private bool HasHint(SyntaxNode syntax, ISymbol member, int depth, CancellationToken cancellationToken)
    {
        ISymbol? named = null;
        var followsDot = false;
        foreach (var token in syntax.DescendantTokens(node => node is not (AttributeListSyntax or ParameterListSyntax)))
        {
            if (token.Parent is SimpleNameSyntax or ThisExpressionSyntax)
            {
                named = followsDot
                    ? MemberOf(named as ITypeSymbol ?? named?.ValueType(), token.ValueText)
                    : Resolve(member, token);
                var isHint = named is null
                    ? IsHintingName(token.ValueText, followsDot)
                    : IsHint(named, token.Parent, member, depth, cancellationToken);
                if (isHint || CallSources.MayBeNamed(token.ValueText))
                {
                    return true;
                }
            }
            else if (IsSecretKey(token))
            {
                return true;
            }

            followsDot = token.IsKind(SyntaxKind.DotToken);
        }

        return false;
    }

    /// <summary>For a name that could not be resolved, such as a local variable or a member of one.</summary>
    private bool IsHintingName(string name, bool isMember) =>
        knowledge.Symbols.IsSecretName(name) || (isMember && ServiceKeys.IsKeyName(name));

    private bool IsSecretKey(SyntaxToken token) =>
        token.IsKind(SyntaxKind.StringLiteralToken)
        && !token.ValueText.Contains(' ')
        && knowledge.Keys.IsSecretSetting(token.ValueText);

    private bool IsHint(ISymbol symbol, SyntaxNode use, ISymbol member, int depth, CancellationToken cancellationToken)
    {
        if (
            knowledge.Symbols.IsSecret(symbol)
            || knowledge.Wrappers.IsWrapper(symbol)
            || MayYieldSecret(symbol, depth - 1, cancellationToken)
        )
        {
            return true;
        }

        var type = use is ThisExpressionSyntax ? symbol as ITypeSymbol : symbol.ValueType();
        if (type is not { SpecialType: SpecialType.None } || !ObjectUses.MayPrint(use, member.ContainingType))
        {
            return false;
        }

        // No calls are followed from here, as a ToString that prints its own type would lead back.
        if (!knowledge.Objects.SecretsIn(type, 0, cancellationToken).IsEmpty)
        {
            return true;
        }

        return Printers.HandWritten(type) is { } printer && MayYieldSecret(printer, depth - 1, cancellationToken);
    }
}
