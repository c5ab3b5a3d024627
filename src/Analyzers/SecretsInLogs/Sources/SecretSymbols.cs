using System.Collections.Concurrent;
using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>What reading a symbol gives, before anything is known about what was put there.</summary>
internal enum Standing
{
    /// <summary>Declared not sensitive, so whatever flows in stops here.</summary>
    Harmless,

    Plain,

    /// <summary>A secret, unless it is seen to be a piece of split text.</summary>
    Token,

    Secret,
}

/// <summary>The classifier's judgement of variables, members and results, remembered, with what only an analyzer can add to it.</summary>
internal sealed class SecretSymbols(SecretClassifier classifier, ProjectCode code)
{
    private readonly ConcurrentDictionary<ISymbol, Standing> _standings = new(SymbolEqualityComparer.Default);

    public Standing Of(ISymbol symbol) =>
        _standings.TryGetValue(symbol, out var standing) ? standing : _standings[symbol] = Judge(symbol);

    /// <summary>
    /// A quick form of <see cref="Of"/> for screening. It may overlook a mark on the symbol's type, which matters only where
    /// the whole object is used, and spares judging each variable and each construction of a generic member.
    /// </summary>
    public bool IsSecretItself(ISymbol symbol) =>
        symbol.Kind switch
        {
            SymbolKind.Local or SymbolKind.Parameter => classifier.MayBeSecretVariable(symbol)
                && Of(symbol) >= Standing.Token,
            _ => Of(symbol.OriginalDefinition) >= Standing.Token
                || (
                    !symbol.IsDefinition
                    && classifier.Names.Of(symbol.Name ?? "") != Secrecy.None
                    && Of(symbol) >= Standing.Token
                ),
        };

    /// <summary>The variable or member, if it is named like a secret and the operation takes its text out of a wrapper: <c>settings.Password.Value</c>.</summary>
    public ISymbol? UnwrappedBy(IOperation read, Func<IOperation, IOperation> asWritten)
    {
        if (
            read
                is not IMemberReferenceOperation
                {
                    Member.Name: "Value" or "Text",
                    Instance: { } instance,
                    Type: { } type
                }
            || !type.HoldsText()
        )
        {
            return null;
        }

        var wrapper = SymbolOf(asWritten(Operations.Tested(instance)));
        return
            wrapper is { Name: { } name }
            && classifier.Names.Of(name) == Secrecy.Certain
            && Of(wrapper) == Standing.Plain
            ? wrapper
            : null;
    }

    /// <summary>The delegate that the operation calls, if it is named like a method that gives a secret, or as its supplier: <c>accessTokenProvider()</c>.</summary>
    public ISymbol? SupplierCalledBy(IOperation operation, Func<IOperation, IOperation> asWritten)
    {
        // The screen asks this of every member that is read, and the kind is cheaper than a cast.
        if (
            operation.Kind != OperationKind.Invocation
            || operation
                is not IInvocationOperation
                {
                    TargetMethod: { MethodKind: MethodKind.DelegateInvoke } method,
                    Instance: { } instance
                }
            || !method.ReturnType.HoldsText()
            || SymbolOf(asWritten(Operations.Tested(instance))) is not { Name: { } name } supplier
            || Of(supplier) == Standing.Harmless
        )
        {
            return null;
        }

        var secrecy = Words.Split(name)
            is [_, .., "provider" or "factory" or "accessor" or "getter" or "resolver" or "generator" or "func"] words
            ? classifier.Names.Of(string.Join("_", words.Take(words.Length - 1)))
            : classifier.Names.OfResult(name);
        return secrecy >= Secrecy.Likely ? supplier : null;
    }

    private static ISymbol? SymbolOf(IOperation reference) =>
        reference switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            _ => (reference as IMemberReferenceOperation)?.Member,
        };

    private static bool IsFrameworkSecret(ISymbol symbol) =>
        symbol.Name switch
        {
            "Id" => symbol.ContainingType.IsAssignableTo("Microsoft.AspNetCore.Http", "ISession"),
            "Cookie" or "SetCookie" => symbol.ContainingType.Is("Microsoft.AspNetCore.Http", "IHeaderDictionary"),
            "Key" => symbol is IPropertySymbol
                && symbol
                    .ContainingType.SelfAndBaseTypes()
                    .Any(type => type.Name is "SymmetricAlgorithm" or "KeyedHashAlgorithm" or "SymmetricSecurityKey"),
            "GetDebugView" => symbol
                is IMethodSymbol { Parameters.Length: 1, ContainingType.Name: "ConfigurationRootExtensions" },
            "RawData" or "EncodedToken" => symbol.ContainingType?.Name is "JwtSecurityToken" or "JsonWebToken",
            _ => false,
        };

    private Standing Judge(ISymbol symbol)
    {
        var secrecy = classifier.Judge(symbol, out var isDeclared);
        if (isDeclared)
        {
            return secrecy == Secrecy.None ? Standing.Harmless : Standing.Secret;
        }

        // Where the initializer of a "var" does not bind, the name is all there is to go by.
        if (
            secrecy == Secrecy.Possible
            && symbol is ILocalSymbol { Type: { TypeKind: TypeKind.Error, Name: "var" or "" } }
            && classifier.Names.Of(symbol.Name) == Secrecy.Certain
        )
        {
            return Standing.Secret;
        }

        return secrecy < Secrecy.Likely ? (IsFrameworkSecret(symbol) ? Standing.Secret : Standing.Plain)
            : IsFixedLabel(symbol) ? Standing.Plain
            : secrecy == Secrecy.Likely ? Standing.Token
            : Standing.Secret;
    }

    /// <summary>Whether the member always has one literal value, which is a key or a message: <c>TokenHeader = "X-Token"</c>.</summary>
    private bool IsFixedLabel(ISymbol symbol) =>
        symbol is IFieldSymbol { IsReadOnly: true, IsStatic: true } or IPropertySymbol { IsReadOnly: true }
        && code.SyntaxOf(symbol, CancellationToken.None) switch
        {
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            PropertyDeclarationSyntax property => property.ExpressionBody?.Expression
                ?? (symbol.IsStatic ? property.Initializer?.Value : null),
            _ => null,
        }
            is LiteralExpressionSyntax { Token.Value: string text }
        && !SecretClassifier.LooksLikeSecret(text);
}
