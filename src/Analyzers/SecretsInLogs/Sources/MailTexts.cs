using AuditGen.Analyzers.SecretsInLogs.Flow;
using AuditGen.Analyzers.SecretsInLogs.Values;
using AuditGen.Shared;
using AuditGen.Shared.Secrets;
using AuditGen.Shared.Text;
using AuditGen.Shared.Vocabulary;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AuditGen.Analyzers.SecretsInLogs.Sources;

/// <summary>
/// What the method that sends every mail or text message is given, reset links and one-time codes among it. Where the
/// project calls that method itself, the calls show which of them hold a secret.
/// </summary>
internal sealed class MailTexts(Knowledge knowledge, Compilation compilation)
{
    public IEnumerable<Given> GivenTo(IMethodSymbol method, CancellationToken cancellationToken)
    {
        if (!SendsAnyMail(method) || IsCalledHere(method, cancellationToken))
        {
            return [];
        }

        return method.Parameters.Select(parameter => new Given(parameter, TextIn(parameter, cancellationToken)));
    }

    private static bool SendsAnyMail(IMethodSymbol method)
    {
        if (!method.Name.StartsWith("Send", StringComparison.Ordinal))
        {
            return false;
        }

        var words = Words.Split(method.Name).RemoveAt(0);
        var sendsOneKind = words.Except(SecretSourceWords.Mail).Except(SecretSourceWords.AnyMail).Any();
        var wordsOfType = NamesOf(method.ContainingType).SelectMany(name => Words.Split(name));
        return !sendsOneKind && words.Concat(wordsOfType).Any(SecretSourceWords.Mail.Contains);
    }

    /// <summary>The names by which a caller may know the type.</summary>
    private static IEnumerable<string> NamesOf(INamedTypeSymbol type) =>
        type.SelfAndBaseTypes()
            .Concat(type.AllInterfaces)
            .Where(known => known.RootNamespace() != "System")
            .Select(known => known.Name);

    /// <summary>
    /// An overload or a decorator only hands the message on, and so does the sender to its own client.
    /// </summary>
    private static bool IsFirstCall(InvocationExpressionSyntax call, IMethodSymbol method)
    {
        var isInNamesake = call.FirstAncestorOrSelf<MethodDeclarationSyntax>()?.Identifier.ValueText == method.Name;
        var isInSender =
            call.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.ValueText == method.ContainingType.Name;
        var isOnClient = call.Expression is MemberAccessExpressionSyntax { Expression: not ThisExpressionSyntax };
        return !isInNamesake && !(isInSender && isOnClient);
    }

    private bool IsCalledHere(IMethodSymbol method, CancellationToken cancellationToken)
    {
        var (types, calls) = (new NameSearch(NamesOf(method.ContainingType)), new NameSearch([method.Name]));
        return compilation
            .SyntaxTrees.Where(tree => types.MayBeIn(tree, cancellationToken))
            .SelectMany(tree => calls.CallsIn(tree, cancellationToken))
            .Any(call => IsFirstCall(call, method));
    }

    private bool IsText(ISymbol symbol) =>
        symbol.ValueType()?.SpecialType == SpecialType.System_String
        && Words.Split(symbol.Name) is [.., var last]
        && SecretSourceWords.MailTexts.Contains(last)
        && knowledge.Symbols.Of(symbol) != Standing.Harmless;

    private Value TextIn(IParameterSymbol parameter, CancellationToken cancellationToken)
    {
        var text = new Taint(new Secret("the text of every mail or SMS", parameter.Locations[0]));
        if (IsText(parameter))
        {
            return Value.Of([text]);
        }

        var members = SecretHolders.PublicMembersOf(parameter.Type).Where(IsText);
        return Value.Of(members.Select(member => text.At(member.Name, RenderingsOf(member))));

        Rendering RenderingsOf(ISymbol member) =>
            knowledge.Objects.RenderingsOf(parameter.Type, member, Summaries.MaxDepth, cancellationToken);
    }
}
