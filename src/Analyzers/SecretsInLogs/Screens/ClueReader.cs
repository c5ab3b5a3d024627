using AuditGen.Analyzers.SecretsInLogs.Sources;
using AuditGen.Shared.Secrets;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Screens;

/// <summary>What the words of one member say.</summary>
/// <param name="HasHint">Whether they speak of a secret.</param>
/// <param name="Members">Otherwise, the members that they name, any of which might.</param>
internal sealed record Clues(bool HasHint, IReadOnlyCollection<ISymbol> Members);

/// <summary>Reads the words that give one member its value. It looks names up, and binds nothing.</summary>
internal sealed class ClueReader(Knowledge knowledge, CancellationToken cancellationToken)
{
    private readonly HashSet<ISymbol> _members = new(SymbolEqualityComparer.Default);

    public Clues Read(ISymbol member) => HasHint(member) ? new(HasHint: true, []) : new(HasHint: false, _members);

    /// <summary>The part of a declaration that gives the member its value, if anything but a literal does.</summary>
    private static SyntaxNode? ValueIn(SyntaxNode? declaration) =>
        declaration switch
        {
            ParameterSyntax => null,
            PropertyDeclarationSyntax property when IsAutomatic(property) && !IsComputed(property.Initializer) => null,
            _ => declaration,
        };

    private static bool IsAutomatic(PropertyDeclarationSyntax property) =>
        property.AccessorList?.Accessors is [{ Body: null, ExpressionBody: null }, ..];

    private static bool IsComputed(EqualsValueClauseSyntax? initializer) =>
        initializer?.Value is not (null or LiteralExpressionSyntax or CollectionExpressionSyntax { Elements.Count: 0 });

    private static ISymbol? MemberOf(ITypeSymbol? type, string name)
    {
        for (; type is not null; type = type.BaseType)
        {
            if (type.GetMembers(name) is [var first, ..])
            {
                return first;
            }
        }

        return null;
    }

    /// <summary>What a simple name most likely means inside the member.</summary>
    private static ISymbol? Resolve(ISymbol member, SyntaxToken token)
    {
        if (token.IsKind(SyntaxKind.ThisKeyword))
        {
            return member.ContainingType;
        }

        var name = token.ValueText;
        var parameters = member is IMethodSymbol method
            ? method.Parameters
            : [.. member.ContainingType.InstanceConstructors.SelectMany(constructor => constructor.Parameters)];
        return parameters.FirstOrDefault(parameter => parameter.Name == name)
            ?? MemberOf(member.ContainingType, name)
            ?? member.ContainingNamespace?.GetTypeMembers(name).FirstOrDefault();
    }

    private bool HasHint(ISymbol member)
    {
        var code = knowledge.Code;
        var source = member is IMethodSymbol method ? code.Implementation(method, cancellationToken) : member;
        if (ValueIn(code.SyntaxOf(source, cancellationToken)) is { } value && HasHint(value, source))
        {
            return true;
        }

        return member is not IMethodSymbol
            && code.ConstructorAssignments(member, cancellationToken).Any(stored => HasHint(stored.Value, member));
    }

    private bool HasHint(SyntaxNode syntax, ISymbol member)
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
                    : IsHint(named, token.Parent, member.ContainingType);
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

    private bool IsHint(ISymbol symbol, SyntaxNode use, INamedTypeSymbol scope)
    {
        var isNew = _members.Add(symbol);
        if (isNew && (knowledge.Symbols.IsSecret(symbol) || knowledge.Wrappers.IsWrapper(symbol)))
        {
            return true;
        }

        var type = use is ThisExpressionSyntax ? symbol as ITypeSymbol : symbol.ValueType();
        if (type is not { SpecialType: SpecialType.None } || !ObjectUses.MayPrint(use, scope))
        {
            return false;
        }

        if (Printers.HandWritten(type) is { } printer)
        {
            _members.Add(printer);
        }

        // No calls are followed from here, as a ToString that prints its own type would lead back.
        return !knowledge.Objects.SecretsIn(type, 0, cancellationToken).IsEmpty;
    }
}
